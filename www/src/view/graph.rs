//! The graph panel, which is also the editor's canvas.

use super::dispatch::{Dispatch, use_dispatch};
use super::drawing::draw;
use super::graph_keys::{self, KEYS, ZOOM_STEP};
use super::grip::{Drop, Grip, Surface, zoomed};
use super::viewport::{Viewport, use_vertex_touch, use_viewport, wheel_zoom};
use super::widgets::{button, icon, icon_button, panel_heading, toggle};
use crate::state::{Action, EditorAction, Exhibit, InquiryAction, State};
use chromacut::Vertex;
use chromacut::internal::graph::plane::{Area, Point, point};
use chromacut::present::document::Document;
use chromacut::present::scene::graph::{GraphView, Lens, Part};
use chromacut::present::scene::{Paint, Scene};
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// In a graph of more vertices, a marked subgraph is shown from close by.
const MOST_IN_FULL_VIEW: usize = 60;

pub fn view(state: &State) -> Html {
    html! {
        <GraphPanel
            board={Board::of(state)}
            cut={state.cut()}
            paint={state.paint()}
            placement={(state.editor.history.lineage(), state.editor.placements)}
            is_open={state.editor.is_open}
            takes_wheel={!state.options.embedded || state.editor.is_open}
            offers_coloring={!state.options.embedded && state.quiz.is_none()}
        />
    }
}

/// The graph for looking at, with the view on the vertices in `focus` if it has many others.
pub fn exhibit(state: &State, paint: Paint, focus: &[Vertex]) -> Html {
    let points = state.document().drawn_points();
    let is_crowded = points.len() > MOST_IN_FULL_VIEW && !focus.is_empty();
    let close_up = is_crowded.then(|| {
        let focus: Vec<_> = focus.iter().map(|&vertex| points[vertex]).collect();
        Lens::close_up(&points, &focus)
    });
    html! {
        <GraphPanel
            board={Board::of(state)}
            cut=0
            {paint}
            placement={(state.editor.history.lineage(), state.editor.placements)}
            {close_up}
            is_open=false
            takes_wheel=true
            offers_coloring=false
        />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    board: Board,
    cut: usize,
    paint: Paint,
    /// Changes when the vertices have been placed afresh, and the view should fit them.
    placement: (u32, u32),
    /// The area to start with, if not all of the graph.
    #[prop_or_default]
    close_up: Option<Area>,
    is_open: bool,
    takes_wheel: bool,
    offers_coloring: bool,
}

/// What the pointers and keys act on.
#[derive(Clone, PartialEq)]
struct Board {
    document: Document,
    selected: Option<Part>,
    editable: bool,
}

impl Board {
    fn of(state: &State) -> Self {
        Self {
            document: state.document().clone(),
            selected: state.editor.selected,
            editable: state.options.editable && !state.shows_answer(),
        }
    }

    /// Calls `act` with the board as it is seen through this grip, in a view of this size.
    fn seen<T>(
        &self,
        grip: &mut Grip,
        size: Point,
        act: impl FnOnce(&mut Grip, &Surface) -> T,
    ) -> T {
        let &Self { ref document, selected, editable } = self;
        let points = &document.drawn_points();
        let area = grip.area.unwrap_or_else(|| Lens::framing(points));
        let lens = Lens::new(area, size);
        act(grip, &Surface { document, points, area, lens, editable, selected })
    }
}

#[derive(Clone)]
struct Context {
    dispatch: Dispatch,
    grip: Rc<RefCell<Grip>>,
    viewport: Viewport,
    redraw: UseForceUpdateHandle,
}

impl Context {
    /// Acts on the latest board.
    fn act<T>(&self, act: impl FnOnce(&mut Grip, &Surface) -> T) -> T {
        let board = Board::of(&self.dispatch.latest());
        board.seen(&mut self.grip.borrow_mut(), self.viewport.size, act)
    }

    /// A listener that redraws, and sends the actions that `handle` returns.
    fn listener<E, A: IntoIterator<Item = Action>>(
        &self,
        handle: impl Fn(&mut Grip, &Surface, &Viewport, E) -> A + 'static,
    ) -> Callback<E> {
        let this = self.clone();
        Callback::from(move |event| {
            let actions = this.act(|grip, surface| handle(grip, surface, &this.viewport, event));
            this.redraw.force_update();
            actions.into_iter().for_each(|action| this.dispatch.send(action));
        })
    }
}

#[component]
fn GraphPanel(props: &Props) -> Html {
    let viewport = use_viewport(point(320.0, 180.0));
    let grip = use_mut_ref(Grip::default);
    let context = Context {
        dispatch: use_dispatch(),
        grip: grip.clone(),
        viewport: viewport.clone(),
        redraw: use_force_update(),
    };
    use_vertex_touch(&viewport, props.board.editable);
    use_memo((props.placement, props.close_up), |&(_, close_up)| {
        grip.take();
        grip.borrow_mut().area = close_up;
    });
    let scene = props
        .board
        .seen(&mut grip.borrow_mut(), viewport.size, |grip, surface| scene(props, grip, surface));

    let onpointerdown = context.listener(|grip, surface, viewport, event: PointerEvent| {
        if event.button() == 0 {
            viewport.capture(&event);
            grip.press(surface, event.pointer_id(), viewport.locate(&event));
        }
        None
    });
    let moving = context.clone();
    let onpointermove = move |event: PointerEvent| {
        let to = moving.viewport.locate(&event);
        if moving.act(|grip, surface| grip.travel(surface, event.pointer_id(), to)) {
            moving.redraw.force_update();
        }
    };
    let onpointerup = context.listener(|grip, surface, _, event: PointerEvent| {
        grip.release(surface, event.pointer_id())
    });
    let onpointercancel = context.listener(|grip, _, _, _| {
        grip.cancel();
        None
    });
    let takes_wheel = props.takes_wheel;
    let onwheel = context.listener(move |grip, surface, viewport, event: WheelEvent| {
        let about = surface.lens.to_plane(viewport.locate(&event));
        grip.area = Some(zoomed(surface.area, about, wheel_zoom(&event, takes_wheel)?));
        None
    });
    let onkeydown = context.listener(|grip, surface, _, event: KeyboardEvent| {
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return Vec::new();
        }
        let actions = graph_keys::press(grip, surface, &event.key(), event.shift_key());
        actions.inspect(|_| event.prevent_default()).unwrap_or_default()
    });
    let hint = match grip.borrow().joining_from {
        Some(_) => "choose a vertex, then Enter",
        None if props.is_open => "click to add, drag to connect",
        None => "",
    };
    html! {
        <section class="panel graph" aria-label="Graph">
            { panel_heading("Graph", hint.into(), tools(props, &context)) }
            <div
                class="drawing"
                ref={viewport.node}
                tabindex="0"
                role="application"
                aria-label={KEYS}
                {onpointerdown}
                {onpointermove}
                {onpointerup}
                {onpointercancel}
                {onwheel}
                {onkeydown}
            >
                { draw(&scene) }
            </div>
        </section>
    }
}

