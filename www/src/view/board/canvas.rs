//! The board's drawing, and the pointers and keys on it.

use super::hand::{Deed, Hand, Surface};
use super::keys::{KEYS, Keyboard};
use super::name::NameField;
use super::overlay;
use crate::state::{State, Tool, vertices_among};
use crate::view::dispatch::{Dispatch, use_dispatch};
use crate::view::drawing::{draw, frame, items};
use crate::view::panning::{Panning, use_panning};
use crate::view::viewport::wheel_zoom;
use crate::view::widgets::icon;
use chromacut::Vertex;
use chromacut::present::EDGE;
use chromacut::present::document::Document;
use chromacut::present::plane::{Area, Point, point};
use chromacut::present::scene::Paint;
use chromacut::present::scene::graph::{GraphView, Layer, Lens, Part, whole_area};
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// A mouse wheel turns by at least this many pixels, and a touchpad mostly by less.
const WHEEL_NOTCH: f64 = 40.0;

pub fn view(state: &State) -> Html {
    html! {
        <Canvas
            board={Board::of(state)}
            placement={(state.editor.history.lineage(), state.editor.placements)}
            renaming={state.editor.renaming}
        />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    board: Board,
    /// Changes when the vertices have been placed afresh, and the view should fit them.
    placement: (u32, u32),
    renaming: Option<Vertex>,
}

/// What the pointers and keys act on.
#[derive(Clone, PartialEq)]
struct Board {
    document: Document,
    points: std::sync::Arc<[Point]>,
    paint: Paint,
    selection: Rc<[Part]>,
    tool: Tool,
    snaps: bool,
}

impl Board {
    fn of(state: &State) -> Self {
        Self {
            document: state.document().clone(),
            points: state.document().drawn_points(),
            paint: state.board_paint(),
            selection: state.editor.selection.clone(),
            tool: state.editor.tool,
            snaps: state.editor.snaps,
        }
    }

    fn surface(&self, lens: Lens) -> Surface<'_> {
        let view = GraphView::new(self.document.layout(), &self.points, lens, &self.paint);
        Surface {
            view: GraphView { selected: &self.selection, ..view },
            tool: self.tool,
            snaps: self.snaps,
        }
    }
}

/// All the points with room around them for more, and edges no longer than is comfortable.
fn home(Board { document, points, .. }: &Board, size: Point) -> Area {
    let whole = whole_area(document);
    let least = size * (EDGE / if points.len() < 3 { 150.0 } else { 230.0 });
    Area {
        size: point((1.15 * whole.size.x).max(least.x), (1.15 * whole.size.y).max(least.y)),
        ..whole
    }
}

#[derive(Clone)]
struct Context {
    dispatch: Dispatch,
    panning: Panning,
    /// With the graph that it was begun on.
    hand: Rc<RefCell<Option<(Hand, Document)>>>,
    keyboard: Rc<RefCell<Keyboard>>,
}

#[component]
fn Canvas(&Props { ref board, placement, renaming }: &Props) -> Html {
    let panning = use_panning(point(1000.0, 520.0), placement, |size| home(board, size));
    let context = Context {
        dispatch: use_dispatch(),
        panning: panning.clone(),
        hand: use_mut_ref(|| None),
        keyboard: use_mut_ref(Keyboard::default),
    };
    // The copies that Duplicate makes are selected, and may lie out of view.
    use_memo(board.points.len(), |_| {
        let is_shown = |vertex: Vertex| panning.lens().shows(board.points[vertex], 0.0);
        if !vertices_among(&board.selection).into_iter().all(is_shown) {
            panning.camera.borrow_mut().area = None;
        }
    });
    let lens = panning.lens();
    let surface = board.surface(lens);
    let hand = context.hand_on(board);
    let moving = match &hand {
        Some(Hand { deed: Deed::Move(_, moving), has_moved: true, .. }) => moving.clone(),
        _ => Vec::new(),
    };
    // Drawn once for a whole drag, and kept by the browser as a layer of its own.
    let is_mounted = panning.viewport.is_mounted;
    let still = use_memo((board.clone(), lens, moving, is_mounted), |(_, _, moving, _)| {
        let map = board.document.map().map(|map| (map, 1.0));
        is_mounted
            .then(|| draw(&GraphView { layer: Layer::Still(moving), map, ..surface.view }.scene()))
    });
    let mut over = hand.map(|hand| overlay::of_hand(&hand, &surface)).unwrap_or_default();
    let at = |vertex: Vertex| board.points.get(vertex).map(|&at| lens.to_view(at));
    if let (Some(from), Some(&Part::Vertex(to))) =
        (context.keyboard.borrow().joining_from, board.selection.last())
    {
        over.extend(at(from).zip(at(to)).map(|(from, to)| overlay::joining(&surface, from, to)));
    }
    let node = panning.viewport.node.clone();
    html! {
        <div class="easel">
            <div
                class="drawing"
                ref={node.clone()}
                tabindex="0"
                role="application"
                aria-label={KEYS}
                data-tool={format!("{:?}", board.tool)}
                onpointerdown={context.listener(Context::press)}
                onpointermove={context.listener(Context::travel)}
                onpointerup={context.listener(Context::release)}
                onpointercancel={context.listener(Context::cancel)}
                onwheel={context.listener(Context::wheel)}
                onkeydown={context.listener(Context::key)}
            >
                { (*still).clone() }
                { frame(lens.size, items(&over)) }
            </div>
            if board.points.is_empty() {
                <p class="invitation">{ "Click anywhere to add a vertex." }</p>
            }
            <div
                class="row zoom"
            >
                { panning.zoom_buttons() }
                { panning.show("Fit", icon::FIT, None) }
            </div>
            if let Some((vertex, at)) = renaming.and_then(|vertex| Some((vertex, at(vertex)?))) {
                <NameField
                    key={vertex}
                    {vertex}
                    label={board.document.graph().label(vertex).to_owned()}
                    at={at * panning.viewport.zoom}
                    board={node}
                />
            }
        </div>
    }
}

