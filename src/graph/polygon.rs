//! Polygons, each given by its corners without the first one again at the end.

use super::plane::{Point, point};

pub fn sides<T: Copy>(corners: &[T]) -> impl Iterator<Item = (T, T)> + Clone {
    corners.iter().copied().zip(corners.iter().copied().cycle().skip(1))
}

/// Positive if the corners turn from the x axis towards the y axis.
pub fn signed_area(corners: &[Point]) -> f64 {
    let origin = corners.first().copied().unwrap_or_default();
    sides(corners).map(|(from, to)| (from - origin).cross(to - origin)).sum::<f64>() / 2.0
}

/// The x at which each side crosses a level line. Going along it, inside and outside take turns at them.
pub fn crossings(rings: &[Vec<Point>], y: f64) -> impl Iterator<Item = f64> {
    let all = rings.iter().flat_map(|ring| sides(ring));
    let crossing = all.filter(move |(from, to)| (from.y > y) != (to.y > y));
    crossing.map(move |(from, to)| from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y))
}

/// A corner, and a mark for the side that starts there.
pub type Corner<M> = (Point, M);

/// The part of a polygon where `beyond` is not positive. That must be linear. New sides get this mark.
pub fn clipped<M: Copy>(
    corners: &[Corner<M>],
    beyond: impl Fn(Point) -> f64,
    mark: M,
) -> Vec<Corner<M>> {
    let mut kept = Vec::new();
    for (from, to) in sides(corners) {
        let (start, end) = (beyond(from.0), beyond(to.0));
        let crossing = || from.0 + (to.0 - from.0) * (start / (start - end));
        match (start <= 0.0, end <= 0.0) {
            (true, true) => kept.push(from),
            (true, false) => kept.extend([from, (crossing(), mark)]),
            (false, true) => kept.push((crossing(), from.1)),
            (false, false) => {}
        }
    }
    kept
}

/// The part of a frame that is nearer to `own` than to any of the others: its Voronoi cell. Each side
/// is marked with the number of the place beyond it. The frame reaches from the origin to `size`.
pub fn cell(
    own: Point,
    others: impl Iterator<Item = (usize, Point)>,
    size: Point,
) -> Vec<Corner<Option<usize>>> {
    let frame = [Point::default(), point(size.x, 0.0), size, point(0.0, size.y)];
    let mut cell: Vec<_> = frame.map(|corner| (corner, None)).into();
    for (other, place) in others {
        // Positive on the other's side of the line halfway between the two.
        let beyond = |at: Point| (at - (own + place) * 0.5).dot(place - own);
        if cell.iter().any(|corner| beyond(corner.0) > 0.0) {
            cell = clipped(&cell, beyond, Some(other));
        }
    }
    cell
}

/// Without the points that lie within `tolerance` of the last one that stays. Both ends stay.
pub fn thinned(line: impl Iterator<Item = Point>, tolerance: f64) -> Vec<Point> {
    let (mut kept, mut passed) = (Vec::<Point>::new(), None);
    for at in line {
        let is_near = |last: &Point| (at - *last).dot(at - *last) < tolerance * tolerance;
        passed = kept.last().is_some_and(is_near).then_some(at);
        kept.extend(passed.is_none().then_some(at));
    }
    kept.extend(passed);
    kept
}

/// Whether a point is inside an odd number of the rings.
#[cfg(feature = "present")]
pub fn encloses(rings: &[Vec<Point>], at: Point) -> bool {
    crossings(rings, at.y).filter(|&x| x < at.x).count() % 2 == 1
}

/// By gift wrapping, in time O(points × corners).
#[cfg(feature = "present")]
pub fn convex_hull(points: Vec<Point>) -> Vec<Point> {
    let leftmost = points
        .iter()
        .copied()
        .min_by(|one, other| one.x.total_cmp(&other.x).then(one.y.total_cmp(&other.y)));
    let next = |&from: &Point| {
        let outermost = points.iter().copied().filter(|&at| at != from).reduce(|best, at| {
            let turn = (best - from).cross(at - from);
            let is_farther = turn.abs() < 1e-6 && (at - from).length() > (best - from).length();
            if turn <= -1e-6 || is_farther { at } else { best }
        });
        outermost.filter(|&at| Some(at) != leftmost)
    };
    std::iter::successors(leftmost, next).take(points.len()).collect()
}
