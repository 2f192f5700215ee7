//! A line on where the graph on show came from, with the way back.

use super::dispatch::use_dispatch;
use super::widgets::{button, icon, icon_button};
use super::{input, progress};
use crate::state::{Action, Message, Origin, ScreenAction, SourceAction, State, Tone};
use crate::work::File;
use chromacut::present::words::{count, shortened};
use std::rc::Rc;
use yew::prelude::*;

/// How a file was read gives way to another notice.
pub fn view(state: &State, has_other_notice: bool) -> Html {
    let vertices = state.document().graph().vertex_count();
    if let Some(detour) = &state.detour {
        let text = format!(
            "This is the part of {} that is to blame: {}. {}",
            shortened(detour.title(), 40),
            count(vertices, "vertex"),
            progress::chosen(state).unwrap_or_default(),
        );
        return html! {
            <Detour {text} />
        };
    }
    if let Some(role) = state.role_in_words() {
        return html! {
            <div class="message origin" data-role="">
                <p>{ role }</p>
            </div>
        };
    }
    if has_caption(state) || has_other_notice { Html::default() } else { from_file(state) }
}

/// The same line, where it stands under the large drawing.
pub fn caption(state: &State) -> Html {
    if state.detour.is_none() { from_file(state) } else { Html::default() }
}

fn has_caption(state: &State) -> bool {
    state.shows_answer() && state.has_picture()
}

fn on_show(state: &State) -> Option<&Origin> {
    let origin =
        state.sources.origin.as_ref().filter(|origin| !origin.is_dismissed && state.quiz.is_none());
    origin.filter(|origin| origin.graph == state.inquiry.subject.graph && !state.screen.presenting)
}

pub fn is_of_file(state: &State, message: &Message) -> bool {
    message.tone == Tone::Notice && message.lines == state.sources.notices
}

/// The message about the file, if this line says it.
pub fn notices(state: &State) -> Option<&Message> {
    let message = state.screen.message.as_ref().filter(|message| is_of_file(state, message));
    message.filter(|_| on_show(state).is_some() && state.detour.is_none())
}

/// The cutwidth, while a run has the vertices in the order that the app chose.
fn reordered_to(state: &State, origin: &Origin) -> Option<usize> {
    let layout = state.document().layout();
    let is_as_chosen = origin.problem.as_ref().is_some_and(|problem| problem.layout() == layout);
    let is_reordered = is_as_chosen && !layout.order().is_sorted() && !state.shows_answer();
    is_reordered.then(|| layout.cutwidth())
}

fn from_file(state: &State) -> Html {
    let Some(origin) = on_show(state) else { return Html::default() };
    html! {
        <FromFile
            origin={origin.clone()}
            cutwidth={reordered_to(state, origin)}
            summary={state.document_on_show().setting_in_words()}
            notices={notices(state).map(|message| message.lines.join(" "))}
        />
    }
}

#[derive(Properties, PartialEq)]
struct DetourProps {
    text: String,
}

#[component]
fn Detour(DetourProps { text }: &DetourProps) -> Html {
    let dispatch = use_dispatch();
    html! {
        <div class="message origin">
            <p>{ text.as_str() }</p>
            { button("Back to the whole graph", dispatch.on(|_| Action::EndDetour)) }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct FromFileProps {
    origin: Origin,
    /// `Some` while the vertices are in the order that the app chose.
    cutwidth: Option<usize>,
    /// For a map or a timetable, in its own words.
    summary: Option<String>,
    notices: Option<String>,
}

#[component]
fn FromFile(FromFileProps { origin, cutwidth, summary, notices }: &FromFileProps) -> Html {
    let dispatch = use_dispatch();
    let Origin { file, format, rivals, graph, cutwidth_of_file, .. } = origin;
    let (sender, has_notices) = (dispatch.clone(), notices.is_some());
    let dismiss = Callback::from(move |_| {
        if has_notices {
            sender.send(ScreenAction::Dismiss);
        }
        sender.send(SourceAction::DismissOrigin);
    });
    let preview = |file: &Rc<File>| dispatch.click(SourceAction::Preview(file.clone()));
    // The first names are in the drawing too, and so make way for remarks.
    let of_graph =
        || if notices.is_some() { format.brief_summary(graph) } else { format.summary(graph) };
    let summary = summary.clone().unwrap_or_else(of_graph);
    let review = match file {
        Some(file) if rivals.is_empty() => button("Check the reading…", preview(file)),
        Some(file) => button("Compare the readings…", preview(file)),
        None => button("Open the file again…", Callback::from(|_| input::choose_file())),
    };
    html! {
        <div
            class={classes!("message", "origin", (!rivals.is_empty()).then_some("doubt"))}
            role={notices.is_some().then_some("status")}
        >
            <p data-format={format.name()} tabindex="0" title={notices.clone()}>
                { summary + " " }
                if !rivals.is_empty() {
                    <strong>{ format!("It could also be {}. ", rivals.join(", or ")) }</strong>
                }
                if let Some(notices) = notices {
                    <span class="remarks">{ format!("{notices} ") }</span>
                }
                if let Some(cutwidth) = cutwidth {
                    { format!("Reordered from cutwidth {cutwidth_of_file} to {cutwidth}.") }
                }
            </p>
            { review }
            { icon_button("Dismiss", icon::CLOSE, true, dismiss) }
        </div>
    }
}
