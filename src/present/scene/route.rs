//! An edge that would pass through a third vertex bends around it.

use super::Segment;
use crate::graph::plane::{Point, point};
use std::ops::Range;

/// From a disc's rim to an edge that passes it.
const CLEARANCE: f64 = 3.0;

/// The way from one vertex to another among `discs` of this radius, which may include both.
pub fn route(from: Point, to: Point, discs: &[Point], radius: f64) -> Segment {
    let (straight, wanted) = (Segment::Line(from, to), radius + CLEARANCE);
    let length = (to - from).length();
    // No bend gets around a disc that overlaps an end.
    let is_third =
        |disc: &Point| (*disc - from).length() > wanted && (*disc - to).length() > wanted;
    let is_near =
        |disc: &Point, reach: f64| disc.distance_to_segment(from, to) < reach && is_third(disc);
    if !discs.iter().any(|disc| is_near(disc, wanted)) {
        return straight;
    }
    // Longer edges bend further, so that those along one line stay apart.
    let step = wanted + 0.07 * length;
    let is_within_reach = |disc: &Point| is_near(disc, 2.2 * step + wanted);
    let near: Vec<_> = discs.iter().copied().filter(is_within_reach).collect();
    let normal = point(to.y - from.y, from.x - to.x) * (1.0 / length);
    let mut best = (clearance(straight, &near, 0.0..wanted), straight);
    for aside in [0.6, -0.6, 1.0, -1.0, 1.5, -1.5, 2.2, -2.2] {
        let way = Segment::Bend(from, (from + to) * 0.5 + normal * (2.0 * aside * step), to);
        match clearance(way, &near, best.0..wanted) {
            clear if clear >= wanted => return way,
            clear if clear > best.0 => best = (clear, way),
            _ => {}
        }
    }
    best.1
}

/// How far a way stays from the discs' centers. A dense graph asks this thousands of times a frame, so
/// it is exact only within `of_interest`.
fn clearance(way: Segment, discs: &[Point], of_interest: Range<f64>) -> f64 {
    let mut least = of_interest.end;
    for (from, to) in way.corners().zip(way.corners().skip(1)) {
        let (left, right) = (from.x.min(to.x) - least, from.x.max(to.x) + least);
        let (top, bottom) = (from.y.min(to.y) - least, from.y.max(to.y) + least);
        for disc in discs {
            if left < disc.x && disc.x < right && top < disc.y && disc.y < bottom {
                least = least.min(disc.distance_to_segment(from, to));
            }
        }
        if least <= of_interest.start {
            break;
        }
    }
    least
}
