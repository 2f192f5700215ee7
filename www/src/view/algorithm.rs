//! The choice of the algorithm, in the table's heading.

use super::dispatch::use_dispatch;
use super::widgets::Menu;
use crate::state::State;
use chromacut::Algorithm;
use chromacut::present::document::Edit;
use chromacut::present::story::Route;
use yew::prelude::*;

const ALGORITHMS: [(&str, Algorithm); 4] = [
    ("Naive", Algorithm::Naive),
    ("Reduce", Algorithm::Reduce),
    ("Two-sided", Algorithm::TwoSided),
    ("Randomized", Algorithm::Random),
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
            <AlgorithmMenu {chosen} />
        }
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    chosen: Algorithm,
}

#[component]
fn AlgorithmMenu(Props { chosen }: &Props) -> Html {
    let dispatch = use_dispatch();

    html! {
        <Menu
            label="Algorithm"
            choices={ALGORITHMS.map(|(name, _)| name.to_owned()).to_vec()}
            chosen={ALGORITHMS.iter().position(|(_, known)| known == chosen).unwrap_or(0)}
            onchoose={dispatch.on(|index: usize| Edit::Algorithm(ALGORITHMS[index].1))}
        />
    }
}
