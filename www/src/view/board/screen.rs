//! The board's panels in their places.

use super::{canvas, inspector, text_pane, toolbar};
use crate::state::{Action, Colorable, State};
use crate::view::dispatch::use_dispatch;
use crate::view::later::later;
use crate::view::{line, order_tools};
use chromacut::present::explain::completion::given;
use chromacut::present::explain::obstacle;
use chromacut::present::setting::Setting;
use chromacut::present::words::count;
use yew::prelude::*;

pub fn view(state: &State) -> Html {
    let cutwidth = state.document().layout().cutwidth();
    let crossing = if cutwidth == 1 { "crosses" } else { "cross" };
    html! {
        <div class="panels board" role={(!state.options.embedded).then_some("main")}>
            <section class="panel graph" aria-label="Graph">
                { toolbar::view(state) }
                { canvas::view(state) }
            </section>
            <section class="panel aside" aria-label="Selection and answer">
                <div class="body" tabindex="0">
                    { inspector::view(state) }
                    { reason(state) }
                    { what_edits_do(state) }
                    { text_pane::view(state) }
                </div>
            </section>
            <section class="panel stage" aria-label="Linear layout">
                <div class="heading">
                    <h2>{ "Linear layout" }</h2>
                    <span class="detail" data-cutwidth={cutwidth.to_string()}>
                        { format!("at most {} {crossing}", count(cutwidth, "edge")) }
                    </span>
                    { order_tools::view(state) }
                </div>
                { later(state, 1, line::view(state)) }
            </section>
        </div>
    }
}

fn what_edits_do(state: &State) -> Html {
    let text = match state.document().setting {
        Some(Setting::Map(_)) => {
            "Colors, names and the order keep the map. If you move, add or delete \
            anything, only its graph stays, until you undo that."
        }
        Some(Setting::Timetable(_)) => {
            "Moves, colors and names keep the timetable. If you add or delete \
            anything, only its graph stays, until you undo that."
        }
        None => return Html::default(),
    };
    html! {
        <p class="detail setting">{ text }</p>
    }
}

/// A clash of given colors shows at once. Any other reason waits for the worker.
fn reason(state: &State) -> Html {
    let (graph, colors) = (state.document().graph(), state.colors());
    let given = given(graph);
    let clash = graph.edges().find(|&(from, to)| given[from] > 0 && given[from] == given[to]);
    let found = state.inquiry.obstacle(colors);
    let text = match (clash, found) {
        (Some((from, to)), _) => {
            let [from, to] = [from, to].map(|end| graph.label(end));
            format!("{from} and {to} are joined, and you gave both one color.")
        }
        _ if state.inquiry.answer(colors) != Colorable::No => return Html::default(),
        (_, Some(found)) => obstacle::describe(state.document(), found, colors),
        (_, None) => "Looking for the part that is to blame…".to_owned(),
    };
    let title = match colors {
        _ if clash.is_some() => "A clash".to_owned(),
        _ if found.is_some_and(|found| !found.blamed.is_empty()) => {
            "Why your colors fail".to_owned()
        }
        1 => "Why 1 color fails".to_owned(),
        _ => format!("Why {colors} colors fail"),
    };
    let can_watch = matches!(state.findings.excerpt, Some(Some(_)));
    html! {
        <Reason {title} {text} {can_watch} />
    }
}

#[derive(Properties, PartialEq)]
struct ReasonProps {
    title: String,
    text: String,
    can_watch: bool,
}

#[component]
fn Reason(ReasonProps { title, text, can_watch }: &ReasonProps) -> Html {
    let dispatch = use_dispatch();
    html! {
        <div class="reason" aria-live="polite">
            <h2>{ title }</h2>
            <p>{ text }</p>
            if *can_watch {
                <button class="accent" onclick={dispatch.on(|_| Action::BeginDetour)}>
                    { "Watch the table run empty" }
                </button>
            }
        </div>
    }
}
