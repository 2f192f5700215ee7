//! Undo and redo, once there is anything to undo.

use super::dispatch::use_dispatch;
use super::widgets::{icon, icon_button};
use crate::state::{EditorAction, State};
use yew::prelude::*;

pub fn view(state: &State) -> Html {
    let history = &state.editor.history;
    html! {
        <History
            can_undo={history.can_undo()}
            can_redo={history.can_redo()}
            stays={state.editor.is_open}
        />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    can_undo: bool,
    can_redo: bool,
    /// On the board they keep their place, so that the other tools do.
    stays: bool,
}

#[component]
fn History(props: &Props) -> Html {
    let dispatch = use_dispatch();
    html! {
        <div class="history" hidden={!props.stays && !props.can_undo && !props.can_redo}>
            { icon_button("Undo", icon::UNDO, props.can_undo, dispatch.click(EditorAction::Undo)) }
            { icon_button("Redo", icon::REDO, props.can_redo, dispatch.click(EditorAction::Redo)) }
        </div>
    }
}
