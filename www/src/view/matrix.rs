//! The matrices of the current cut: zoom, pan, and point at a cell.

use super::dispatch::use_dispatch;
use super::drawing::{frame, items};
use super::viewport::{use_viewport, wheel_zoom};
use super::widgets::{chips, icon, icon_button};
use super::{figure, math};
use crate::state::{Pointed, ScreenAction, Staged, State};
use chromacut::present::explain::matrices::Matrices;
use chromacut::present::plane::{Point, point};
use chromacut::present::scene::matrix::{Cell, MatrixView, Window};
use chromacut::present::story::Symbol;
use chromacut::present::view::matrices as entry;
use chromacut::present::words::minus;
use std::rc::Rc;
use yew::prelude::*;

pub fn view(state: &State, staged: Staged) -> Html {
    let Ok(matrices) = entry::of(&staged.document, staged.subject().step) else {
        return figure::view(staged);
    };
    // The key resets the zoom when the size changes. Only a list honors keys.
    html! {
        <>
            <Heat
                key={format!("{} {}", matrices.rows, matrices.columns)}
                cell={pointed_cell(state, &matrices)}
                matrices={Rc::new(matrices.clone())}
                {staged}
                takes_wheel={!state.options.embedded}
            />
        </>
    }
}

#[derive(Properties, PartialEq)]
struct HeatProps {
    matrices: Rc<Matrices>,
    cell: Option<Cell>,
    staged: Staged,
    takes_wheel: bool,
}

#[component]
fn Heat(&HeatProps { ref matrices, cell, ref staged, takes_wheel }: &HeatProps) -> Html {
    let dispatch = use_dispatch();
    let viewport = use_viewport(point(860.0, 320.0));
    let window = use_state_eq(Window::default);
    // Where a drag began, and the window as it was then.
    let grabbed = use_mut_ref(|| None::<(Point, Window)>);
    let (subject, size) = (&staged.subject(), entry::upper(viewport.size));
    let ranks = entry::ranks(subject);
    let view = MatrixView::new(matrices, *window, size);
    let cells =
        use_memo((matrices.clone(), *window, size, ranks), |_| items(&view.scene(ranks).items));

    let steer = |change: fn(&MatrixView) -> Window| {
        let (matrices, window) = (matrices.clone(), window.clone());
        Callback::from(move |_: MouseEvent| {
            window.set(change(&MatrixView::new(&matrices, *window, size)))
        })
    };
    let pointer = |presses: bool| {
        let (matrices, window, grabbed, viewport) =
            (matrices.clone(), window.clone(), grabbed.clone(), viewport.clone());
        dispatch.maybe(move |event: PointerEvent| {
            let at = viewport.locate(&event);
            if presses {
                viewport.capture(&event);
                grabbed.replace(Some((at, *window)));
            } else if let Some((start, held)) = grabbed.borrow().filter(|_| event.buttons() == 1) {
                window.set(MatrixView::new(&matrices, held, size).dragged(at - start));
            }
            let under = MatrixView::new(&matrices, *window, size)
                .cell_under(at)
                .filter(|&under| Some(under) != cell)?;
            Some(ScreenAction::Point(Some(Pointed::Cell(under))))
        })
    };
    let onwheel = {
        let (matrices, window, viewport) = (matrices.clone(), window.clone(), viewport.clone());
        move |event: WheelEvent| {
            if let Some(factor) = wheel_zoom(&event, takes_wheel) {
                window.set(
                    MatrixView::new(&matrices, *window, size)
                        .zoomed(factor, Some(viewport.locate(&event))),
                );
            }
        }
    };
    let onkeydown = {
        let (matrices, window) = (matrices.clone(), window.clone());
        dispatch.with_latest(move |state, event: KeyboardEvent| {
            let next = stepped(&matrices, pointed_cell(state, &matrices), &event.key())?;
            let view = MatrixView::new(&matrices, *window, size);
            event.prevent_default();
            window.set(if view.shows(next) { *window } else { view.centered_on(next) });
            Some(ScreenAction::Point(Some(Pointed::Cell(next))))
        })
    };
    let marks: Vec<_> = cell.map(|cell| view.marks(cell)).into_iter().collect();
    let layers = html! {
        <>
            <g>{ (*cells).clone() }</g>
            <g>{ items(&marks) }</g>
            <g>{ items(&entry::lower(subject, subject.paint, viewport.size).items) }</g>
        </>
    };
    let zoom_out = steer(|view| view.zoomed(0.5, None));
    let zoom_in = steer(|view| view.zoomed(2.0, None));
    let text = match cell {
        Some(cell) => readout(matrices, cell),
        None => legend(view.is_sampled()).into(),
    };
    html! {
        <>
            <div
                class={classes!("drawing", "matrices", (window.zoom > 1.0).then_some("zoomed"))}
                ref={viewport.node.clone()}
                tabindex="0"
                role="application"
                aria-label="Matrices. Arrows choose a cell."
                onpointerdown={pointer(true)}
                onpointermove={pointer(false)}
                {onwheel}
                {onkeydown}
            >
                { frame(viewport.size, layers) }
            </div>
            <div class="row readout">
                <p aria-live="polite">{ text }</p>
                { icon_button("Zoom out of the matrices", icon::MINUS, window.zoom > 1.0, zoom_out) }
                { icon_button("Zoom into the matrices", icon::PLUS, true, zoom_in) }
            </div>
        </>
    }
}

fn pointed_cell(state: &State, matrices: &Matrices) -> Option<Cell> {
    let (row, column) = state.screen.pointed_cell()?;
    (row < matrices.rows && column < matrices.columns).then_some((row, column))
}

fn stepped(matrices: &Matrices, cell: Option<Cell>, key: &str) -> Option<Cell> {
    let (row, column) = cell.unwrap_or_default();
    let next = match key {
        "ArrowUp" => (row.saturating_sub(1), column),
        "ArrowDown" => ((row + 1).min(matrices.rows - 1), column),
        "ArrowLeft" => (row, column.saturating_sub(1)),
        "ArrowRight" => (row, (column + 1).min(matrices.columns - 1)),
        _ => return None,
    };
    Some(cell.map_or((0, 0), |_| next))
}

fn legend(is_sampled: bool) -> String {
    let hint = if is_sampled { "A sample: zoom in for every cell." } else { "Point at a cell." };
    format!("Blank is zero, green is negative. {hint}")
}

fn readout(matrices: &Matrices, (row, column): Cell) -> Html {
    let (x, y) = (matrices.left_coloring(row), matrices.right_coloring(column));
    let factors: Vec<_> =
        matrices.crossing.edges().map(|(from, to)| (x[from].into(), y[to].into())).collect();
    let fits = matrices.crossing.fits(&x, &y);
    html! {
        <>
            { chips(&x) }
            { if fits { " fits " } else { " clashes with " } }
            { chips(&y) }
            { ", so " }
            { math::symbol(Symbol::Fitting) }
            { format!(" has {} and ", u8::from(fits)) }
            { math::symbol(Symbol::Product) }
            { " has " }
            { math::product(&factors, minus(matrices.exact_product(&x, &y))) }
        </>
    }
}
