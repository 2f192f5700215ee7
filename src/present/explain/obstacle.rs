//! Why some colors fail: a critical subgraph with the lists that are to blame, and that in words.

use crate::api::CriticalAnswer;
use crate::graph::setting::Setting;
use crate::graph::words::{chance, count, grouped, listing, plural};
use crate::present::document::Document;
use crate::solve::chromatic::{Decision, Resources, critical, decide, odd_cycle};
use crate::solve::pace::Pace;
use crate::{Critical, Graph, Vertex};
use serde::{Deserialize, Serialize};

/// For each try to do without some lists. If that is not enough, they count as needed.
const WORK_TO_CLEAR_LISTS: u64 = 20_000_000;
const MOST_NAMED: usize = 6;
const MOST_SPOKES: usize = 24;

/// A subgraph that cannot be colored.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Obstacle {
    pub critical: Critical,
    /// Those of its vertices whose lists are part of the reason. It fails without the others' too.
    pub blamed: Vec<Vertex>,
}

impl Obstacle {
    /// With all the lists that its vertices have.
    pub fn new(graph: &Graph, critical: Critical) -> Self {
        let listed =
            critical.vertices.iter().copied().filter(|&vertex| graph.list(vertex).is_some());
        Self { blamed: listed.collect(), critical }
    }

    /// The same, for an answer about this graph. `None` if the colors suffice.
    pub fn of_answer(graph: &Graph, answer: &CriticalAnswer) -> Option<Self> {
        let &CriticalAnswer { minimal, error_bound, stopped, .. } = answer;
        let vertices = graph.find_all(answer.vertices.as_ref()?).ok()?;
        Some(Self::new(graph, Critical { vertices, minimal, error_bound, stopped }))
    }

    /// Reports ever smaller ones. In the last, neither a vertex nor a list can go.
    pub async fn find(
        graph: &Graph,
        colors: usize,
        resources: Resources,
        pace: &Pace,
        report: impl Fn(Self),
    ) {
        let fails = async |graph: &Graph| {
            let decision =
                pace.within(WORK_TO_CLEAR_LISTS, decide(graph, colors, resources, pace)).await;
            matches!(decision, Some(Decision::No(_)))
        };
        let unlisted = graph.has_lists().then(|| graph.without_lists());
        let graph = match &unlisted {
            Some(unlisted) if fails(unlisted).await => unlisted,
            _ => graph,
        };
        if let Some(wheel) = odd_wheel(graph, colors, resources, pace).await {
            return report(Self::new(graph, wheel));
        }
        let mut minimal = None;
        let take = |found: &Critical| match Self::new(graph, found.clone()) {
            obstacle if found.minimal => minimal = Some(obstacle),
            obstacle => report(obstacle),
        };
        critical::shrink(graph, colors, resources, pace, take).await;
        let Some(Self { critical, .. }) = minimal else { return };
        let mut subgraph = graph.induced(&critical.vertices);
        let mut blamed = Vec::new();
        for vertex in subgraph.vertices() {
            let Some(list) = subgraph.list(vertex) else { continue };
            subgraph.set_list(vertex, None);
            if !fails(&subgraph).await {
                subgraph.set_list(vertex, Some(list));
                blamed.push(critical.vertices[vertex]);
            }
        }
        report(Self { critical, blamed });
    }
}

/// For three colors, the plainest reason is a vertex inside an odd ring, as on most maps that need four.
async fn odd_wheel(
    graph: &Graph,
    colors: usize,
    resources: Resources,
    pace: &Pace,
) -> Option<Critical> {
    let is_hub = |&hub: &Vertex| (3..=MOST_SPOKES).contains(&graph.neighbors(hub).len());
    let mut hubs = Vec::from_iter(
        graph.vertices().filter(|_| colors == 3 && !graph.has_lists()).filter(is_hub),
    );
    hubs.sort_by_cached_key(|&hub| graph.neighbors(hub).len());
    for hub in hubs {
        let mut around = graph.neighbors(hub).to_vec();
        pace.spend(40 * around.len() * around.len()).await;
        if odd_cycle::find(&graph.induced(&around), pace).await.is_some() {
            around.push(hub);
            around.sort_unstable();
            let mut found = None;
            let keep = |critical: &Critical| found = Some(critical.clone());
            critical::shrink(&graph.induced(&around), colors, resources, pace, keep).await;
            let mut wheel = found?;
            wheel.vertices.iter_mut().for_each(|vertex| *vertex = around[*vertex]);
            return Some(wheel);
        }
    }
    None
}

/// A kind of subgraph that some number of colors cannot color.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    /// Its lists are part of the reason.
    Listed,
    Clique,
    OddCycle,
    /// An odd cycle, and a hub that is adjacent to all of it.
    OddWheel,
    Other,
}

