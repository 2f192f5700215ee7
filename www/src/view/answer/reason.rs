//! Why some number of colors fails: what the critical subgraph is, and the way to its run.

use crate::state::{Action, ScreenAction, State, View};
use crate::view::dispatch::use_dispatch;
use crate::view::widgets::button;
use chromacut::present::document::Document;
use chromacut::present::explain::obstacle::{self, Obstacle};
use yew::prelude::*;

const MOST_LABELS: usize = 150;
/// The clashes within a reason of up to this many exams are listed, each with who causes it.
const MOST_TO_PAIR: usize = 6;

pub fn view(state: &State, colors: usize) -> Html {
    let document = state.document_on_show();
    let Some(obstacle) = state.inquiry.obstacle(colors) else {
        return html! {
            <p>
                { format!("Looking for the part of the {} that is to blame…", document.words().whole) }
            </p>
        };
    };
    html! {
        <Reason
            document={document.clone()}
            obstacle={obstacle.clone()}
            {colors}
            has_run={state.findings.excerpt.as_ref().map(Option::is_some)}
            offers_coloring={!document.graph().has_lists() && state.inquiry.why_not.is_some()}
        />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    document: Document,
    obstacle: Obstacle,
    colors: usize,
    /// Whether the subgraph's table can be watched to its end, once that has been tried.
    has_run: Option<bool>,
    offers_coloring: bool,
}

#[component]
fn Reason(&Props { ref document, ref obstacle, colors, has_run, offers_coloring }: &Props) -> Html {
    let (dispatch, vertices) = (use_dispatch(), &obstacle.critical.vertices);
    let labels = vertices.iter().map(|&vertex| document.graph().label(vertex));
    let mut labels: Vec<_> = labels.take(MOST_LABELS + 1).collect();
    if labels.len() > MOST_LABELS {
        labels[MOST_LABELS] = "…";
    }
    let paired = if vertices.len() <= MOST_TO_PAIR { &vertices[..] } else { &[] };
    let pairs = paired.iter().flat_map(|&one| paired.iter().map(move |&other| (one, other)));
    let clashes = pairs.filter(|(one, other)| one < other);
    let clashes =
        Vec::from_iter(clashes.filter_map(|(one, other)| document.clash_in_words(one, other)));
    html! {
        <>
            <p class="reason" data-minimal={obstacle.critical.minimal.to_string()}>
                { obstacle::describe(document, obstacle, colors) }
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
                if offers_coloring {
                    { button("See a coloring", dispatch.click(ScreenAction::View(View::Coloring))) }
                }
            </div>
            if !clashes.is_empty() {
                <ul class="causes detail">
                    for clash in clashes {
                        <li>{ clash }</li>
                    }
                </ul>
            }
        </>
    }
}
