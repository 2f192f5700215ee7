//! How far a scene's ink reaches.

use super::{Form, Ink, Scene, Shape};
use crate::graph::plane::{Area, Point, point};

impl Scene {
    /// Points whose bounding box is that of all that stays in view, bare paper aside.
    pub fn inked_points(&self) -> impl Iterator<Item = Point> {
        let is_inked = |shape: &&Shape| {
            shape.stroke.is_some() || shape.fill.is_some_and(|ink| ink != Ink::Paper)
        };
        self.items.iter().filter(|item| item.lasts()).flat_map(move |item| {
            item.shapes.iter().filter(is_inked).flat_map(extremes).map(|at| item.at + at)
        })
    }
}

fn extremes(shape: &Shape) -> Vec<Point> {
    let corners = |Area { center, size }| vec![center - size * 0.5, center + size * 0.5];
    match &shape.form {
        &Form::Box { corner, size, .. } => vec![corner, corner + size],
        &Form::Circle { center, radius } => {
            corners(Area { center, size: point(radius, radius) * 2.0 })
        }
        Form::Path(segments) => segments.iter().flat_map(|segment| segment.corners()).collect(),
        Form::Polygons(outlines) => outlines.concat(),
        Form::Cells { corners, size } => corners.iter().flat_map(|&at| [at, at + *size]).collect(),
        Form::Text(text) => corners(text.area()),
    }
}
