//! The screen for the answer: the graph in its colors or with its reason marked, and the words.

use super::picture::Picture;
use super::{coloring, fade, reason, ways};
use crate::state::{EditorAction, Inquiry, InquiryAction, ScreenAction, SourceAction, State, View};
use crate::view::board::inspector;
use crate::view::dispatch::use_dispatch;
use crate::view::later::later;
use crate::view::widgets::{busy_button, button, panel_heading};
use crate::view::{origin, tabs};
use chromacut::internal::reading::Limits;
use chromacut::present::words::{count, grouped};
use yew::prelude::*;

pub fn view(state: &State) -> Html {
    let (inquiry, is_embedded) = (&state.inquiry, state.options.embedded);
    let offers_run = state.sources.undrawn.is_none() && inquiry.why_not.is_none() && !is_embedded;
    let (heading, body) = answer(state);
    html! {
        <div
            class={classes!("panels", "exhibit", (!state.has_picture()).then_some("undrawn"))}
            role={(!is_embedded).then_some("main")}
        >
            if state.has_picture() {
                { later(state, 1, drawing(state)) }
            }
            <Words
                inquiry={inquiry.clone()}
                colors={state.colors()}
                {heading}
                {body}
                limits={limits(state)}
                ways_on={offers_run.then(|| ways::view(state))}
            />
        </div>
    }
}

/// A heading, and under it the coloring or the reason.
fn answer(state: &State) -> (String, Html) {
    let inquiry = &state.inquiry;
    let (heading, body) = match inquiry.colors_explained(state.colors()) {
        Some(fewer) => {
            let verb = if fewer == 1 { "fails" } else { "fail" };
            // A "no" still leaves a coloring with more colors to take away.
            let has_other = inquiry.why_not.is_none() && state.coloring_on_show().is_some();
            let body = html! {
                <>
                    { reason::view(state, fewer) }
                    if let Some((heading, body)) = has_other.then(|| coloring::view(state)) {
                        <h3>{ heading }</h3>
                        { body }
                    }
                </>
            };
            (format!("Why {} {verb}", count(fewer, state.document_on_show().words().color)), body)
        }
        None => coloring::view(state),
    };
    let selected = can_give_colors(state).then(|| inspector::brief(state));
    (
        heading,
        html! {
            <>{ selected.unwrap_or_default() }{ body }</>
        },
    )
}

/// Only a map and a timetable are colored by hand here. A graph has the board for that.
fn can_give_colors(state: &State) -> bool {
    let is_editable = state.options.editable && state.sources.undrawn.is_none();
    is_editable && state.document().setting.is_some() && state.inquiry.why_not.is_none()
}

/// For a graph that is too large to be a document: what that means.
fn limits(state: &State) -> Option<String> {
    let document = &state.sources.undrawn.as_ref()?.document;
    let (graph, words) = (document.graph(), document.words());
    let lack =
        if state.has_picture() { "cannot be edited or saved" } else { "is not drawn or saved" };
    Some(format!(
        "With {} and {}, this {} {lack}. Drawings go up to {} vertices and {} edges. Close brings back {}.",
        count(graph.vertex_count(), words.vertex),
        count(graph.edge_count(), words.edge),
        words.whole,
        grouped(Limits::DRAWN.vertices as u64),
        grouped(Limits::DRAWN.edges as u64),
        state.document().title,
    ))
}

fn drawing(state: &State) -> Html {
    let is_drawn = state.sources.undrawn.is_none();
    let undrawn = (!is_drawn).then_some(state.openings);
    let can_draw = state.options.editable && state.inquiry.why_not.is_none() && is_drawn;
    let tool =
        if state.screen.presenting { Some(Tool::Exit) } else { can_draw.then_some(Tool::Draw) };
    html! {
        <Picture
            staged={state.staged(View::Coloring)}
            placement={(state.editor.history.lineage(), state.editor.placements, undrawn)}
            is_embedded={state.options.embedded}
            selected={state.editor.selected_vertex().filter(|_| can_give_colors(state))}
            can_select={can_give_colors(state)}
            tabs={if is_drawn { tabs::view(state) } else { Html::default() }}
            fade={fade::view(state)}
            tools={html! { if let Some(tool) = tool { <WayOut {tool} /> } }}
            caption={origin::caption(state)}
        />
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Tool {
    Draw,
    Exit,
}

#[derive(Properties, PartialEq)]
struct WayOutProps {
    tool: Tool,
}

#[component]
fn WayOut(&WayOutProps { tool }: &WayOutProps) -> Html {
    let dispatch = use_dispatch();
    match tool {
        Tool::Draw => button("Draw", dispatch.click(EditorAction::Open(true))),
        Tool::Exit => button("Exit", dispatch.click(ScreenAction::Present(false))),
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    inquiry: Inquiry,
    colors: usize,
    heading: String,
    body: Html,
    /// `Some` for a graph that is too large to be a document.
    limits: Option<String>,
    ways_on: Option<Html>,
}

#[component]
fn Words(
    &Props { ref inquiry, colors, ref heading, ref body, ref limits, ref ways_on }: &Props,
) -> Html {
    let dispatch = use_dispatch();
    let close = match (limits, inquiry.why_not) {
        (Some(_), _) => button("Close", dispatch.click(SourceAction::CloseUndrawn)),
        (None, Some(_)) => button("Back", dispatch.click(InquiryAction::WhyNot(None))),
        (None, None) => Html::default(),
    };
    html! {
        <section class="panel words" aria-label="The answer in detail">
            { panel_heading(heading, Html::default(), close) }
            <div class="body" tabindex="0">
                { body.clone() }
                { ways_on.clone() }
                if let Some(bounds) = &inquiry.bounds {
                    <h3>{ "The chromatic number" }</h3>
                    <p data-lower={bounds.lower.to_string()} data-upper={bounds.upper.to_string()}>
                        { format!("It is {}.", bounds.reasons().join(", and ")) }
                        if inquiry.subject.graph.has_lists() {
                            { " Lists do not count for it." }
                        }
                    </p>
                }
                <div
                    class="row"
                >
                    if !inquiry.searches(colors).is_empty() {
                        { busy_button("Stop searching", dispatch.click(InquiryAction::Stop)) }
                    } else if !inquiry.open_questions(colors).is_empty() {
                        { button("Search on", dispatch.click(InquiryAction::SearchOn)) }
                    }
                </div>
                if let Some(limits) = limits {
                    <p class="detail">{ limits.as_str() }</p>
                }
            </div>
        </section>
    }
}
