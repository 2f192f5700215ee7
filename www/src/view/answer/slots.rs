//! A timetable on the stage. It scrolls, and says who causes the clashes of what is pointed at.

use crate::state::{EditorAction, Staged};
use crate::view::dispatch::use_dispatch;
use crate::view::drawing::draw;
use crate::view::input::attribute_around;
use crate::view::viewport::use_viewport;
use chromacut::Vertex;
use chromacut::present::document::Document;
use chromacut::present::plane::point;
use chromacut::present::scene::graph::Part;
use chromacut::present::scene::timetable::TimetableView;
use chromacut::present::view::{Framing, coloring};
use chromacut::present::words::plural;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub staged: Staged,
    /// What was clicked or searched for. Its clashes stay marked while others are pointed at.
    pub chosen: Option<Vertex>,
    pub can_choose: bool,
}

#[component]
pub fn Slots(&Props { ref staged, chosen, can_choose }: &Props) -> Html {
    let (dispatch, viewport) = (use_dispatch(), use_viewport(point(640.0, 360.0)));
    let document = &staged.document;
    let hovered = use_state_eq(|| None::<String>);
    let pointed = hovered.as_ref().and_then(|label| document.graph().find(label));
    let view = TimetableView::new(document, coloring::coloring(&staged.studies), viewport.size);
    let size = point(viewport.size.x, view.height().max(viewport.size.y));
    let framing = Framing { pointed: chosen.or(pointed), ..Framing::whole(size) };

    let (enter, leave) = (hovered.setter(), hovered.setter());
    let graph = document.shared_graph();
    let onclick = dispatch.maybe(move |event: MouseEvent| {
        let clicked = attribute_around(&event, "data-vertex").and_then(|label| graph.find(&label));
        let other = clicked.filter(|_| clicked != chosen).map(Part::Vertex);
        can_choose.then(|| EditorAction::Select(Vec::from_iter(other)))
    });
    html! {
        <>
            <div
                class="slots"
                ref={viewport.node.clone()}
                tabindex="0"
                role="group"
                aria-label="Timetable"
                onpointerover={move |event: PointerEvent| enter.set(attribute_around(&event, "data-vertex"))}
                onpointerleave={move |_| leave.set(None)}
                {onclick}
            >
                if viewport.is_mounted {
                    { draw(&staged.scene(&framing)) }
                }
            </div>
            <p class="clashes" aria-live="polite">{ clashes(document, chosen, pointed) }</p>
        </>
    }
}

fn clashes(document: &Document, chosen: Option<Vertex>, pointed: Option<Vertex>) -> String {
    let between = chosen.zip(pointed).and_then(|(one, other)| document.clash_in_words(one, other));
    match (between, chosen.or(pointed)) {
        (Some(clash), _) => clash + ".",
        (_, Some(vertex)) => document.clashes_in_words(vertex),
        _ => format!("Point at one of the {} to see its clashes.", plural(document.words().vertex)),
    }
}
