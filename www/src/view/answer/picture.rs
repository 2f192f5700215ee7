//! The graph at full size, to zoom into and to search by name.

use super::slots::Slots;
use crate::state::{EditorAction, Staged};
use crate::view::dispatch::use_dispatch;
use crate::view::gradual::Gradual;
use crate::view::panning::use_panning;
use crate::view::widgets::{icon, typed};
use chromacut::present::document::Document;
use chromacut::present::plane::point;
use chromacut::present::scene::Paint;
use chromacut::present::scene::graph::{Part, whole_area};
use chromacut::present::view::{Framing, coloring};
use chromacut::present::words::{count, quoted};
use chromacut::{Graph, Vertex};
use std::rc::Rc;
use yew::prelude::*;

/// Fewer names than this are quicker to find by eye.
const FEWEST_TO_SEARCH: usize = 13;
const MOST_RINGED: usize = 40;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub staged: Staged,
    /// Changes when the vertices have been placed afresh, and the view should fit them.
    pub placement: (u32, u32, Option<u32>),
    pub is_embedded: bool,
    /// The region or the exam that is being given a color.
    pub selected: Option<Vertex>,
    pub can_select: bool,
    pub fade: Html,
    /// What stands at the start of the heading, at its end, and under the drawing.
    pub tabs: Html,
    pub tools: Html,
    pub caption: Html,
}

#[component]
pub fn Picture(props: &Props) -> Html {
    let Staged { document, studies, .. } = &props.staged;
    let (dispatch, graph, can_select) = (use_dispatch(), document.graph(), props.can_select);
    let sought = use_state(String::new);
    // What was typed for one graph means nothing in the next.
    let forget = sought.setter();
    use_effect_with((props.placement.0, props.placement.2), move |_| forget.set(String::new()));
    let found = matches(graph, sought.trim());
    let focus = if found.is_empty() { coloring::blamed(studies) } else { &found };
    let close_up = coloring::close_up(document, focus);
    let has_slots = coloring::shows_slots(document, studies);
    let whole = whole_area(document);
    // The reason for a color that the user gave is shown where they are looking.
    let close_up = close_up.filter(|_| props.selected.is_none() || !found.is_empty());
    let subject = (props.placement, close_up, sought.to_string());
    let mut panning =
        use_panning(point(320.0, 180.0), subject, |_| close_up.unwrap_or(whole)).of(document);
    let select =
        |vertex: Option<Vertex>| EditorAction::Select(Vec::from_iter(vertex.map(Part::Vertex)));
    panning.onclick = can_select.then(|| {
        dispatch.with_latest(move |state, at| Some(select(state.document().map()?.region_at(at))))
    });
    let only = found.first().copied().filter(|_| found.len() == 1);
    let onkeydown = dispatch.maybe(move |event: KeyboardEvent| {
        (can_select && event.key() == "Enter").then(|| select(only))
    });
    let mut selected = ringed(graph, &found);
    selected.extend(props.selected.filter(|vertex| !found.contains(vertex)).map(Part::Vertex));
    let framing = Framing { selected: &selected, ..panning.framing() };
    let picture = (panning.viewport.is_mounted && !has_slots).then(|| {
        // Another graph begins anew.
        let key = format!("{} {:?}", props.placement.0, props.placement.2);
        html! {
            <Gradual {key} scene={Rc::new(props.staged.scene(&framing))} />
        }
    });
    let setter = sought.setter();
    let oninput = move |event: InputEvent| setter.set(typed(&event));
    html! {
        <section class="panel graph" aria-label="Graph">
            <div class="heading">
                { props.tabs.clone() }
                <span class="detail found" aria-live="polite">
                    if !sought.trim().is_empty() {
                        { outcome(document, &coloring::paint(studies), &found) }
                    }
                </span>
                if !props.is_embedded {
                    if graph.vertex_count() >= FEWEST_TO_SEARCH {
                        <input
                            type="search"
                            aria-label="Find a name"
                            placeholder="Find a name"
                            value={sought.to_string()}
                            {oninput}
                            {onkeydown}
                        />
                    }
                    if !has_slots {
                        { panning.zoom_buttons() }
                    }
                }
                if document.map().is_none() {
                    { props.fade.clone() }
                }
                if panning.area() != whole && !has_slots {
                    { panning.show("Fit", icon::FIT, close_up.map(|_| whole)) }
                }
                { props.tools.clone() }
            </div>
            // It stays in the page behind the slots, since it is measured from its first drawing on.
            <div class="framed" hidden={has_slots}>
                { panning.surface("Graph", !props.is_embedded, picture.unwrap_or_default()) }
                if document.map().is_some() {
                    { props.fade.clone() }
                }
            </div>
            if has_slots {
                <Slots
                    staged={props.staged.clone()}
                    chosen={only.or(props.selected)}
                    can_choose={can_select}
                />
            }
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

fn outcome(document: &Document, paint: &Paint, found: &[Vertex]) -> String {
    match *found {
        [] => "No such name".to_owned(),
        [only] => {
            let (name, noun) = (quoted(document.graph().label(only)), document.words().color);
            paint
                .coat(only)
                .map_or(name.clone(), |coat| format!("{name} has {noun} {}", coat.color))
        }
        _ => count(found.len(), "name"),
    }
}
