//! A scene at another size.

use super::{Form, Motion, Scene, Segment, Shape};

impl Scene {
    pub fn scaled(mut self, factor: f64) -> Self {
        self.size = self.size * factor;
        for item in &mut self.items {
            item.at = item.at * factor;
            if let Motion::Enter(from, _) | Motion::Slide(from, _) | Motion::Leave(from, _) =
                &mut item.motion
            {
                *from = *from * factor;
            }
            item.shapes.iter_mut().for_each(|shape| scale(shape, factor));
        }
        self
    }
}

fn scale(shape: &mut Shape, factor: f64) {
    if let Some(stroke) = &mut shape.stroke {
        stroke.width *= factor;
    }
    match &mut shape.form {
        Form::Box { corner, size, radius } => {
            (*corner, *size, *radius) = (*corner * factor, *size * factor, *radius * factor);
        }
        Form::Circle { center, radius } => {
            (*center, *radius) = (*center * factor, *radius * factor)
        }
        Form::Cells { corners, size } => {
            corners.iter_mut().chain([size]).for_each(|point| *point = *point * factor);
        }
        Form::Polygons(outlines) => {
            outlines.iter_mut().flatten().for_each(|point| *point = *point * factor);
        }
        Form::Text(text) => (text.at, text.size) = (text.at * factor, text.size * factor),
        Form::Path(segments) => segments.iter_mut().for_each(|part| *part = scaled(*part, factor)),
    }
}

fn scaled(segment: Segment, factor: f64) -> Segment {
    match segment {
        Segment::Line(from, to) => Segment::Line(from * factor, to * factor),
        Segment::Bend(from, control, to) => {
            Segment::Bend(from * factor, control * factor, to * factor)
        }
        Segment::Arch { from, width, height } => {
            Segment::Arch { from: from * factor, width: width * factor, height: height * factor }
        }
    }
}
