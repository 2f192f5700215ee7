//! The choice of the algorithm, in the table's heading.

use super::dispatch::use_dispatch;
use super::widgets::Menu;
use crate::state::State;
use chromacut::Algorithm;
use chromacut::present::document::Edit;
use chromacut::present::story::Route;
use yew::prelude::*;

const ALGORITHMS: [(&str, Algorithm); 6] = [
    ("Naive", Algorithm::Naive),
    ("Renaming", Algorithm::Renaming),
    ("Reduce", Algorithm::Reduce),
    ("Two-sided", Algorithm::TwoSided),
    ("Renaming + reduce", Algorithm::RenamingReduce),
    ("Randomized", Algorithm::Random),
];

/// A plot always has three curves, and a fourth if that is the document's algorithm.
const CURVES: [(&str, Algorithm); 3] = [
    ("Three curves", Algorithm::Reduce),
    ("With two-sided", Algorithm::TwoSided),
    ("With both at once", Algorithm::RenamingReduce),
];

/// As the menu has it.
pub fn name(algorithm: Algorithm) -> &'static str {
    ALGORITHMS.iter().find(|(_, known)| *known == algorithm).map_or("Randomized", |(name, _)| name)
}

/// Nothing, in an embed or a presentation.
pub fn view(state: &State) -> Html {
    let chosen =
        if state.is_randomized() { Algorithm::Random } else { state.document().algorithm() };
    html! {
        if !state.options.embedded && !state.screen.presenting && state.route() == Route::Line {
            <AlgorithmMenu label="Algorithm" all={&ALGORITHMS[..]} {chosen} />
        }
    }
}

pub fn extra_curve(state: &State) -> Html {
    html! {
        if !state.options.embedded && !state.screen.presenting {
            <AlgorithmMenu label="Curves" all={&CURVES[..]} chosen={state.document().algorithm()} />
        }
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    label: &'static str,
    all: &'static [(&'static str, Algorithm)],
    chosen: Algorithm,
}

#[component]
fn AlgorithmMenu(&Props { label, all, chosen }: &Props) -> Html {
    let dispatch = use_dispatch();

    html! {
        <Menu
            {label}
            choices={Vec::from_iter(all.iter().map(|(name, _)| name.to_string()))}
            chosen={all.iter().position(|&(_, known)| known == chosen).unwrap_or(0)}
            onchoose={dispatch.on(move |index: usize| Edit::Algorithm(all[index].1))}
        />
    }
}
