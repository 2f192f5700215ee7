//! The cut on the drawing itself. Each vertex owns the points that are nearest to it, so the done side
//! is a region, and every crossing edge passes through that region's border.

use super::{Form, Ink, Item, Segment, Shape};
use crate::graph::plane::Point;
use crate::graph::polygon::{cell, sides};

/// The border takes time quadratic in the vertices. More than these get a halo each instead.
const MOST_VERTICES: usize = 400;

/// The shade of the done side, and the cut's line. `places` are in a view of this size.
pub fn items(places: &[Point], is_done: &[bool], radius: f64, size: Point) -> Vec<Item> {
    let done = (0..places.len()).filter(|&vertex| is_done[vertex]);
    if places.len() > MOST_VERTICES {
        let halos = done.map(|vertex| Segment::dot(places[vertex])).collect();
        return vec![Item::fixed("shade", vec![Shape::path(halos, Ink::AccentSoft, 5.0 * radius)])];
    }
    let regions: Vec<_> =
        done.map(|vertex| cell(places[vertex], places.iter().copied().enumerate(), size)).collect();
    let border = regions.iter().flat_map(|region| sides(region)).filter_map(|(from, to)| {
        from.1.filter(|&beyond| !is_done[beyond]).map(|_| Segment::Line(from.0, to.0))
    });
    let line = Shape::path(border.collect(), Ink::Accent, 2.0).dashed();
    let outlines = regions.iter().map(|region| region.iter().map(|corner| corner.0).collect());
    let shade = Shape::new(Form::Polygons(outlines.collect())).filled(Ink::Wash);
    vec![Item::fixed("shade", vec![shade]), Item::fixed("cut line", vec![line])]
}

#[test]
fn the_cut_runs_halfway_between_the_two_sides() {
    use crate::graph::plane::point;
    let places = [point(20.0, 20.0), point(20.0, 80.0), point(60.0, 20.0), point(60.0, 80.0)];
    let items = items(&places, &[true, true, false, false], 5.0, point(100.0, 100.0));
    let Form::Path(line) = &items[1].shapes[0].form else { unreachable!() };
    let ends = || line.iter().flat_map(|side| side.corners());
    assert!(ends().all(|end| (end.x - 40.0).abs() < 1e-9), "{line:?}");
    let length: f64 = line.iter().map(|side| (side.at(1.0) - side.at(0.0)).length()).sum();
    assert!((length - 100.0).abs() < 1e-9, "{length}");
}
