//! "Best order", and the other ways to reorder everything at once.

use super::dispatch::{Dispatch, use_dispatch};
use super::widgets::{Menu, busy_button, button};
use crate::state::{Action, Aim, Dialog, EditorAction, ScreenAction, State, fresh_seed};
use chromacut::internal::portfolio::Objective;
use chromacut::present::document::{Document, Edit};
use yew::prelude::*;

/// Searches by the measure that suits the algorithm.
fn best_order(dispatch: &Dispatch) -> Html {
    let search = |state: &State, _| {
        let colors = state.document().problem.colors();
        let form = state.document().randomized.form;
        let objective = form.map_or(Objective::Cutwidth, |form| Objective::Bags { colors, form });
        Some(EditorAction::SearchOrder(Aim::Objective(objective)))
    };
    button("Best order", dispatch.with_latest(search))
}

pub fn view(state: &State) -> Html {
    html! {
        if !state.asks_for_order() {
            <OrderTools
                is_randomized={state.is_randomized()}
                is_searching={state.editor.search.is_some()}
            />
        }
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    is_randomized: bool,
    is_searching: bool,
}

#[component]
fn OrderTools(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let own = if props.is_randomized { "Type bags…" } else { "Smallest tables" };
    let others = ["Other orders", own, "The file's order", "Shuffle", "Reverse"];
    let onchoose =
        dispatch.with_latest(move |state, index: usize| choose(others[index], state.document()));
    html! {
        <div class="split">
            if props.is_searching {
                { busy_button("Stop searching", dispatch.click(EditorAction::StopSearch)) }
            } else {
                { best_order(&dispatch) }
            }
            <Menu
                label={others[0]}
                choices={others.map(String::from).to_vec()}
                chosen=0
                {onchoose}
            />
        </div>
    }
}

fn choose(choice: &str, document: &Document) -> Option<Action> {
    let mut order = document.layout().order().to_vec();
    match choice {
        "Smallest tables" => {
            let colors = document.problem.colors();
            return Some(
                EditorAction::SearchOrder(Aim::Objective(Objective::Tables { colors })).into(),
            );
        }
        "Type bags…" => return Some(ScreenAction::OpenDialog(Dialog::Bags).into()),
        "Shuffle" => fastrand::Rng::with_seed(fresh_seed()).shuffle(&mut order),
        "The file's order" => order.sort_unstable(),
        "Reverse" => order.reverse(),
        _ => return None,
    }
    Some(Edit::Order(order).into())
}
