//! The graph at full size, to zoom into and to search by name.

use crate::state::Staged;
use crate::view::panning::use_panning;
use crate::view::widgets::{icon, typed};
use chromacut::present::plane::point;
use chromacut::present::scene::Paint;
use chromacut::present::scene::graph::{Lens, Part};
use chromacut::present::view::{Framing, coloring};
use chromacut::present::words::{count, quoted};
use chromacut::{Graph, Vertex};
use yew::prelude::*;

/// Fewer names than this are quicker to find by eye.
const FEWEST_TO_SEARCH: usize = 13;
const MOST_RINGED: usize = 40;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub staged: Staged,
    /// Changes when the vertices have been placed afresh, and the view should fit them.
    pub placement: (u32, u32),
    pub is_embedded: bool,
    /// What stands at the start of the heading, at its end, and under the drawing.
    pub tabs: Html,
    pub tools: Html,
    pub caption: Html,
}

#[component]
pub fn Picture(props: &Props) -> Html {
    let Staged { document, studies, .. } = &props.staged;
    let (graph, points) = (document.graph(), &document.drawn_points());
    let sought = use_state(String::new);
    // What was typed for one graph means nothing in the next.
    let forget = sought.setter();
    use_effect_with(props.placement.0, move |_| forget.set(String::new()));
    let found = matches(graph, sought.trim());
    let focus = if found.is_empty() { coloring::blamed(studies) } else { &found };
    let close_up = coloring::close_up(points, focus);
    let whole = Lens::framing(points);
    let subject = (props.placement, close_up, sought.to_string());
    let panning = use_panning(point(320.0, 180.0), subject, |_| close_up.unwrap_or(whole));
    let selected = &ringed(graph, &found);
    let framing = Framing { selected, ..panning.framing() };
    let setter = sought.setter();
    let oninput = move |event: InputEvent| setter.set(typed(&event));
    html! {
        <section class="panel graph" aria-label="Graph">
            <div class="heading">
                { props.tabs.clone() }
                <span class="detail found" aria-live="polite">
                    if !sought.trim().is_empty() {
                        { outcome(graph, &coloring::paint(studies), &found) }
                    }
                </span>
                if !props.is_embedded {
                    if points.len() >= FEWEST_TO_SEARCH {
                        <input
                            type="search"
                            aria-label="Find a name"
                            placeholder="Find a name"
                            value={sought.to_string()}
                            {oninput}
                        />
                    }
                    { panning.zoom_buttons() }
                }
                if panning.area() != whole {
                    { panning.show("Fit", icon::FIT, close_up.map(|_| whole)) }
                }
                { props.tools.clone() }
            </div>
            { panning.surface("Graph", !props.is_embedded, || props.staged.scene(&framing)) }
            { props.caption.clone() }
        </section>
    }
}

/// The vertices with this name in any case, or else those whose names have it in them.
fn matches(graph: &Graph, sought: &str) -> Vec<Vertex> {
    if sought.is_empty() {
        return Vec::new();
    }
    let sought = sought.to_lowercase();
    let name = |vertex| graph.label(vertex).to_lowercase();
    let (exact, partial): (Vec<_>, _) = graph
        .vertices()
        .filter(|&vertex| name(vertex).contains(&sought))
        .partition(|&vertex| name(vertex) == sought);
    if exact.is_empty() { partial } else { exact }
}

/// A single vertex is shown with its edges, unless they would cover the drawing.
fn ringed(graph: &Graph, found: &[Vertex]) -> Vec<Part> {
    let mut parts =
        Vec::from_iter(found.iter().take(MOST_RINGED).map(|&vertex| Part::Vertex(vertex)));
    if let [only] = *found
        && graph.neighbors(only).len() <= MOST_RINGED
    {
        let neighbors = graph.neighbors(only).iter();
        parts.extend(neighbors.map(|&other| Part::Edge(only.min(other), only.max(other))));
    }
    parts
}

fn outcome(graph: &Graph, paint: &Paint, found: &[Vertex]) -> String {
    match *found {
        [] => "No such name".to_owned(),
        [only] => {
            let name = quoted(graph.label(only));
            paint.coat(only).map_or(name.clone(), |coat| format!("{name} has color {}", coat.color))
        }
        _ => count(found.len(), "name"),
    }
}
