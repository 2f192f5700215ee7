//! The controls of "Try to beat it".

use crate::state::{Game, GameAction, Search};
use crate::view::dispatch::Dispatch;
use crate::view::math;
use crate::view::widgets::{Menu, busy_button, button, color_style};
use chromacut::internal::dp::UNCOLORED;
use chromacut::present::label::short_label;
use chromacut::present::story::{Moment, Symbol};
use chromacut::{Color, Endpoint};
use yew::prelude::*;

/// A longer side is past what anyone would color by hand.
const MOST_ENDPOINTS: usize = 40;

/// `colors` are those of the right side that the panel shows.
pub fn controls(
    moment: Moment,
    game: Option<&Game>,
    colors: Option<Vec<Color>>,
    dispatch: &Dispatch,
) -> Html {
    let right = moment.layout().right_endpoints(&moment.tables().cut);
    let shown = colors.unwrap_or_else(|| vec![UNCOLORED; right.len()]);
    let menu = |(index, end): (usize, &Endpoint)| {
        let label = moment.layout().graph().label(end.vertex);
        let name = left_to_right(short_label(moment.layout().graph(), end.vertex, 8));
        let colors = (1..=moment.trace.problem.colors()).map(|color| color.to_string());
        let choices: Vec<_> = ["?".to_owned()]
            .into_iter()
            .chain(colors)
            .map(|color| format!("{name} = {color}"))
            .collect();
        let (color, others) = (shown[index], shown.clone());
        let recolor = move |color: usize| {
            let mut right = others.clone();
            right[index] = color as Color;
            GameAction::Color(right)
        };
        html! {
            <Menu
                label={format!("Color of {label}")}
                {choices}
                chosen={usize::from(color)}
                style={(color > 0).then(|| color_style(color))}
                onchoose={dispatch.on(recolor)}
            />
        }
    };
    html! {
        if right.len() <= MOST_ENDPOINTS {
            <div class="row game">
                if game.is_none() {
                    <span class="detail">{ "Try to beat it:" }</span>
                }
                { for right.iter().enumerate().map(menu) }
                if let Some(game) = game {
                    if game.search == Search::Running {
                        { busy_button("Stop searching", dispatch.click(GameAction::StopSearch)) }
                    } else {
                        { button("Search for me", dispatch.click(GameAction::StartSearch)) }
                    }
                }
            </div>
        }
    }
}

/// Keeps a Hebrew or Arabic name from turning the "= 1" after it around. An option holds no `<bdi>`.
fn left_to_right(name: String) -> String {
    const MARK: &str = "\u{200e}";
    if name.contains(|c| ('\u{590}'..='\u{8ff}').contains(&c)) { name + MARK } else { name }
}

pub fn status(moment: Moment, game: &Game) -> Html {
    let right = math::symbol(if moment.trace.is_of_part() {
        Symbol::Outside
    } else {
        Symbol::Right(game.cut)
    });
    let partners = game.challenge.partners(moment.tables());
    let is_beaten = game.challenge.is_complete()
        && partners.standing.is_empty()
        && partners != Default::default();
    html! {
        <p role="status" data-beaten={is_beaten.to_string()}>
            if game.search == Search::FoundNone {
                <strong>{ "No coloring of " }{ right }{ " has lost all its partners." }</strong>
                if game.challenge.deleted.is_empty() {
                    { " Pruning never costs one. Now click kept rows to delete them, and search again." }
                } else {
                    { " A row basis is always enough, but it need not be the smallest set that is." }
                }
            } else if is_beaten {
                <strong>{ "This coloring of " }{ right }{ " has lost all its partners." }</strong>
                { " A row that you deleted was needed. Click it to put it back." }
            } else {
                { "Find a coloring of " }
                { right }
                { " that fits a pruned row but no kept one. " }
                { "To make it easier, click kept rows to delete them." }
            }
        </p>
    }
}