fn kind(subgraph: &Graph, colors: usize) -> Kind {
    let size = subgraph.vertex_count();
    let of_degree = |degree| {
        subgraph.vertices().filter(|&vertex| subgraph.neighbors(vertex).len() == degree).count()
    };
    let is_connected = |graph: &Graph| graph.components().len() == 1;
    let rim = || {
        let spokes = subgraph.vertices().filter(|&vertex| subgraph.neighbors(vertex).len() == 3);
        subgraph.induced(&spokes.collect::<Vec<_>>())
    };
    match colors {
        _ if size > colors && of_degree(size - 1) == size => Kind::Clique,
        2 if size % 2 == 1 && of_degree(2) == size && is_connected(subgraph) => Kind::OddCycle,
        3 if size.is_multiple_of(2)
            && of_degree(size - 1) == 1
            && of_degree(3) == size - 1
            && is_connected(&rim()) =>
        {
            Kind::OddWheel
        }
        _ if subgraph.has_lists() => Kind::Listed,
        _ => Kind::Other,
    }
}

/// What a map or a timetable has to say of a kind of reason, if that differs from what a graph says.
fn in_own_words(subgraph: &Graph, kind: Kind, setting: &Setting) -> Option<String> {
    let (size, words) = (subgraph.vertex_count(), Setting::words(Some(setting)));
    let names = listing(subgraph.vertices().map(|vertex| subgraph.label(vertex)));
    let hub =
        subgraph.label(subgraph.vertices().max_by_key(|&vertex| subgraph.neighbors(vertex).len())?);
    let colors = plural(words.color);
    Some(match (kind, setting) {
        (Kind::Clique, _) if size == 1 => return None,
        (Kind::Clique, Setting::Map(_)) => {
            format!("{names} all border each other, so each needs its own color.")
        }
        (Kind::Clique, Setting::Timetable(timetable)) => format!(
            "These {} all share {}, so each needs its own slot.",
            count(size, words.vertex),
            plural(&timetable.sharer),
        ),
        (Kind::OddCycle, _) => format!(
            "An odd ring of {}: two {colors} must take turns along it, and meet where it closes.",
            count(size, words.vertex),
        ),
        (Kind::OddWheel, _) => format!(
            "{hub} has a ring of {} around it. An odd ring needs 3 {colors}, and {hub} a fourth.",
            count(size - 1, words.vertex),
        ),
        (Kind::Listed | Kind::Other, _) => return None,
    })
}

/// A few sentences on why this part of a document cannot be colored with `colors` colors.
pub fn describe(document: &Document, obstacle: &Obstacle, colors: usize) -> String {
    let (graph, setting) = (document.graph(), document.setting.as_ref());
    let (Obstacle { critical, blamed }, words) = (obstacle, Setting::words(setting));
    let mut subgraph = graph.induced(&critical.vertices);
    for (vertex, own) in critical.vertices.iter().enumerate() {
        if blamed.binary_search(own).is_err() {
            subgraph.set_list(vertex, None);
        }
    }
    let size = subgraph.vertex_count();
    let names = listing(subgraph.vertices().map(|vertex| subgraph.label(vertex)));
    let these = format!("These {}", count(size, words.vertex));
    let kind = kind(&subgraph, colors);
    if let Some(text) = setting.and_then(|setting| in_own_words(&subgraph, kind, setting)) {
        return text;
    }
    let mut text = match (kind, size) {
        (Kind::Clique, 1) => format!("A vertex, such as {names}, needs a color."),
        (Kind::Clique, 2) => format!("An edge: {names} are adjacent, so they need 2 colors."),
        (Kind::Clique, 3) => {
            format!("A triangle: {names} are all adjacent, so they need 3 colors.")
        }
        (Kind::Clique, _) => {
            format!(
                "A clique: these {size} vertices are all adjacent, so each needs its own color."
            )
        }
        (Kind::OddCycle, _) => format!(
            "An odd cycle of {}: two colors must take turns along it, and clash where it closes.",
            count(size, "vertex")
        ),
        (Kind::OddWheel, _) => format!(
            "An odd wheel: a cycle of {} needs 3 colors, and the hub beside them all a fourth.",
            count(size - 1, "vertex")
        ),
        (Kind::Listed, 1) => format!("The list of {names} has none of the colors."),
        (Kind::Listed, _) if blamed.len() > MOST_NAMED || !critical.minimal => {
            format!("{these} cannot be colored from their lists.")
        }
        (Kind::Listed, _) => {
            let blamed = listing(blamed.iter().map(|&vertex| graph.label(vertex)));
            format!("{these} cannot be colored with what is allowed for {blamed}.")
        }
        (Kind::Other, _) => {
            format!("{these} need more than {} by themselves.", count(colors, words.color))
        }
    };
    if size > 1 && matches!(kind, Kind::Listed | Kind::Other) {
        text += &match (critical.minimal, kind) {
            (true, Kind::Listed) => " Take any one away, and the rest can be.".to_owned(),
            (true, _) => format!(" Take any one away, and {} will do.", grouped(colors as u64)),
            (false, _) => " Fewer of them may be enough to show it.".to_owned(),
        };
    }
    if critical.error_bound > 0.0 {
        text +=
            &format!(" The chance that this is wrong is at most {}.", chance(critical.error_bound));
    }
    text
}
