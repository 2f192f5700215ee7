//! The whole screen.

use super::dispatch::Dispatch;
use super::focus::use_board_focus;
use super::input::use_global_input;
use super::later::later;
use super::{answer, board, dialogs, footer, graph, header, lesson, message, origin, progress};
use super::{division, quiz, stage, sums, table, why};
use crate::state::{Panel, State, View};
use chromacut::present::scene::{Ink, Theme};
use chromacut::present::story::{Notation, Route};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties)]
pub struct RootProps {
    pub state: Rc<State>,
    pub dispatch: Dispatch,
}

impl PartialEq for RootProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

#[component]
pub fn Root(RootProps { state, dispatch }: &RootProps) -> Html {
    let root = use_node_ref();
    use_global_input(&root, dispatch, state.screen.presenting);
    let screen = use_node_ref();
    use_board_focus(&screen, state);
    let palette = use_memo((), |()| palette());
    let style = format!("--beat:{:.3}s", beat(state));
    html! {
        <ContextProvider<Dispatch> context={dispatch.clone()}>
            <ContextProvider<Notation> context={state.screen.notation}>
                <div class={modes(state)} ref={root} tabindex="-1" {style}>
                    <style>{ palette.as_str() }</style>
                    <div class="screen" ref={screen}>
                        if let Some(visit) = &state.lesson {
                            { lesson::view(state, visit) }
                        } else {
                            { cockpit(state) }
                        }
                        { dialogs::view(state) }
                    </div>
                </div>
            </ContextProvider<Notation>>
        </ContextProvider<Dispatch>>
    }
}

fn cockpit(state: &State) -> Html {
    html! {
        <>
            if !state.options.embedded && !state.screen.presenting {
                { header::view(state) }
            }
            { quiz::view(state) }
            <div
                class="notices"
            >
                { notices(state) }
            </div>
            if state.shows_answer() {
                { answer::exhibit::view(state) }
            } else if state.editor.is_open {
                { board::view(state) }
            } else if state.route() != Route::Line {
                { panels_off_the_line(state) }
            } else {
                { panels(state) }
            }
            <div class="bottom">
                <div class="messages">
                    { message::passing(state) }
                    { progress::working(state) }
                    { message::decoded(state) }
                </div>
                if !state.shows_answer() && !state.editor.is_open {
                    { footer::view(state) }
                }
            </div>
        </>
    }
}

/// One line, of the most pressing. The others wait behind it, except for a way back that must stay.
fn notices(state: &State) -> Html {
    let pressing = message::lasting(state).or_else(|| progress::lasting(state));
    html! {
        <>{ origin::view(state, pressing.is_some()) }{ pressing.unwrap_or_default() }</>
    }
}

fn panels(state: &State) -> Html {
    let side = side_panel(state);
    let is_bare = state.screen.presenting;
    let shows_map = state.document().map().is_some() && state.view() == View::Drawing;
    let is_swept = shows_map && !is_bare && !state.options.embedded && state.quiz.is_none();
    let has_lower = !is_bare && (state.shows(Panel::Graph) || side.is_some());
    html! {
        <div
            class={classes!("panels", is_swept.then_some("swept"))}
            tabindex="-1"
            role={(!state.options.embedded).then_some("main")}
        >
            if state.shows(Panel::Layout) || has_lower {
                <div class="left">
                    if state.shows(Panel::Layout) {
                        { later(state, 1, stage::view(state)) }
                    }
                    if has_lower {
                        <div class="lower">
                            if state.shows(Panel::Graph) {
                                { later(state, 2, graph::view(state)) }
                            }
                            { side }
                        </div>
                    }
                </div>
            }
            if state.shows(Panel::Table) {
                if state.moment().is_some() {
                    { table::view(state) }
                } else {
                    { sums::table::view(state) }
                }
            }
        </div>
    }
}

fn panels_off_the_line(state: &State) -> Html {
    html! {
        <div class="panels" tabindex="-1" role={(!state.options.embedded).then_some("main")}>
            if state.shows(Panel::Layout) {
                { later(state, 1, stage::view(state)) }
            }
            { division::beside(state) }
        </div>
    }
}

/// The panel beside the drawing of the graph.
fn side_panel(state: &State) -> Option<Html> {
    if !state.shows(Panel::Why) {
        None
    } else if state.moment().is_some() {
        Some(why::view(state))
    } else {
        Some(sums::protocol::view(state))
    }
}

/// The classes by which the styles tell what the app is doing.
fn modes(state: &State) -> Classes {
    classes!(
        "chromacut",
        if state.options.embedded { "embedded" } else { "page" },
        state.options.theme.map(|theme| if theme == Theme::Dark { "dark" } else { "light" }),
        state.screen.presenting.then_some("presenting"),
        (state.options.editable && !state.shows_answer()).then_some("editable"),
        state.open_topic().and_then(quiz::veil),
    )
}

/// The seconds that one movement takes. Motion keeps up with playback.
fn beat(state: &State) -> f64 {
    let haste = if state.playback.playing {
        state.playback.speed * state.computation.timeline().haste()
    } else {
        1.0
    };
    0.5 / haste.max(1.0)
}

/// The scenes' inks as CSS variables, in both themes.
fn palette() -> String {
    let light = Ink::css_variables(Theme::Light);
    let dark = Ink::css_variables(Theme::Dark) + "color-scheme:dark";
    format!(
        ".chromacut{{{light}}}.chromacut.dark{{{dark}}}\
         @media screen and (prefers-color-scheme:dark){{.chromacut:not(.light){{{dark}}}}}"
    )
}
