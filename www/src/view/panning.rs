//! A drawing of the plane that can be panned and zoomed, and not changed.

use super::camera::{Camera, ZOOM_STEP};
use super::drawing::draw;
use super::viewport::{SLOP, Viewport, use_viewport, wheel_zoom};
use super::widgets::{icon, icon_button};
use chromacut::present::document::Document;
use chromacut::present::plane::{Area, Point};
use chromacut::present::scene::Scene;
use chromacut::present::scene::graph::Lens;
use chromacut::present::view::Framing;
use gloo_timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// With more vertices and edges, a drawing cannot be made anew for every frame.
const MOST_TO_REDRAW: usize = 600;
/// Such a drawing is made anew once the view has stood still for this long.
const REST_MS: u32 = 150;

/// A drag with one pointer, so far. It has no points if a second finger has called it off.
pub struct Stroke {
    pub points: Vec<Point>,
    /// Whether Shift is held.
    pub is_adding: bool,
    pub is_over: bool,
}

#[derive(Clone)]
pub struct Panning {
    pub viewport: Viewport,
    pub camera: Rc<RefCell<Camera>>,
    pub redraw: UseForceUpdateHandle,
    /// What is in view until the user moves it.
    pub home: Area,
    /// For a costly drawing: the lens that it was made with. While the view moves, it is only shifted.
    drawn_with: Option<Lens>,
    rest: Rc<RefCell<Option<Timeout>>>,
    /// Gets the point of the plane that is clicked.
    pub onclick: Option<Callback<Point>>,
    /// Gets a drag from its first point on. Where it says no to that point, the drag pans.
    pub onstroke: Option<Callback<Stroke, bool>>,
}

/// The view goes home whenever `subject` changes. `home` gets the size of the drawing.
#[hook]
pub fn use_panning<S, H>(unseen: Point, subject: S, home: H) -> Panning
where
    S: PartialEq + 'static,
    H: FnOnce(Point) -> Area,
{
    let (viewport, camera) = (use_viewport(unseen), use_mut_ref(Camera::default));
    use_memo(subject, |_| camera.take());
    let (home, redraw, rest) = (home(viewport.size), use_force_update(), use_mut_ref(|| None));
    let drawn = viewport.clone();
    use_effect(move || shift(&drawn, ""));
    Panning {
        home,
        viewport,
        camera,
        redraw,
        drawn_with: None,
        rest,
        onclick: None,
        onstroke: None,
    }
}

fn shift(viewport: &Viewport, style: &str) {
    if let Some(picture) = viewport.element().and_then(|element| element.first_element_child()) {
        let _ = picture.set_attribute("style", style);
    }
}

impl Panning {
    /// For the drawing of this document.
    pub fn of(self, document: &Document) -> Self {
        let graph = document.graph();
        let is_costly =
            document.map().is_some() || graph.vertex_count() + graph.edge_count() > MOST_TO_REDRAW;
        Self { drawn_with: is_costly.then(|| self.lens()), ..self }
    }

    fn follow_camera(&self) {
        let Some(old) = self.drawn_with else { return self.redraw.force_update() };
        let new = self.lens();
        let (corner, scale) = (new.to_view(old.to_plane(Point::default())), new.scale / old.scale);
        let (x, y) = (100.0 * corner.x / new.size.x, 100.0 * corner.y / new.size.y);
        shift(
            &self.viewport,
            &format!("transform:translate({x}%,{y}%) scale({scale});will-change:transform"),
        );
        let redraw = self.redraw.clone();
        self.rest.replace(Some(Timeout::new(REST_MS, move || redraw.force_update())));
    }
    pub fn area(&self) -> Area {
        self.camera.borrow().area.unwrap_or(self.home)
    }

    pub fn lens(&self) -> Lens {
        Lens::new(self.area(), self.viewport.size)
    }

