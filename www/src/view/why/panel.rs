//! Chooses what to explain.

use super::products::Products;
use super::{classes, game, row};
use crate::state::{Game, GameAction, Shown, State};
use crate::view::dispatch::use_dispatch;
use crate::view::math;
use crate::view::widgets::{button, panel_heading};
use chromacut::Pruning;
use chromacut::internal::dp::UNCOLORED;
use chromacut::present::explain::Combination;
use chromacut::present::explain::products::argued_against;
use chromacut::present::story::{Frame, Moment, Reason, Sentence};
use std::rc::Rc;
use yew::prelude::*;

/// So many menus of colors fit beside the title, which leaves the body to the products.
const MOST_MENUS_ON_TOP: usize = 4;

pub fn view(state: &State) -> Html {
    html! {
        <WhyPanel
            shown={state.shown()}
            game={state.game().cloned()}
            combination={state.findings.combination.clone()}
            is_playing={state.playback.playing}
            can_play_game={state.can_play_game()}
        />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    shown: Shown,
    game: Option<Game>,
    combination: Option<Rc<Combination>>,
    is_playing: bool,
    can_play_game: bool,
}

#[component]
fn WhyPanel(Props { shown, game, combination, is_playing, can_play_game }: &Props) -> Html {
    let dispatch = use_dispatch();
    let moment = shown.moment().expect("the root draws this panel only for a deterministic run");
    let pruning = moment.trace.problem.pruning();
    let tables = moment.tables();
    let judged = match game {
        Some(game) => game.judged.clone(),
        None => moment.current_row().zip(combination.clone()),
    };
    let argued = judged.filter(|(row, sum)| {
        tables.kept_index(*row).is_err() && sum.exact && !sum.terms.is_empty()
    });
    let right = game
        .as_ref()
        .map(|game| game.challenge.right.clone())
        .or_else(|| argued.as_ref().and(argued_against(moment)).map(|(_, right)| right));
    let has_controls_on_top =
        argued.is_some() && right.as_ref().is_some_and(|right| right.len() <= MOST_MENUS_ON_TOP);
    let complete = right.clone().filter(|right| !right.contains(&UNCOLORED));
    let products = argued.zip(complete).map(|((row, combination), right)| {
        html! {
            <Products shown={shown.clone()} {row} {combination} {right} concludes={game.is_none()} />
        }
    });
    let (title, body) = match game {
        Some(game) => ("Try to beat it".to_owned(), game::status(moment, game)),
        None => {
            let Reason { title, paragraphs } = moment.reason(combination.as_deref());
            let body = products
                .is_none()
                .then(|| reasoning(moment, &paragraphs, combination.as_deref(), *is_playing));
            (title, body.unwrap_or_default())
        }
    };
    let beyond = match pruning {
        Pruning::TwoSided => Some("two-sided reduce goes beyond the paper"),
        Pruning::Renaming => Some("renaming is not in the paper"),
        Pruning::RenamingReduce => Some("our own method, not the paper's"),
        _ => None,
    };
    let controls = can_play_game.then(|| game::controls(moment, game.as_ref(), right, &dispatch));
    let (on_top, below) = if has_controls_on_top { (controls, None) } else { (None, controls) };
    let tools = html! {
        <>
            { on_top.unwrap_or_default() }
            if game.is_some() {
                { button("Done", dispatch.click(GameAction::Quit)) }
            }
        </>
    };
    html! {
        <section class="panel side why" aria-label="Explanation">
            { panel_heading(&title, beyond.unwrap_or_default().into(), tools) }
            <div class="body" tabindex="0">
                { products.unwrap_or_default() }
                { body }
                { below.unwrap_or_default() }
            </div>
        </section>
    }
}

/// The paragraphs, with what a sentence cannot hold.
fn reasoning(
    moment: Moment,
    paragraphs: &[Sentence],
    combination: Option<&Combination>,
    is_playing: bool,
) -> Html {
    let above = match (moment.current_row(), moment.frame()) {
        (Some(row), _) => Some(row::equation(moment, row, combination, is_playing)),
        (_, Frame::Witness) => Some(classes::color_classes(moment)),
        _ => None,
    };
    html! {
        <>
            { above }
            for paragraph in paragraphs {
                <p>{ math::sentence(paragraph) }</p>
            }
        </>
    }
}
