//! The large panel, which shows the view that is chosen.

use super::dispatch::use_dispatch;
use super::widgets::{button, icon, icon_button};
use super::{algorithm, colors, division, figure, graph, history, line, matrix, order_tools, tabs};
use crate::state::{Panel, ScreenAction, State, View};
use chromacut::present::story::Route;
use yew::prelude::*;

pub fn view(state: &State) -> Html {
    let view = state.view();
    let staged = state.staged(view);
    let can_edit = state.options.editable && !state.screen.presenting;
    let is_line = view.route() == Route::Line;
    let detail = (view.entry().detail)(&staged.subject());
    let can_swap = matches!(view, View::Layout | View::Drawing)
        && !state.options.embedded
        && state.quiz.is_none();
    // Without the transport, nothing else leads out of a presentation.
    let needs_exit = state.screen.presenting && !state.shows(Panel::Controls);
    let body = match view {
        View::Layout | View::Coloring => line::view(state),
        View::Drawing => graph::drawing(state),
        View::Part | View::Tree => division::drawing(state, staged),
        View::Matrices => matrix::view(state, staged),
        View::Bags | View::Growth | View::Grids | View::Compare => figure::view(staged),
    };
    html! {
        <section class="panel stage" aria-label={view.entry().title} data-view={view.entry().name}>
            <div class="heading">
                { tabs::view(state) }
                <span
                    class="detail"
                    data-cutwidth={state.document().layout().cutwidth().to_string()}
                >
                    { detail }
                    if can_edit && view == View::Layout {
                        <span class="wide">{ " · drag to reorder" }</span>
                    }
                </span>
                if can_edit && state.options.embedded && state.quiz.is_none() {
                    <span class="detail label" aria-hidden="true">{ "colors" }</span>
                    { colors::view(state) }
                    { history::view(state) }
                }
                if matches!(view, View::Growth | View::Grids) {
                    { algorithm::extra_curve(state) }
                }
                <Tools swap_to={can_swap.then(|| view.counterpart())} {needs_exit} />
                if can_edit && is_line && view != View::Grids {
                    { order_tools::view(state) }
                }
            </div>
            if can_edit && !is_line {
                { division::tools(state) }
            }
            { body }
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct ToolsProps {
    swap_to: Option<View>,
    needs_exit: bool,
}

#[component]
fn Tools(&ToolsProps { swap_to, needs_exit }: &ToolsProps) -> Html {
    const SWAP: &str = "Swap the drawing and the line";
    let dispatch = use_dispatch();
    html! {
        <div class="stage-tools">
            if let Some(other) = swap_to {
                { icon_button(SWAP, icon::SWAP, true, dispatch.click(ScreenAction::View(other))) }
            }
            if needs_exit {
                { button("Exit", dispatch.click(ScreenAction::Present(false))) }
            }
        </div>
    }
}