impl Context {
    fn listener<E: 'static>(&self, handle: fn(&Self, &E)) -> Callback<E> {
        let this = self.clone();
        Callback::from(move |event| handle(&this, &event))
    }

    /// A key may change the graph in the middle of a drag, which ends the drag.
    fn hand_on(&self, board: &Board) -> Option<Hand> {
        self.hand.borrow_mut().take_if(|(_, document)| *document != board.document);
        self.hand.borrow().as_ref().map(|(hand, _)| hand.clone())
    }

    /// The view stops following the points, or each new vertex would move all the others.
    fn hold_view(&self) {
        let area = self.panning.area();
        self.panning.camera.borrow_mut().area = Some(area);
    }

    fn press(&self, event: &PointerEvent) {
        let (viewport, board) = (&self.panning.viewport, Board::of(&self.dispatch.latest()));
        if event.button() > 1 {
            return;
        }
        viewport.capture(event);
        self.hold_view();
        let (at, surface) = (viewport.locate(event), board.surface(self.panning.lens()));
        self.panning.camera.borrow_mut().press(event.pointer_id(), at);
        // A second finger turns whatever was going on into a pinch.
        let pans =
            event.button() == 1 || event.alt_key() || self.panning.camera.borrow().fingers() > 1;
        self.hand.replace(Some((
            Hand::press(&surface, at, event.shift_key(), pans),
            board.document.clone(),
        )));
        self.panning.redraw.force_update();
    }

    fn travel(&self, event: &PointerEvent) {
        if self.hand.borrow().is_none() {
            return;
        }
        let (viewport, board) = (&self.panning.viewport, Board::of(&self.dispatch.latest()));
        let Some(mut hand) = self.hand_on(&board) else { return };
        let (at, area) = (viewport.locate(event), self.panning.area());
        hand.travel(&board.surface(self.panning.lens()), at);
        if hand.deed == Deed::Pan && hand.has_moved {
            self.panning.camera.borrow_mut().travel(area, viewport.size, event.pointer_id(), at);
        } else if hand.deed != Deed::Pan {
            self.panning.camera.borrow_mut().follow(event.pointer_id(), at);
        }
        self.hand.replace(Some((hand, board.document)));
        self.panning.redraw.force_update();
    }

    fn release(&self, event: &PointerEvent) {
        self.panning.camera.borrow_mut().release(event.pointer_id());
        if self.panning.camera.borrow().fingers() > 0 {
            return;
        }
        let board = Board::of(&self.dispatch.latest());
        let hand = self.hand_on(&board);
        self.hand.take();
        self.panning.redraw.force_update();
        if let Some(action) =
            hand.and_then(|hand| hand.release(&board.surface(self.panning.lens())))
        {
            self.dispatch.send(action);
        }
    }

    fn cancel(&self, event: &PointerEvent) {
        self.hand.take();
        self.release(event);
    }

    /// A pinch or a mouse wheel zooms. Two fingers on a touchpad pan, and so does Shift.
    fn wheel(&self, event: &WheelEvent) {
        let (viewport, area, lens) =
            (&self.panning.viewport, self.panning.area(), self.panning.lens());
        let by = point(-event.delta_x(), -event.delta_y());
        let is_notch = event.delta_mode() != 0 || (by.x == 0.0 && by.y.abs() >= WHEEL_NOTCH);
        let mut camera = self.panning.camera.borrow_mut();
        match wheel_zoom(event, is_notch && !event.shift_key()) {
            Some(factor) => camera.zoom(area, lens.to_plane(viewport.locate(event)), factor),
            None => camera.pan(area, viewport.size, by),
        }
        event.prevent_default();
        drop(camera);
        self.panning.redraw.force_update();
    }

    fn key(&self, event: &KeyboardEvent) {
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return;
        }
        let (key, shift, board) =
            (event.key(), event.shift_key(), Board::of(&self.dispatch.latest()));
        let (area, lens) = (self.panning.area(), self.panning.lens());
        let actions = match key.as_str() {
            "Escape" => self.hand.take().map(|_| Vec::new()).or(self
                .keyboard
                .take()
                .joining_from
                .map(|_| Vec::new())),
            _ => self.keyboard.borrow_mut().press(&board.surface(lens).view, &key, shift),
        };
        if actions.is_none() && !self.panning.camera.borrow_mut().key(area, lens.size, &key, shift)
        {
            return;
        }
        event.prevent_default();
        self.panning.redraw.force_update();
        let Some(actions) = actions else { return };
        actions.into_iter().for_each(|action| self.dispatch.send(action));
        // The view goes back to all of the graph rather than lose the chosen vertex.
        let state = self.dispatch.latest();
        let chosen =
            state.editor.selected_vertex().map(|vertex| state.document().drawn_points()[vertex]);
        self.panning.camera.borrow_mut().area =
            chosen.is_none_or(|at| lens.shows(at, -20.0)).then_some(area);
    }
}
