//! The answer on the graph itself: a coloring, or the part that is to blame for a "no".

use super::{Answer, Entry, Framing, Place, Steps, Studies, Subject, run};
use crate::formats::Limits;
use crate::graph::drawing::EDGE;
use crate::graph::plane::{Area, Point};
use crate::graph::setting::Timetable;
use crate::graph::words::{count, plural};
use crate::present::document::Document;
use crate::present::explain::obstacle::{self, Obstacle};
use crate::present::scene::graph::Lens;
use crate::present::scene::timetable::TimetableView;
use crate::present::scene::{Paint, Scene, classes};
use crate::present::spreadsheet;
use crate::present::story::{Sentence, Span, say};
use crate::solve::balance::balance;
use crate::solve::chromatic::{Decision, Resources, decide, narrow};
use crate::solve::pace::Pace;
use crate::solve::random::USUAL_ERROR_BOUND;
use crate::{Color, Vertex};
use std::cell::RefCell;

/// In a graph of more vertices, a few that matter are shown from close by.
const MOST_IN_FULL_VIEW: usize = 60;
/// Regions differ in size, and the small ones are lost sooner.
const MOST_REGIONS_IN_FULL_VIEW: usize = 30;
/// For each search of an export: about ten seconds.
const SEARCH_WORK: u64 = 2_000_000_000;

pub const ENTRY: Entry = Entry {
    name: "coloring",
    title: "Coloring",
    place: Place::Tab,
    steps: Steps::None,
    scene,
    key: Some(key),
    detail: |subject| {
        let (graph, words) = (subject.document.graph(), subject.document.words());
        format!(
            "{}, {}",
            count(graph.vertex_count(), words.vertex),
            count(graph.edge_count(), words.edge)
        )
    },
    sentence,
    data: |subject| spreadsheet::coloring(subject.document, coloring(subject.studies)),
    study: Some(|document, _, studies, pace| Box::pin(study(document, studies, pace))),
};

pub fn coloring(studies: &Studies) -> &[u32] {
    studies.answer.as_ref().map_or(&[], |answer| &answer.coloring)
}

/// The vertices of a "no"'s reason.
pub fn blamed(studies: &Studies) -> &[Vertex] {
    let obstacle = studies.answer.as_ref().and_then(|answer| answer.obstacle.as_ref());
    obstacle.map_or(&[], |obstacle| &obstacle.critical.vertices)
}

/// The area around these vertices, if the graph is so large that they would be lost in it.
pub fn close_up(document: &Document, focus: &[Vertex]) -> Option<Area> {
    let points = document.points.as_ref()?;
    let focus = match document.map() {
        Some(map) => Vec::from_iter(focus.iter().flat_map(|&vertex| map.regions[vertex].corners)),
        None => Vec::from_iter(focus.iter().map(|&vertex| points[vertex])),
    };
    let most = if document.map().is_some() { MOST_REGIONS_IN_FULL_VIEW } else { MOST_IN_FULL_VIEW };
    // A region's box already reaches to its neighbors.
    let margin = if document.map().is_some() { 0.0 } else { 2.0 * EDGE };
    (points.len() > most && !focus.is_empty()).then(|| Lens::close_up(points, &focus, margin))
}

/// Whether the picture is of slots. A "no" has none, and shows its reason on the graph if that is drawn.
pub fn shows_slots(document: &Document, studies: &Studies) -> bool {
    let is_no = studies.answer.as_ref().is_some_and(|answer| answer.is_no);
    let wants_graph = is_no || document.look.fade >= 50;
    document.timetable().is_some()
        && !(wants_graph && Limits::DRAWN.check_size(document.graph()).is_ok())
}

pub fn paint(studies: &Studies) -> Paint {
    // A graph that can be drawn has too few edges to need more colors than a drawing has.
    let colors = coloring(studies).iter().map(|&color| Color::try_from(color).unwrap_or(0));
    let paint = Paint::of_coloring(&Vec::from_iter(colors));
    match &studies.answer {
        Some(answer) if answer.is_no => paint.marking(blamed(studies)),
        _ => paint,
    }
}

