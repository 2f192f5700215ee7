//! The answer in the header.

use crate::state::{Colorable, Inquiry, InquiryAction, ScreenAction, State, View};
use crate::view::dispatch::use_dispatch;
use yew::prelude::*;

pub fn view(state: &State) -> Html {
    html! {
        <Verdict inquiry={state.inquiry.clone()} colors={state.colors()} />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    inquiry: Inquiry,
    colors: usize,
}

#[component]
fn Verdict(&Props { ref inquiry, colors }: &Props) -> Html {
    let dispatch = use_dispatch();
    let why_not = |colors| dispatch.click(InquiryAction::WhyNot(Some(colors)));
    let coloring = dispatch.click(ScreenAction::View(View::Coloring));
    let is_searching = !inquiry.searches(colors).is_empty();
    let (name, word, hint, onclick) = match inquiry.answer(colors) {
        Colorable::Yes(..) => ("yes", "Yes", "See the coloring", coloring),
        Colorable::No => ("no", "No", "See the reason", why_not(colors)),
        Colorable::Unknown if is_searching => ("unknown", "…", "Still searching", coloring),
        Colorable::Unknown => ("unknown", "Unknown", "See what is known", coloring),
    };
    let chromatic_number = inquiry.bounds.as_ref().and_then(|bounds| bounds.exact());
    html! {
        <div
            class="verdict"
            role="group"
            aria-label="Answer"
            aria-live="polite"
            data-answer={name}
            data-chromatic={chromatic_number.map(|number| number.to_string())}
        >
            <button class="word" title={hint} {onclick}>{ word }</button>
            <span class={classes!("needs", is_searching.then_some("searching"))}>
                { needs(inquiry) }
            </span>
            if let Some(fewer) = inquiry.colors_to_explain(colors) {
                <button class="link" onclick={why_not(fewer)}>
                    { format!("Why not {fewer}?") }
                </button>
            }
        </div>
    }
}

fn needs(inquiry: &Inquiry) -> String {
    let Some(bounds) = &inquiry.bounds else { return String::new() };
    let subject = if inquiry.subject.graph.has_lists() { "Without lists it" } else { "It" };
    match bounds.exact() {
        Some(0) => "It has no vertex yet.".to_owned(),
        Some(number) => format!("{subject} needs {number}."),
        None => format!("{subject} needs {} to {}.", bounds.lower, bounds.upper),
    }
}
