//! The table panel: scrolling, pointing at rows, and choosing one.

use super::algorithm;
use super::dispatch::use_dispatch;
use super::drawing::draw;
use super::math;
use super::viewport::use_viewport;
use super::widgets::panel_heading;
use crate::state::{Action, Game, GameAction, PlaybackAction, Pointed, ScreenAction, Shown, State};
use chromacut::present::explain::Combination;
use chromacut::present::plane::{Point, point};
use chromacut::present::scene::table::{Grid, TableView};

use chromacut::present::story::Frame;
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

/// Browsers cap an element's height, so a longer table scrolls faster than its scrollbar.
const MOST_SCROLL: f64 = 4e6;

#[derive(Clone, Copy, Default)]
struct Scroll {
    at: Point,
    /// What the scroll was last fitted to: the rows on show, the one to keep in view, and the size.
    fitted: Option<(Frame, Option<usize>, Point)>,
    /// The DOM's own position when it was last set or read. A new fit forgets it, and so sets it anew.
    seen: Option<(i32, i32)>,
    /// The viewer has scrolled since the last fit.
    is_by_hand: bool,
}

pub fn view(state: &State) -> Html {
    html! {
        <Table
            shown={state.shown()}
            game={state.game().cloned()}
            combination={state.findings.combination.clone()}
            pointed={state.screen.pointed_row()}
            is_arriving={state.is_arriving()}
            is_on_a_slide={state.options.embedded || state.screen.presenting}
            menu={algorithm::view(state)}
        />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    shown: Shown,
    game: Option<Game>,
    combination: Option<Rc<Combination>>,
    pointed: Option<usize>,
    is_arriving: bool,
    is_on_a_slide: bool,
    menu: Html,
}

#[component]
fn Table(props: &Props) -> Html {
    let &Props { ref shown, ref game, ref combination, pointed, is_arriving, ref menu, .. } = props;
    let dispatch = use_dispatch();
    let viewport = use_viewport(point(480.0, 640.0));
    let scroller = use_node_ref();
    let scroll = use_mut_ref(Scroll::default);
    let redraw = use_force_update();
    let pointed_column = use_state_eq(|| None);
    let by_keys = use_mut_ref(|| false);
    let is_over_a_row = use_state_eq(|| false);
    let moment = shown.moment().expect("the root draws this panel only for a deterministic run");
    let grid = Grid::new(moment, viewport.size);
    let most = grid.most_scroll();
    let ratio = point(viewport.zoom, viewport.zoom * (MOST_SCROLL / most.y.max(1.0)).min(1.0));

    let frame = match moment.frame() {
        Frame::Candidates(cut, _) => Frame::Candidates(cut, 0),
        frame => frame,
    };
    let followed = match game {
        _ if *by_keys.borrow() && pointed.is_some() => pointed,
        Some(game) => {
            game.best_partner(moment.tables()).filter(|_| game.challenge.deleted.is_empty())
        }
        None => moment.current_row(),
    };
    let fitted = scroll.borrow().fitted_to(&grid, frame, followed);
    let at = fitted.at;
    // Few scroll a slide to look for the stand-ins, so they stay in view until someone does.
    let is_pinning = props.is_on_a_slide && game.is_none() && !fitted.is_by_hand;
    let grid = Rc::new(grid.pinning(moment, combination.as_deref().filter(|_| is_pinning)));
    let (node, shared) = (scroller.clone(), scroll.clone());
    use_effect(move || {
        let mut scroll = shared.borrow_mut();
        *scroll = fitted;
        let Some(scroller) = node.cast::<Element>() else { return };
        let wanted = ((at.x * ratio.x).round() as i32, (at.y * ratio.y).round() as i32);
        if scroll.seen != Some(wanted) {
            scroller.scroll_to_with_x_and_y(wanted.0.into(), wanted.1.into());
            scroll.seen = Some((scroller.scroll_left(), scroller.scroll_top()));
        }
    });
    let onscroll = dispatch.maybe(move |event: Event| {
        let scroller: Element = event.target_unchecked_into();
        let now = (scroller.scroll_left(), scroller.scroll_top());
        let mut scroll = scroll.borrow_mut();
        if scroll.seen.replace(now) == Some(now) {
            return None;
        }
        scroll.at = point(f64::from(now.0) / ratio.x, f64::from(now.1) / ratio.y);
        scroll.is_by_hand = true;
        redraw.force_update();
        is_arriving.then_some(PlaybackAction::Settle)
    });

    let row_under = {
        let (viewport, grid) = (viewport.clone(), grid.clone());
        move |event: &MouseEvent| grid.row_under(viewport.locate(event).y, at.y)
    };
    let (pointing, pointer_keys) = (row_under.clone(), by_keys.clone());
    let point_at_column = {
        let (viewport, grid, column) = (viewport.clone(), grid.clone(), pointed_column.setter());
        move |event: &MouseEvent| column.set(grid.column_under(viewport.locate(event).x))
    };
    let note_row = is_over_a_row.setter();
    let point_at = dispatch.maybe(move |event: PointerEvent| {
        point_at_column(&event);
        pointer_keys.replace(false);
        let row = pointing(&event);
        note_row.set(row.is_some());
        (row != pointed).then(|| ScreenAction::Point(row.map(Pointed::Row)))
    });
    let onclick = dispatch.with_latest(move |state, event| choose(state, row_under(&event)?));
    let column = pointed_column.setter();
    let onpointerleave = dispatch.maybe(move |event: PointerEvent| {
        (event.pointer_type() != "touch").then(|| {
            column.set(None);
            ScreenAction::Point(None)
        })
    });
    let (column, last_column) = (pointed_column.clone(), grid.entry_columns());
    let onkeydown = dispatch.with_latest(move |state, event: KeyboardEvent| {
        // Until a row is chosen, left and right go on stepping through the run.
        let is_in_row = *by_keys.borrow() && state.screen.pointed_row().is_some();
        if let Some(next) = next_column(*column, last_column, &event.key()).filter(|_| is_in_row) {
            column.set(Some(next));
            event.prevent_default();
        }
        let action = on_key(state, &event.key())?;
        by_keys.replace(true);
        event.prevent_default();
        Some(action)
    });

    let view = TableView {
        moment,
        grid: &grid,
        scroll: at,
        combination: combination.as_deref(),
        pointed,
        challenge: game.as_ref().map(|game| &game.challenge),
        arriving: is_arriving,
    };
    let (title, detail) = moment.heading();
    let detail = match moment.bound_working() {
        Some(working) => math::explained(detail.into(), working),
        None => detail.into(),
    };
    // A tap makes the row the current one, and no finger stays to point at it.
    let worked_row = pointed.or(moment.current_row().filter(|_| *is_over_a_row));
    let working = pointed_column.and_then(|column| view.working(worked_row, column));
    let spoken =
        pointed.filter(|&row| row < moment.row_count()).map(|row| moment.describe_row(row));
    let extent = format!("width:calc(100% + {}px);height:{}px", most.x * ratio.x, most.y * ratio.y);
    html! {
        <section
            class={classes!("panel", "table", shown.is_stale.then_some("stale"))}
            aria-label="Table"
            data-rows={moment.row_count().to_string()}
        >
            { panel_heading(&title, detail, menu.clone()) }
            <div
                class="scroller"
                ref={scroller}
                {onscroll}
                {onkeydown}
                tabindex="0"
                role="application"
                aria-label="Rows. Up and down choose one, left and right a number in it; Enter goes to it."
            >
                <div
                    class="drawing"
                    ref={viewport.node}
                    onpointerdown={&point_at}
                    onpointermove={point_at}
                    {onpointerleave}
                    {onclick}
                >
                    if viewport.is_mounted {
                        { draw(&view.scene()) }
                    }
                </div>
                <div class="extent" style={extent} />
            </div>
            <div class="worked" role="status">
                if let Some(working) = working {
                    <p>{ working }</p>
                }
            </div>
            <p class="unseen" aria-live="polite">{ spoken.unwrap_or_default() }</p>
        </section>
    }
}

impl Scroll {
    /// The scroll for these rows. It takes this one's place only once they are drawn.
    fn fitted_to(mut self, grid: &Grid, frame: Frame, followed: Option<usize>) -> Self {
        let before = self.fitted.replace((frame, followed, grid.size));
        if before.is_none_or(|(old, ..)| old != frame) {
            // A new vertex is the last column.
            let x = if matches!(frame, Frame::Extended(_)) { f64::MAX } else { 0.0 };
            self.at = point(x, 0.0);
        }
        if let Some(row) = followed.filter(|_| before != self.fitted) {
            self.at.y = grid.following(self.at.y, row);
        }
        if before != self.fitted {
            (self.seen, self.is_by_hand) = (None, false);
        }
        let most = grid.most_scroll();
        self.at = point(self.at.x.clamp(0.0, most.x), self.at.y.clamp(0.0, most.y));
        self
    }
}

fn choose(state: &State, row: usize) -> Option<Action> {
    let moment = state.moment()?;
    let judged =
        |cut, row| PlaybackAction::Seek(state.computation.shown_run().judging(cut, row)).into();
    Some(match moment.frame() {
        _ if state.game().is_some() => GameAction::Toggle(row).into(),
        Frame::Witness => {
            let (cut, candidate) = moment.trace.ancestry(moment.cut(), 0).nth(row)?;
            judged(cut, candidate)
        }
        _ if !moment.trace.problem.pruning().eliminates() => return None,
        Frame::Candidates(cut, _) => judged(cut, row),
        Frame::Kept(cut @ 1..) => judged(cut, *moment.tables().kept.get(row)? as usize),
        _ => return None,
    })
}

fn next_column(column: Option<usize>, last: usize, key: &str) -> Option<usize> {
    match key {
        "ArrowRight" => Some(column.map_or(0, |column| (column + 1).min(last))),
        "ArrowLeft" => Some(column.map_or(0, |column| column.saturating_sub(1))),
        _ => None,
    }
}

fn on_key(state: &State, key: &str) -> Option<Action> {
    let last = state.moment()?.row_count().checked_sub(1)?;
    let point_at = |row: usize| Some(ScreenAction::Point(Some(Pointed::Row(row.min(last)))).into());
    match (key, state.screen.pointed_row()) {
        ("ArrowDown" | "ArrowUp", None) => point_at(0),
        ("ArrowDown", Some(row)) => point_at(row + 1),
        ("ArrowUp", Some(row)) => point_at(row.saturating_sub(1)),
        ("Enter", Some(row)) => choose(state, row),
        _ => None,
    }
}