fn scene(subject: &Subject, framing: &Framing) -> Scene {
    if shows_slots(subject.document, subject.studies) {
        let slots = TimetableView::new(subject.document, coloring(subject.studies), framing.size);
        return slots.scene(framing.size, framing.pointed);
    }
    let on_reason = || close_up(subject.document, blamed(subject.studies));
    let framing = Framing { area: framing.area.or_else(on_reason), ..*framing };
    run::drawing(subject, &framing, &paint(subject.studies), 0)
}

fn key(subject: &Subject, size: Point) -> Scene {
    let answer = subject.studies.answer.as_ref().filter(|answer| !answer.is_no);
    let answer = answer.filter(|_| !shows_slots(subject.document, subject.studies));
    classes::scene(subject.document.graph(), answer.map_or(&[], |answer| &answer.coloring), size)
}

fn sentence(subject: &Subject) -> Sentence {
    let Some(answer) = &subject.studies.answer else { return say!["Looking for a coloring…"] };
    let words = subject.document.words();
    let asked = count(answer.colors, words.color);
    let used = classes::classes(&answer.coloring).len();
    let graph = subject.document.graph();
    if answer.is_no {
        let describe = |obstacle| obstacle::describe(subject.document, obstacle, answer.colors);
        let reason = answer.obstacle.as_ref().map(describe).unwrap_or_default();
        say![Span::Strong(format!("{asked} will not do. ")), reason]
    } else if used <= answer.colors && answer.coloring.len() == graph.vertex_count() {
        let verdict = Span::Strong(format!("{} will do: ", count(used, words.color)));
        say![verdict, format!("no {}.", what_is_avoided(subject.document))]
    } else if used > 0 {
        say![format!("It is not known whether {asked} will do. This coloring has {used}.")]
    } else {
        say![format!("It is not known whether {asked} will do.")]
    }
}

/// What a proper coloring has none of, such as "edge has one color at both ends".
pub fn what_is_avoided(document: &Document) -> String {
    match (document.map(), document.timetable()) {
        (Some(_), _) => "border has one color on both sides".to_owned(),
        (_, Some(Timetable { thing, sharer, .. })) => {
            format!("{sharer} has two {} in one slot", plural(thing))
        }
        _ => "edge has one color at both ends".to_owned(),
    }
}

async fn study(document: &Document, studies: &mut Studies, pace: &Pace) {
    let (graph, colors) = (document.graph(), usize::from(document.problem.colors()));
    let memory_budget = document.problem.memory_budget;
    let resources = Resources { memory_budget, seed: 1, error_bound: USUAL_ERROR_BOUND };
    if studies.answer.is_none() {
        let mut answer = Answer { colors, ..Answer::default() };
        match pace.within(SEARCH_WORK, decide(graph, colors, resources, pace)).await {
            Some(Decision::Yes(coloring, _)) => answer.coloring = coloring,
            Some(Decision::No(_)) => answer.is_no = true,
            _ => {}
        }
        if answer.coloring.is_empty() && !graph.has_lists() {
            let keep = |bounds: &crate::Bounds| answer.coloring.clone_from(&bounds.coloring);
            pace.within(SEARCH_WORK / 10, narrow(graph, resources, pace, keep)).await;
        }
        if document.look.even && !answer.coloring.is_empty() {
            answer.coloring = balance(graph, answer.coloring, pace).await;
        }
        studies.answer = Some(answer);
    }
    let unexplained = |answer: &&mut Answer| answer.is_no && answer.obstacle.is_none();
    if let Some(answer) = studies.answer.as_mut().filter(unexplained) {
        let smallest = RefCell::new(None);
        let keep = |obstacle| drop(smallest.replace(Some(obstacle)));
        pace.within(SEARCH_WORK, Obstacle::find(graph, answer.colors, resources, pace, keep)).await;
        answer.obstacle = smallest.into_inner();
    }
}
