//! The choice of a view: a tab for each of the main ones, and a menu of all.

use super::dispatch::use_dispatch;
use super::widgets::{Menu, glyph, icon, toggle};
use crate::state::{ScreenAction, State, View};
use chromacut::present::view::Place;
use yew::prelude::*;

pub fn view(state: &State) -> Html {
    html! {
        if state.options.embedded || state.hides_answer() {
            <h2>{ state.view().entry().title }</h2>
        } else {
            <Tabs
                shown={state.view_on_show()}
                line_view={state.screen.line_view()}
                is_randomized={state.is_randomized()}
            />
        }
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    shown: View,
    /// Which of the two views that swap places has their tab.
    line_view: View,
    is_randomized: bool,
}

#[component]
fn Tabs(&Props { shown, line_view, is_randomized }: &Props) -> Html {
    let dispatch = use_dispatch();
    let is_offered =
        |view: &View| view.for_run(is_randomized) == *view && *view != line_view.counterpart();
    let views = Vec::from_iter(View::all().filter(is_offered));
    let has_tab = |view: View| view.entry().place == Place::Tab;
    let tab = |view: View| {
        toggle(view.entry().title, view == shown, dispatch.click(ScreenAction::View(view)))
    };
    let tabs = Html::from_iter(views.iter().copied().filter(|&view| has_tab(view)).map(tab));
    let titles = Vec::from_iter(views.iter().map(|view| view.entry().title.to_owned()));
    let chosen = views.iter().position(|&view| view == shown).unwrap_or(0);
    html! {
        <div class="tabs">
            { tabs }
            <div class={classes!("views", (!has_tab(shown)).then_some("chosen"))}>
                <Menu
                    label="View"
                    choices={titles}
                    {chosen}
                    onchoose={dispatch.on(move |index: usize| ScreenAction::View(views[index]))}
                />
                <span aria-hidden="true">
                    <span class="more">{ "More" }</span>
                    <span class="own">{ shown.entry().title }</span>
                    { glyph(icon::DOWN) }
                </span>
            </div>
        </div>
    }
}
