//! The cut on the drawing itself. Each vertex owns the points that are nearest to it, so the done side
//! is a region, and every crossing edge passes through that region's border.

use super::{Form, Ink, Item, Segment, Shape};
use crate::graph::plane::{Point, point};

/// The border takes time quadratic in the vertices. More than these get a halo each instead.
const MOST_VERTICES: usize = 400;

/// A corner of a vertex's region, and the vertex beyond the side that starts there.
type Corner = (Point, Option<usize>);

/// The shade of the done side, and the cut's line. `places` are in a view of this size.
pub fn items(places: &[Point], is_done: &[bool], radius: f64, size: Point) -> Vec<Item> {
    let done = (0..places.len()).filter(|&vertex| is_done[vertex]);
    if places.len() > MOST_VERTICES {
        let halos = done.map(|vertex| Segment::dot(places[vertex])).collect();
        return vec![Item::fixed("shade", vec![Shape::path(halos, Ink::AccentSoft, 5.0 * radius)])];
    }
    let regions: Vec<_> = done.map(|vertex| region(places, vertex, size)).collect();
    let border = regions.iter().flat_map(|region| sides(region)).filter_map(|(from, to)| {
        from.1.filter(|&beyond| !is_done[beyond]).map(|_| Segment::Line(from.0, to.0))
    });
    let line = Shape::path(border.collect(), Ink::Accent, 2.0).dashed();
    let outlines = regions.iter().map(|region| region.iter().map(|corner| corner.0).collect());
    let shade = Shape::new(Form::Polygons(outlines.collect())).filled(Ink::Wash);
    vec![Item::fixed("shade", vec![shade]), Item::fixed("cut line", vec![line])]
}

fn sides(region: &[Corner]) -> impl Iterator<Item = (Corner, Corner)> {
    region.iter().copied().zip(region.iter().copied().cycle().skip(1))
}

/// The part of the view that is nearer to this vertex than to any other: its Voronoi cell.
fn region(places: &[Point], vertex: usize, size: Point) -> Vec<Corner> {
    let frame = [Point::default(), point(size.x, 0.0), size, point(0.0, size.y)];
    let mut region: Vec<Corner> = frame.map(|corner| (corner, None)).into();
    let own = places[vertex];
    for (other, &place) in places.iter().enumerate() {
        // Positive on the other vertex's side of the line halfway between the two.
        let beyond = |at: Point| (at - (own + place) * 0.5).dot(place - own);
        if region.iter().all(|corner| beyond(corner.0) <= 0.0) {
            continue;
        }
        let mut clipped = Vec::new();
        for (from, to) in sides(&region) {
            let (start, end) = (beyond(from.0), beyond(to.0));
            let crossing = || from.0 + (to.0 - from.0) * (start / (start - end));
            match (start <= 0.0, end <= 0.0) {
                (true, true) => clipped.push(from),
                (true, false) => clipped.extend([from, (crossing(), Some(other))]),
                (false, true) => clipped.push((crossing(), from.1)),
                (false, false) => {}
            }
        }
        region = clipped;
    }
    region
}

#[test]
fn the_cut_runs_halfway_between_the_two_sides() {
    let places = [point(20.0, 20.0), point(20.0, 80.0), point(60.0, 20.0), point(60.0, 80.0)];
    let items = items(&places, &[true, true, false, false], 5.0, point(100.0, 100.0));
    let Form::Path(line) = &items[1].shapes[0].form else { unreachable!() };
    let ends = || line.iter().flat_map(|side| side.corners());
    assert!(ends().all(|end| (end.x - 40.0).abs() < 1e-9), "{line:?}");
    let length: f64 = line.iter().map(|side| (side.at(1.0) - side.at(0.0)).length()).sum();
    assert!((length - 100.0).abs() < 1e-9, "{length}");
}