/// The drawing, with what a drag or the keyboard is about to do to it.
fn scene(props: &Props, grip: &mut Grip, surface: &Surface) -> Scene {
    let mut points = surface.points.to_vec();
    let mut joining = None;
    match (grip.drop(surface), grip.joining_from, surface.selected) {
        (Some(Drop::Move(vertex, to)), ..) => points[vertex] = to,
        (Some(Drop::Join(from, to)), ..) => joining = Some((from, to)),
        (_, Some(from), Some(Part::Vertex(to))) if from < points.len() => {
            joining = Some((from, to))
        }
        _ => grip.joining_from = None,
    }
    let view = GraphView {
        layout: surface.document.layout(),
        points: &points,
        lens: surface.lens,
        cut: props.cut,
        paint: &props.paint,
        selected: surface.selected,
        joining,
    };
    view.scene()
}

fn tools(props: &Props, context: &Context) -> Html {
    let is_open = props.is_open;
    let zoom = |label, path, factor: Option<f64>| {
        let onclick = context.listener(move |grip, surface, _, _| {
            grip.area = factor.map(|factor| zoomed(surface.area, surface.area.center, factor));
            None
        });
        icon_button(label, path, true, onclick)
    };
    let switch = context.dispatch.click(EditorAction::Open(!is_open));
    html! {
        <>
            if is_open || props.close_up.is_some() {
                { zoom("Zoom out", icon::MINUS, Some(1.0 / ZOOM_STEP)) }
                { zoom("Zoom in", icon::PLUS, Some(ZOOM_STEP)) }
            }
            if is_open || context.grip.borrow().area.is_some() {
                { zoom("Fit", icon::FIT, None) }
            }
            if props.offers_coloring && !is_open {
                { button("Coloring", context.dispatch.click(InquiryAction::Show(Some(Exhibit::Coloring)))) }
            }
            if props.board.editable {
                { toggle(if is_open { "Done" } else { "Draw" }, is_open, switch) }
            }
        </>
    }
}
