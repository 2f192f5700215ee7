//! The screen for the answer: the graph in its colors or with its reason marked, and the words.

use super::picture::Picture;
use super::{coloring, reason};
use crate::state::{
    EditorAction, Inquiry, InquiryAction, PlaybackAction, ScreenAction, SourceAction, State, View,
};
use crate::view::dispatch::use_dispatch;
use crate::view::later::later;
use crate::view::widgets::{busy_button, button, glyph, icon, panel_heading};
use crate::view::{origin, tabs};
use chromacut::internal::reading::Limits;
use chromacut::present::words::{count, grouped};
use yew::prelude::*;

pub fn view(state: &State) -> Html {
    let inquiry = &state.inquiry;
    let is_drawn = state.sources.undrawn.is_none();
    let is_embedded = state.options.embedded;
    let offers_run = is_drawn && inquiry.why_not.is_none() && !is_embedded;
    html! {
        <div
            class={classes!("panels", "exhibit", (!is_drawn).then_some("undrawn"))}
            role={(!is_embedded).then_some("main")}
        >
            if is_drawn {
                { later(state, 1, drawing(state)) }
            }
            <Words
                inquiry={inquiry.clone()}
                title={state.title().to_owned()}
                colors={state.colors()}
                beneath={(!is_drawn).then(|| state.document().title.clone())}
                has_excerpt={state.findings.excerpt.as_ref().map(Option::is_some)}
                way_on={offers_run.then(|| way_on(state))}
            />
        </div>
    }
}

/// What the run along the line will show.
fn way_on(state: &State) -> String {
    let edges = count(state.document().layout().cutwidth(), "edge");
    match state.findings.choice {
        Some(None) => format!("Up to {edges} cross a cut, so only the first cuts can be watched."),
        _ => format!("A cut sweeps across the graph, and crosses at most {edges}."),
    }
}

fn drawing(state: &State) -> Html {
    let inquiry = &state.inquiry;
    let can_draw = state.options.editable && inquiry.why_not.is_none();
    let tool =
        if state.screen.presenting { Some(Tool::Exit) } else { can_draw.then_some(Tool::Draw) };
    html! {
        <Picture
            staged={state.staged(View::Coloring)}
            placement={(state.editor.history.lineage(), state.editor.placements)}
            is_embedded={state.options.embedded}
            tabs={tabs::view(state)}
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
    title: String,
    colors: usize,
    /// For a graph that is not drawn: the title of the one that was open before it.
    beneath: Option<String>,
    /// Whether the reason's table can be watched to its end, once that has been tried.
    has_excerpt: Option<bool>,
    /// `Some` if the run along the line is to be offered.
    way_on: Option<String>,
}

#[component]
fn Words(
    &Props { ref inquiry, ref title, colors, ref beneath, has_excerpt, ref way_on }: &Props,
) -> Html {
    let dispatch = use_dispatch();
    let coloring = || coloring::view(inquiry, title, colors, &dispatch);
    let (heading, body) = match inquiry.colors_explained(colors) {
        Some(fewer) => {
            let verb = if fewer == 1 { "fails" } else { "fail" };
            // A "no" still leaves a coloring with more colors to take away.
            let has_other = inquiry.why_not.is_none() && inquiry.best_coloring(colors).is_some();
            let body = html! {
                <>
                    { reason::view(inquiry, fewer, has_excerpt, &dispatch) }
                    if let Some((heading, body)) = has_other.then(coloring) {
                        <h3>{ heading }</h3>
                        { body }
                    }
                </>
            };
            (format!("Why {} {verb}", count(fewer, "color")), body)
        }
        None => coloring(),
    };
    let close = match (beneath, inquiry.why_not) {
        (Some(_), _) => button("Close", dispatch.click(SourceAction::CloseUndrawn)),
        (None, Some(_)) => button("Back", dispatch.click(InquiryAction::WhyNot(None))),
        (None, None) => Html::default(),
    };
    let graph = &inquiry.subject.graph;
    html! {
        <section class="panel words" aria-label="The answer in detail">
            { panel_heading(&heading, Html::default(), close) }
            <div class="body" tabindex="0">
                { body }
                if let Some(way_on) = way_on {
                    <h3>{ "See the algorithm on it" }</h3>
                    <button class="way" onclick={dispatch.click(PlaybackAction::Play(true))}>
                        <strong>{ glyph(icon::PLAY) }{ "Along a line" }</strong>
                        { way_on.as_str() }
                    </button>
                }
                if let Some(bounds) = &inquiry.bounds {
                    <h3>{ "The chromatic number" }</h3>
                    <p data-lower={bounds.lower.to_string()} data-upper={bounds.upper.to_string()}>
                        { format!("It is {}.", bounds.reasons().join(", and ")) }
                        if graph.has_lists() {
                            { " Lists do not count for it." }
                        }
                    </p>
                }
                <div class="row">
                    if !inquiry.searches(colors).is_empty() {
                        { busy_button("Stop searching", dispatch.click(InquiryAction::Stop)) }
                    } else if !inquiry.open_questions(colors).is_empty() {
                        { button("Search on", dispatch.click(InquiryAction::SearchOn)) }
                    }
                </div>
                if let Some(beneath) = beneath {
                    <p class="detail">
                        { format!(
                            "With {} and {}, this graph is not drawn or saved. Drawings go up to {} \
                             vertices and {} edges. Close brings back {beneath}.",
                            count(graph.vertex_count(), "vertex"),
                            count(graph.edge_count(), "edge"),
                            grouped(Limits::DRAWN.vertices as u64),
                            grouped(Limits::DRAWN.edges as u64),
                        ) }
                    </p>
                }
            </div>
        </section>
    }
}
