//! The question, its answer, and the way out to others.

use super::dispatch::use_dispatch;
use super::widgets::{button, glyph, icon};
use super::{answer, colors, history, input};
use crate::state::{Dialog, ScreenAction, State};
use web_sys::HtmlInputElement;
use yew::prelude::*;

pub fn view(state: &State) -> Html {
    let is_drawn = state.sources.undrawn.is_none();
    let history = || if state.shows_board() { Html::default() } else { history::view(state) };
    html! {
        <Header
            title={state.document_on_show().title.clone()}
            is_timetable={state.document_on_show().timetable().is_some()}
            colors={colors::view(state)}
            is_one_color={state.colors() == 1}
            answer={answer::verdict::view(state)}
            history={is_drawn.then(history)}
        />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    title: String,
    colors: Html,
    is_one_color: bool,
    is_timetable: bool,
    answer: Html,
    /// `None` for a graph that is too large to edit, share or present.
    history: Option<Html>,
}

#[component]
fn Header(Props { title, colors, is_one_color, is_timetable, answer, history }: &Props) -> Html {
    let (verb, noun) =
        if *is_timetable { (" fit into ", "slot") } else { (" be colored with ", "color") };
    let dispatch = use_dispatch();
    let dialog = |dialog| dispatch.click(ScreenAction::OpenDialog(dialog));
    let choose_file = dispatch.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input::open(&choose_file, input.files());
        // So that choosing the same file again is a change.
        input.set_value("");
    };
    html! {
        <header class="toolbar">
            <h1>
                { "chroma" }
                <span>{ "cut" }</span>
            </h1>
            <div class="question">
                <div class="subject">
                    { "Can " }
                    <button
                        class="title"
                        aria-haspopup="dialog"
                        title="Open a file, an example or one of your graphs"
                        onclick={dialog(Dialog::Gallery)}
                    >
                        <span>{ title.as_str() }</span>
                        { glyph(icon::DOWN) }
                    </button>
                </div>
                <div class="predicate">
                    { verb }
                    { colors.clone() }
                    { format!(" {noun}{}? ", if *is_one_color { "" } else { "s" }) }
                </div>
            </div>
            { answer.clone() }
            <div class="end">
                { history.clone() }
                <button class="learn" aria-haspopup="dialog" onclick={dialog(Dialog::Lessons)}>
                    { "Learn" }
                </button>
                if history.is_some() {
                    { button("Share", dialog(Dialog::Share)) }
                    <button class="present" onclick={dispatch.click(ScreenAction::Present(true))}>
                        { "Present" }
                    </button>
                }
            </div>
            <input id={input::FILE_CHOOSER} type="file" hidden=true {onchange} />
        </header>
    }
}
