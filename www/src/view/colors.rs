//! The number of colors, to type or to step.

use super::dispatch::use_dispatch;
use super::widgets::{icon, icon_button, typed};
use crate::state::{Action, Message, ScreenAction, State};
use chromacut::MAX_COLORS;
use yew::prelude::*;

pub fn view(state: &State) -> Html {
    let undrawn = state.sources.undrawn.as_ref();
    let most = undrawn.map_or(MAX_COLORS.into(), |undrawn| undrawn.document.graph().vertex_count());
    html! {
        <Colors colors={state.colors()} {most} />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    colors: usize,
    most: usize,
}

#[component]
fn Colors(&Props { colors, most }: &Props) -> Html {
    let dispatch = use_dispatch();
    // A number that is refused gives way to the one in force.
    let redraw = use_force_update();
    let step_by = |change: isize| {
        dispatch.with_latest(move |state, _| {
            Some(Action::Colors(state.colors().saturating_add_signed(change).clamp(1, most)))
        })
    };
    let onchange = dispatch.on(move |event: Event| {
        redraw.force_update();
        match typed(&event).trim().parse() {
            Ok(colors) if (1..=most).contains(&colors) => Action::Colors(colors),
            _ => {
                let line = format!("The number of colors must be from 1 to {most}.");
                ScreenAction::Say(Message::error(line)).into()
            }
        }
    });
    html! {
        <div class="stepper">
            { icon_button("Fewer colors", icon::MINUS, colors > 1, step_by(-1)) }
            <input
                aria-label="Number of colors"
                inputmode="numeric"
                value={colors.to_string()}
                {onchange}
            />
            { icon_button("More colors", icon::PLUS, colors < most, step_by(1)) }
        </div>
    }
}
