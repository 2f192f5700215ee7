//! Panning and zooming a drawing of the plane. Knows nothing of the browser.

use chromacut::present::plane::{Area, Point, point};
use chromacut::present::scene::graph::Lens;

pub const ZOOM_STEP: f64 = 4.0 / 3.0;

#[derive(Default)]
pub struct Camera {
    /// The part of the plane in view, once it no longer follows the points.
    pub area: Option<Area>,
    fingers: Vec<(i32, Point)>,
    /// Whether the last press has become a drag, and so is no click.
    pub is_dragged: bool,
    /// The points of the plane that a pointer has been at, while it draws and does not pan.
    pub stroke: Vec<Point>,
}

impl Camera {
    pub fn press(&mut self, pointer: i32, at: Point) {
        self.release(pointer);
        self.fingers.push((pointer, at));
        self.is_dragged = self.fingers.len() > 1;
    }

    pub fn release(&mut self, pointer: i32) {
        self.fingers.retain(|&(finger, _)| finger != pointer);
    }

    pub fn fingers(&self) -> usize {
        self.fingers.len()
    }

    /// Whether a pointer that has come here is dragging, and not just trembling in a click.
    pub fn drags(&mut self, to: Point, slop: f64) -> bool {
        self.is_dragged |=
            self.fingers.first().is_some_and(|finger| (finger.1 - to).length() > slop);
        self.is_dragged
    }

    /// Notes where a pointer is, and returns where it was. `None` unless it is pressed.
    pub fn follow(&mut self, pointer: i32, to: Point) -> Option<Point> {
        let finger = self.fingers.iter_mut().find(|finger| finger.0 == pointer)?;
        Some(std::mem::replace(&mut finger.1, to))
    }

    /// One pointer pans, and two pinch. What is under them stays there. Says whether the view moved.
    pub fn travel(&mut self, area: Area, size: Point, pointer: i32, to: Point) -> bool {
        let Some(from) = self.follow(pointer, to) else { return false };
        let other = self.fingers.iter().find(|finger| finger.0 != pointer).map(|finger| finger.1);
        let (before, after, spread) = match other {
            Some(other) => {
                let spread = (to - other).length().max(1.0) / (from - other).length().max(1.0);
                ((from + other) * 0.5, (to + other) * 0.5, spread)
            }
            None => (from, to, 1.0),
        };
        self.zoom(area, Lens::new(area, size).to_plane(before), spread);
        self.pan(self.area.unwrap_or(area), size, after - before);
        true
    }

    /// Moves the picture by this much of the view.
    pub fn pan(&mut self, area: Area, size: Point, by: Point) {
        self.area =
            Some(Area { center: area.center - by * (1.0 / Lens::new(area, size).scale), ..area });
    }

    /// Magnifies about a point of the plane, within limits that keep the numbers sane.
    pub fn zoom(&mut self, area: Area, about: Point, factor: f64) {
        let extent = area.size.length();
        let shrink = (extent / factor).clamp(20f64.min(extent), 1e6f64.max(extent)) / extent;
        self.area =
            Some(Area { center: about + (area.center - about) * shrink, size: area.size * shrink });
    }

    /// Plus, minus and 0 zoom, and Shift with an arrow pans. Says whether it was one of those.
    pub fn key(&mut self, area: Area, size: Point, key: &str, shift: bool) -> bool {
        match (key, direction(key)) {
            ("+" | "=", _) => self.zoom(area, area.center, ZOOM_STEP),
            ("-", _) => self.zoom(area, area.center, 1.0 / ZOOM_STEP),
            ("0", _) => self.area = None,
            (_, Some(direction)) if shift => self.pan(area, size, direction * -60.0),
            _ => return false,
        }
        true
    }
}

pub fn direction(key: &str) -> Option<Point> {
    match key {
        "ArrowLeft" => Some(point(-1.0, 0.0)),
        "ArrowRight" => Some(point(1.0, 0.0)),
        "ArrowUp" => Some(point(0.0, -1.0)),
        "ArrowDown" => Some(point(0.0, 1.0)),
        _ => None,
    }
}
