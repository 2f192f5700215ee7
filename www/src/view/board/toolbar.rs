//! The board's tools.

use crate::state::{EditorAction, State, Tool};
use crate::view::dispatch::use_dispatch;
use crate::view::widgets::{Menu, toggle};
use crate::view::{colors, history};
use chromacut::present::arrangement::Arrangement;
use chromacut::present::document::Edit;
use yew::prelude::*;

const TOOLS: [(Tool, &str, &str); 3] = [
    (Tool::Draw, "Draw", "click to add · drag from a vertex to connect"),
    (Tool::Move, "Move", "drag a vertex · drag a box to select"),
    (Tool::Erase, "Erase", "click or drag over vertices and edges"),
];

pub fn view(state: &State) -> Html {
    let colors = state.options.embedded.then(|| colors::view(state));
    html! {
        <Toolbar
            tool={state.editor.tool}
            snaps={state.editor.snaps}
            history={history::view(state)}
            {colors}
        />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    tool: Tool,
    snaps: bool,
    history: Html,
    /// For an embed, which has no header.
    colors: Option<Html>,
}

#[component]
fn Toolbar(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let hint = TOOLS.iter().find(|(tool, ..)| *tool == props.tool).map(|&(.., hint)| hint);
    let choices = ["Arrange"].into_iter().chain(Arrangement::ALL.map(|(name, _)| name));
    let arrange = |entry: usize| Some(Edit::Arrange(Arrangement::ALL[entry.checked_sub(1)?].1));
    html! {
        <div class="heading tools">
            <div class="segmented" role="group" aria-label="Tool">
                for (tool, name, _) in TOOLS {
                    <span>
                        { toggle(name, tool == props.tool, dispatch.click(EditorAction::Tool(tool))) }
                    </span>
                }
            </div>
            <span class="detail">{ hint.unwrap_or_default() }</span>
            { props.colors.clone() }
            { props.history.clone() }
            <label class="row">
                <input
                    type="checkbox"
                    checked={props.snaps}
                    onclick={dispatch.click(EditorAction::Snap(!props.snaps))}
                />
                { "Snap" }
            </label>
            <Menu
                label="Arrange"
                choices={choices.map(String::from).collect::<Vec<_>>()}
                chosen=0
                onchoose={dispatch.maybe(arrange)}
            />
            <button class="accent" onclick={dispatch.click(EditorAction::Open(false))}>
                { "Done" }
            </button>
        </div>
    }
}
