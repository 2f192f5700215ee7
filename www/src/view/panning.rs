//! A drawing of the plane that can be panned and zoomed, and not changed.

use super::camera::{Camera, ZOOM_STEP};
use super::drawing::draw;
use super::viewport::{Viewport, use_viewport, wheel_zoom};
use super::widgets::{icon, icon_button};
use chromacut::present::plane::{Area, Point};
use chromacut::present::scene::Scene;
use chromacut::present::scene::graph::Lens;
use chromacut::present::view::Framing;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone)]
pub struct Panning {
    pub viewport: Viewport,
    pub camera: Rc<RefCell<Camera>>,
    pub redraw: UseForceUpdateHandle,
    /// What is in view until the user moves it.
    pub home: Area,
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
    Panning { home: home(viewport.size), viewport, camera, redraw: use_force_update() }
}

impl Panning {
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
            if steer(&mut this.camera.borrow_mut(), area, &this.viewport, event) {
                this.redraw.force_update();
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

    /// The element that holds the picture, and takes the pointers and the keys.
    pub fn surface(&self, label: &str, takes_wheel: bool, scene: impl FnOnce() -> Scene) -> Html {
        let onpointerdown = self.listener(|camera, _, viewport, event: PointerEvent| {
            if event.button() == 0 {
                viewport.capture(&event);
                camera.press(event.pointer_id(), viewport.locate(&event));
            }
            false
        });
        let onpointermove = self.listener(|camera, area, viewport, event: PointerEvent| {
            camera.travel(area, viewport.size, event.pointer_id(), viewport.locate(&event))
        });
        let onlostpointercapture = self.listener(|camera, _, _, event: PointerEvent| {
            camera.release(event.pointer_id());
            false
        });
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
                {onpointerdown}
                {onpointermove}
                {onlostpointercapture}
                {onwheel}
                {onkeydown}
            >
                if self.viewport.is_mounted {
                    { draw(&scene()) }
                }
            </div>
        }
    }
}
