//! What makes a scene's text hard to read.

use chromacut::internal::graph::plane::{Area, Point};
use chromacut::present::scene::{Form, Scene};

/// Less than this between two texts, and they read as one.
const GAP: f64 = 2.0;

/// Capitals and digits are this much of the font size high.
const CAP_HEIGHT: f64 = 0.74;

fn corners(area: Area) -> (Point, Point) {
    (area.center - area.size * 0.5, area.center + area.size * 0.5)
}

/// Each text of the still picture, with the room that it takes and its size.
fn texts(scene: &Scene) -> Vec<(&str, Area, f64)> {
    let mut texts = Vec::new();
    for item in scene.items.iter().filter(|item| item.lasts()) {
        for shape in &item.shapes {
            if let Form::Text(text) = &shape.form
                && !text.text.is_empty()
            {
                let mut area = text.area();
                area.center = area.center + item.at;
                area.size.y *= CAP_HEIGHT;
                texts.push((text.text.as_str(), area, text.size));
            }
        }
    }
    texts
}

/// A line for each text that is too small, leaves the scene, or meets another.
pub fn faults(scene: &Scene, least_size: f64) -> Vec<String> {
    let texts = texts(scene);
    let mut faults = Vec::new();
    for (index, &(text, area, size)) in texts.iter().enumerate() {
        let (low, high) = corners(area);
        if size < least_size - 0.01 {
            faults.push(format!("“{text}” is of size {size:.1}"));
        }
        if low.x < -0.01
            || low.y < -0.01
            || high.x > scene.size.x + 0.01
            || high.y > scene.size.y + 0.01
        {
            faults.push(format!("“{text}” at {:?} leaves {:?}", area.center, scene.size));
        }
        for &(other, beside, _) in &texts[..index] {
            let (apart, room) = (area.center - beside.center, (area.size + beside.size) * 0.5);
            if apart.x.abs() < room.x + GAP - 0.01 && apart.y.abs() < room.y + GAP - 0.01 {
                faults.push(format!("“{text}” meets “{other}” at {:?}", area.center));
            }
        }
    }
    faults
}
