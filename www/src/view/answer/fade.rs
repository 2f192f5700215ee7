//! The control that turns a map or a timetable into its graph.

use crate::state::{Action, EditorAction, Gesture, State};
use crate::view::dispatch::use_dispatch;
use crate::view::widgets::{toggle, typed};
use chromacut::present::document::Look;
use yew::prelude::*;

pub fn view(state: &State) -> Html {
    let document = state.document();
    let is_offered = state.sources.undrawn.is_none() && state.quiz.is_none();
    // Where the run is on show, a timetable is its graph already.
    let has_slots = document.timetable().is_some() && state.shows_coloring();
    html! {
        if is_offered && (document.map().is_some() || has_slots) {
            <Fade percent={document.look.fade} {has_slots} />
        }
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    percent: u8,
    has_slots: bool,
}

fn faded(state: &State, fade: u8, gesture: Option<Gesture>) -> Action {
    Action::Look(Look { fade, ..state.document().look.clone() }, gesture)
}

#[component]
fn Fade(&Props { percent, has_slots }: &Props) -> Html {
    let dispatch = use_dispatch();
    if has_slots {
        let other = if percent < 50 { 100 } else { 0 };
        let onclick = dispatch.with_latest(move |state, _| Some(faded(state, other, None)));
        return toggle("As a graph", percent >= 50, onclick);
    }
    let oninput = dispatch.with_latest(|state, event: InputEvent| {
        Some(faded(state, typed(&event).parse().ok()?, Some(Gesture::Drag)))
    });
    html! {
        <label class="row fade">
            <span aria-hidden="true">{ "Map" }</span>
            <input
                type="range"
                aria-label="Fade the map into its graph"
                min="0"
                max="100"
                step="10"
                value={percent.to_string()}
                {oninput}
                onchange={dispatch.on(|_| EditorAction::EndGesture)}
            />
            <span aria-hidden="true">{ "Graph" }</span>
        </label>
    }
}
