//! Draws the panels of a large or a new graph one at a time, so that no task of the page takes long.

use crate::state::State;
use gloo_timers::callback::Timeout;
use yew::prelude::*;

/// Long enough for the browser to lay out and paint the panel before.
const TURN_MS: u32 = 20;

/// The panel, at once for a small graph, and else in a task of its own after this many turns.
pub fn later(state: &State, turn: u32, panel: Html) -> Html {
    // The first drawing of a file comes with a new header and new words beside it.
    let is_much = state.is_large() || (state.computation.awaits_choice && state.shows_answer());
    html! {
        <Later delay={is_much.then_some(turn * TURN_MS)} {panel} />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    delay: Option<u32>,
    panel: Html,
}

#[derive(Default)]
struct Memory {
    shown: Option<Html>,
    newest: Html,
    timer: Option<Timeout>,
}

#[component]
fn Later(Props { delay, panel }: &Props) -> Html {
    let cell = use_mut_ref(Memory::default);
    let redraw = use_force_update();
    let mut memory = cell.borrow_mut();
    memory.newest = panel.clone();
    match *delay {
        None => memory.shown = Some(panel.clone()),
        // A timer that is running is left alone, or a stream of changes would hold the panel back.
        Some(delay) if memory.timer.is_none() && memory.shown.as_ref() != Some(panel) => {
            let cell = std::rc::Rc::downgrade(&cell);
            memory.timer = Some(Timeout::new(delay, move || {
                let Some(cell) = cell.upgrade() else { return };
                let mut memory = cell.borrow_mut();
                memory.shown = Some(memory.newest.clone());
                memory.timer = None;
                drop(memory);
                redraw.force_update();
            }));
        }
        Some(_) => {}
    }
    memory.shown.clone().unwrap_or_else(|| {
        html! {
            <section class="panel awaited" />
        }
    })
}
