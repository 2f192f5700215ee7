//! From the answer to the algorithm: a button for each way of running it.

use crate::state::{PlaybackAction, ScreenAction, State, View};
use crate::view::dispatch::use_dispatch;
use crate::view::widgets::{glyph, icon};
use chromacut::present::words::count;
use yew::prelude::*;

/// On a wider graph, the run along a tree may be refused.
const WIDEST_FOR_A_TREE: usize = 12;

pub fn view(state: &State) -> Html {
    let document = state.document();
    html! {
        <Ways
            along_line={along_line(state)}
            things={document.words().vertices()}
            offers_tree={document.layout().cutwidth() <= WIDEST_FOR_A_TREE}
        />
    }
}

/// What the run along the line will show.
fn along_line(state: &State) -> String {
    let words = state.document().words();
    let edges = count(state.document().layout().cutwidth(), words.edge);
    match state.findings.choice {
        Some(None) => format!("Up to {edges} cross a cut, so only the first cuts can be watched."),
        _ if state.document().map().is_some() => {
            format!("A cut sweeps across the map, along at most {edges}.")
        }
        _ => format!("A cut sweeps across the {}, and crosses at most {edges}.", words.whole),
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    along_line: String,
    things: String,
    offers_tree: bool,
}

#[component]
fn Ways(Props { along_line, things, offers_tree }: &Props) -> Html {
    let dispatch = use_dispatch();
    let circling = format!("Circle some {things}, and see how few of their colorings matter.");
    let way_to = |view: View, invitation: &str| {
        html! {
            <button class="way" onclick={dispatch.click(ScreenAction::View(view))}>
                <strong>{ view.entry().title }</strong>
                { invitation }
            </button>
        }
    };
    html! {
        <>
            <h3>{ "See the algorithm on it" }</h3>
            <button class="way first" onclick={dispatch.click(PlaybackAction::Play(true))}>
                <strong>{ glyph(icon::PLAY) }{ "Along a line" }</strong>
                { along_line.as_str() }
            </button>
            { way_to(View::Part, &circling) }
            if *offers_tree {
                { way_to(View::Tree, "Small parts merge into the whole.") }
            }
        </>
    }
}