    pub fn framing(&self) -> Framing<'static> {
        Framing { area: Some(self.area()), ..Framing::whole(self.viewport.size) }
    }

    /// A listener that redraws if `steer` says that it has moved the view.
    pub fn listener<E>(
        &self,
        steer: impl Fn(&mut Camera, Area, &Viewport, E) -> bool + 'static,
    ) -> Callback<E> {
        let this = self.clone();
        Callback::from(move |event| {
            let area = this.area();
            let has_moved = steer(&mut this.camera.borrow_mut(), area, &this.viewport, event);
            if has_moved {
                this.follow_camera();
            }
        })
    }

    /// Shows this area, or with `None` goes home.
    pub fn show(&self, label: &str, path: &'static str, area: Option<Area>) -> Html {
        let onclick =
            self.listener(move |camera, _, _, _| std::mem::replace(&mut camera.area, area) != area);
        icon_button(label, path, true, onclick)
    }

    pub fn zoom_buttons(&self) -> Html {
        let zoom = |label, path, factor| {
            let onclick = self.listener(move |camera, area, _, _| {
                camera.zoom(area, area.center, factor);
                true
            });
            icon_button(label, path, true, onclick)
        };
        html! {
            <>
                { zoom("Zoom out", icon::MINUS, 1.0 / ZOOM_STEP) }
                { zoom("Zoom in", icon::PLUS, ZOOM_STEP) }
            </>
        }
    }

    /// The scene, once there is a size to draw it at.
    pub fn picture(&self, scene: impl FnOnce() -> Scene) -> Html {
        if self.viewport.is_mounted { draw(&scene()) } else { Html::default() }
    }

    /// Says whether the stroke is taken.
    fn tell(&self, points: Vec<Point>, event: &PointerEvent, is_over: bool) -> bool {
        let stroke = Stroke { points, is_adding: event.shift_key(), is_over };
        self.onstroke.as_ref().is_some_and(|onstroke| onstroke.emit(stroke))
    }

    fn press(&self, event: &PointerEvent) {
        if event.button() > 1 {
            return;
        }
        let at = self.viewport.locate(event);
        self.viewport.capture(event);
        self.camera.borrow_mut().press(event.pointer_id(), at);
        let called_off = std::mem::take(&mut self.camera.borrow_mut().stroke);
        let first = vec![self.lens().to_plane(at)];
        let may_draw =
            event.button() == 0 && !event.alt_key() && self.camera.borrow().fingers() == 1;
        if !called_off.is_empty() {
            self.tell(Vec::new(), event, true);
        } else if may_draw && self.tell(first.clone(), event, false) {
            self.camera.borrow_mut().stroke = first;
        }
    }

    fn travel(&self, event: &PointerEvent) {
        let (at, area, lens) = (self.viewport.locate(event), self.area(), self.lens());
        let mut camera = self.camera.borrow_mut();
        if camera.fingers() == 0 || !camera.drags(at, SLOP) {
            return;
        }
        if camera.stroke.is_empty() {
            camera.travel(area, lens.size, event.pointer_id(), at);
            drop(camera);
            return self.follow_camera();
        }
        camera.stroke.push(lens.to_plane(at));
        let points = camera.stroke.clone();
        drop(camera);
        self.tell(points, event, false);
    }

    fn release(&self, event: &PointerEvent) {
        self.camera.borrow_mut().release(event.pointer_id());
        let points = std::mem::take(&mut self.camera.borrow_mut().stroke);
        if !points.is_empty() {
            self.tell(points, event, true);
        }
    }

    /// The element that holds the picture, and takes the pointers and the keys.
    pub fn surface(&self, label: &str, takes_wheel: bool, picture: Html) -> Html {
        let listener = |handle: fn(&Self, &PointerEvent)| {
            let this = self.clone();
            move |event| handle(&this, &event)
        };
        let this = self.clone();
        let onclick = move |event: MouseEvent| {
            let is_click = !this.camera.borrow().is_dragged;
            if let Some(onclick) = this.onclick.as_ref().filter(|_| is_click) {
                onclick.emit(this.lens().to_plane(this.viewport.locate(&event)));
            }
        };
        let onwheel = self.listener(move |camera, area, viewport, event: WheelEvent| {
            let about = Lens::new(area, viewport.size).to_plane(viewport.locate(&event));
            wheel_zoom(&event, takes_wheel).map(|factor| camera.zoom(area, about, factor)).is_some()
        });
        let onkeydown = self.listener(|camera, area, viewport, event: KeyboardEvent| {
            let is_plain = !event.ctrl_key() && !event.meta_key();
            let is_taken =
                is_plain && camera.key(area, viewport.size, &event.key(), event.shift_key());
            is_taken.then(|| event.prevent_default()).is_some()
        });
        html! {
            <div
                class="drawing pannable"
                ref={self.viewport.node.clone()}
                tabindex="0"
                role="application"
                aria-label={format!("{label}. Plus, minus and 0 zoom; Shift and an arrow pan.")}
                {onclick}
                onpointerdown={listener(Self::press)}
                onpointermove={listener(Self::travel)}
                onlostpointercapture={listener(Self::release)}
                {onwheel}
                {onkeydown}
            >
                { picture }
            </div>
        }
    }
}
