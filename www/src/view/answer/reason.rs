//! Why some number of colors fails: what the critical subgraph is, and the way to its run.

use crate::state::{Action, Inquiry, ScreenAction, View};
use crate::view::dispatch::Dispatch;
use crate::view::widgets::button;
use chromacut::present::explain::obstacle::{self, Obstacle};
use yew::prelude::*;

const MOST_LABELS: usize = 150;

/// `has_run` says whether the subgraph's table can be watched to its end, once that has been tried.
pub fn view(inquiry: &Inquiry, colors: usize, has_run: Option<bool>, dispatch: &Dispatch) -> Html {
    let Some(found @ Obstacle { critical, .. }) = inquiry.obstacle(colors) else {
        return html! {
            <p>{ "Looking for the part of the graph that is to blame…" }</p>
        };
    };
    let graph = &inquiry.subject.graph;
    let labels = critical.vertices.iter().map(|&vertex| graph.label(vertex));
    let mut labels: Vec<_> = labels.take(MOST_LABELS + 1).collect();
    if labels.len() > MOST_LABELS {
        labels[MOST_LABELS] = "…";
    }
    let to_coloring = dispatch.click(ScreenAction::View(View::Coloring));
    html! {
        <>
            <p class="reason" data-minimal={critical.minimal.to_string()}>
                { obstacle::describe(graph, found, colors) }
            </p>
            if labels.len() > 3 {
                <p class="detail">{ labels.join(", ") }</p>
            }
            if has_run == Some(false) {
                <p class="detail">{ "Its tables grow too large to watch them run empty." }</p>
            }
            <div class="row">
                if has_run == Some(true) {
                    <button class="primary" onclick={dispatch.on(|_| Action::BeginDetour)}>
                        { "Watch the table run empty" }
                    </button>
                }
                if !graph.has_lists() && inquiry.why_not.is_some() {
                    { button("See a coloring", to_coloring) }
                }
            </div>
        </>
    }
}
