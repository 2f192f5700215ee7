//! A scene in the middle of its motions, for a film. On the page, `motion.css` does the same.

use super::{Form, Item, Motion, Scene};
use crate::graph::plane::Point;

impl Scene {
    /// How long it takes until nothing moves.
    pub fn beats(&self) -> f64 {
        let beats = |item: &Item| match item.motion {
            Motion::Still => 0.0,
            Motion::Glide | Motion::Fold => 1.0,
            Motion::Enter(_, delay)
            | Motion::Slide(_, delay)
            | Motion::Leave(_, delay)
            | Motion::Flash(delay) => delay + 1.0,
        };
        self.items.iter().map(beats).fold(0.0, f64::max)
    }

    /// As it looks so many beats after it took the place of `before`.
    pub fn midway(&self, before: &Self, beats: f64) -> Self {
        let items = self.items.iter().filter_map(|item| item.clone().midway(before, beats));
        Self { size: self.size, items: items.map(|item| item.moving(Motion::Still)).collect() }
    }
}

/// Slow at both ends.
fn eased(beats: f64) -> f64 {
    let share = beats.clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}

fn between(from: Point, to: Point, share: f64) -> Point {
    from + (to - from) * share
}

impl Item {
    /// `None` while it cannot be seen.
    fn midway(self, before: &Scene, beats: f64) -> Option<Self> {
        let is_running = |delay: f64| (delay..delay + 1.0).contains(&beats);
        match self.motion {
            Motion::Still => Some(self),
            Motion::Glide => Some(match before.items.iter().find(|old| old.key == self.key) {
                Some(old) => self.gliding(old, eased(beats)),
                None => self,
            }),
            Motion::Enter(from, delay) => {
                let share = eased(beats - delay);
                (share > 0.0).then(|| self.traveling(from, share).faded(share))
            }
            Motion::Slide(from, delay) => Some(self.traveling(from, eased(beats - delay))),
            Motion::Leave(from, delay) => {
                let share = eased(beats - delay);
                is_running(delay).then(|| self.traveling(from, share).faded(1.0 - share * share))
            }
            Motion::Fold => is_running(0.0).then(|| self.faded(0.7 * (1.0 - eased(beats)))),
            Motion::Flash(delay) => is_running(delay).then_some(self),
        }
    }

    fn gliding(mut self, old: &Self, share: f64) -> Self {
        self.at = between(old.at, self.at, share);
        for (shape, old) in self.shapes.iter_mut().zip(&old.shapes) {
            if let (
                Form::Box { corner, size, .. },
                &Form::Box { corner: old_corner, size: old_size, .. },
            ) = (&mut shape.form, &old.form)
            {
                (*corner, *size) =
                    (between(old_corner, *corner, share), between(old_size, *size, share));
            }
        }
        self
    }

    /// Numbers on their way past other numbers could not be read, so they wait until it has landed.
    fn traveling(mut self, from: Point, share: f64) -> Self {
        self.at = self.at + from * (1.0 - share);
        if share < 1.0 && from != Point::default() { self.wordless() } else { self }
    }
}
