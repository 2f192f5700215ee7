//! Draws a scene's vertices a few dozen at a time, so that no task of the page takes long.

use super::drawing::{frame, items};
use chromacut::present::scene::Scene;
use gloo_timers::callback::Timeout;
use std::rc::Rc;
use yew::prelude::*;

/// Each costs the page over half a millisecond, to build and to lay out.
const NEW_DISCS_A_TURN: usize = 56;
/// Long enough for the browser to lay out and paint those before.
const TURN_MS: u32 = 12;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub scene: Rc<Scene>,
}

#[component]
pub fn Gradual(Props { scene }: &Props) -> Html {
    let (drawn, timer, redraw) = (use_mut_ref(|| 0), use_mut_ref(|| None), use_force_update());
    let discs = scene.items.iter().enumerate().filter(|(_, item)| item.is_disc());
    let allowed = *drawn.borrow() + NEW_DISCS_A_TURN;
    let first_left_out = discs.clone().nth(allowed).map(|(index, _)| index);
    drawn.replace(discs.count().min(allowed));
    timer.replace(first_left_out.map(|_| Timeout::new(TURN_MS, move || redraw.force_update())));
    let shown = &scene.items[..first_left_out.unwrap_or(scene.items.len())];
    html! {
        <>
            { frame(scene.size, items(shown)) }
            if first_left_out.is_some() {
                <span class="awaited" hidden=true />
            }
        </>
    }
}
