//! Shapes as they are drawn: projected, at the scale of a graph's drawing, and no finer than can be seen.

use super::borders::{Borders, Stretch};
use super::projection::Projection;
use super::rings::Shape;
use crate::graph::drawing::EDGE;
use crate::graph::plane::{Area, Point, point};
use crate::graph::polygon::{crossings, sides, signed_area, thinned};
use crate::graph::setting::{Border, Region};

/// Points closer than this go, in a plane where a usual region is one edge across.
const FINEST: f64 = EDGE / 250.0;
/// But a small region keeps about this many points across itself.
const POINTS_ACROSS: f64 = 40.0;
/// The level lines on which a region's anchor is looked for.
const LEVELS: u32 = 9;

pub fn drawn(
    shapes: &[Shape],
    borders: &Borders,
    projection: Projection,
) -> (Vec<Region>, Vec<Border>) {
    let rings_of = |shape: &Shape| {
        Vec::from_iter(shape.polygons.iter().flatten().map(|ring| projection.ring(ring)))
    };
    let projected = Vec::from_iter(shapes.iter().map(rings_of));
    let size = |rings: &Vec<Vec<Point>>| {
        rings.iter().map(|ring| signed_area(ring).abs()).sum::<f64>().sqrt()
    };
    let mut sizes = Vec::from_iter(projected.iter().map(size).filter(|&size| size > 0.0));
    sizes.sort_by(f64::total_cmp);
    let scale = sizes.get(sizes.len() / 2).map_or(1.0, |usual| EDGE / usual);
    let origin = projected.iter().flatten().flatten().next().copied().unwrap_or_default();
    let place = |at: Point| (at - origin) * scale;

    let mut lines = Vec::new();
    for (&between, stretches) in &borders.shared {
        let of_pair = chained(stretches.clone(), &projected[between[0]]).into_iter();
        lines.extend(
            of_pair
                .map(|line| Border { between, line: thinned(line.into_iter().map(place), FINEST) }),
        );
    }
    let region = |(shape, projected): (&Shape, Vec<Vec<Point>>)| {
        let own = shape.polygons.iter().flat_map(|polygon| polygon.iter().enumerate());
        let ring = |((index, ring), projected): ((usize, &Vec<Point>), _)| {
            let outline =
                Vec::from_iter(projection.outline(ring, projected).into_iter().map(place));
            let tolerance = FINEST.min(Area::around(&outline).size.length() / POINTS_ACROSS);
            let mut outline = thinned(outline.into_iter(), tolerance);
            if (signed_area(&outline) > 0.0) != (index == 0) {
                outline.reverse();
            }
            outline
        };
        region(own.zip(projected).map(ring).collect())
    };
    (shapes.iter().zip(projected).map(region).collect(), lines)
}

/// Stretches of one region's rings, joined where one begins at the end of another.
fn chained(mut stretches: Vec<Stretch>, rings: &[Vec<Point>]) -> Vec<Vec<Point>> {
    // A share is not negative, so its bits sort as it does.
    stretches.sort_by_cached_key(|stretch| (stretch.side, stretch.span[0].to_bits()));
    let mut lines: Vec<Vec<Point>> = Vec::new();
    for Stretch { side, span } in stretches {
        let ring = &rings[side.ring];
        let (from, to) = (ring[side.corner], ring[(side.corner + 1) % ring.len()]);
        let [start, end] = span.map(|share| from * (1.0 - share) + to * share);
        match lines.last_mut().filter(|line| line.last() == Some(&start)) {
            Some(line) => line.push(end),
            None => lines.push(vec![start, end]),
        }
    }
    lines
}

fn region(rings: Vec<Vec<Point>>) -> Region {
    let Area { center, size } = Area::around(&rings.concat());
    let largest = rings.iter().max_by(|one, other| signed_area(one).total_cmp(&signed_area(other)));
    let main = Area::around(largest.map_or(&[][..], Vec::as_slice));
    let room_at = |at: Point| {
        let all = rings.iter().flat_map(|ring| sides(ring));
        all.map(|(from, to)| at.distance_to_segment(from, to)).fold(f64::MAX, f64::min)
    };
    let (mut anchor, mut room, mut best) = (main.center, 0.0, 0.0);
    for level in 1..=LEVELS {
        let off_center = f64::from(level) / f64::from(LEVELS + 1) - 0.5;
        let y = main.center.y + off_center * main.size.y;
        let mut xs = Vec::from_iter(crossings(&rings, y));
        xs.sort_by(f64::total_cmp);
        let widest = xs
            .chunks_exact(2)
            .max_by(|one, other| (one[1] - one[0]).total_cmp(&(other[1] - other[0])));
        let Some(at) = widest.map(|inside| point(inside[0].midpoint(inside[1]), y)) else {
            continue;
        };
        // In a tall region many levels have the same room, and the middle one looks best.
        let clearance = room_at(at);
        let merit = clearance * (1.0 - 0.3 * off_center.abs());
        if merit > best {
            (anchor, room, best) = (at, clearance, merit);
        }
    }
    Region {
        rings,
        corners: [center - size * 0.5, center + size * 0.5],
        anchor: anchor.rounded(),
        room,
    }
}
