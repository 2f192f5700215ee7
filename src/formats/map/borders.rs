//! Which stretches of their outlines the regions share. A corner is none. Time O(n log n) in the points.
//!
//! Most sides have an exact twin in the neighbor. The others are looked up in an R-tree, for a side that
//! runs along them within a hairline.

use super::rings::Shape;
use crate::Vertex;
use crate::graph::plane::{Area, Point};
use crate::graph::polygon::sides;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{RTree, RTreeObject};
use std::collections::{BTreeMap, BTreeSet, HashMap};

/// The widest gap that still counts as a border, against the size of a usual region.
const HAIRLINE: f64 = 5e-4;
/// Sides that are not twins must run together for this many hairlines, or else they are a corner.
const SHORTEST_STRETCH: f64 = 10.0;
/// A side with more twins than this belongs to shapes that lie on top of each other.
const MOST_TWINS: usize = 16;

/// The side of a ring that starts at one of its corners.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Side {
    pub region: Vertex,
    /// Among all the rings of the region.
    pub ring: usize,
    pub corner: usize,
}

/// A part of a side that another region shares.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub side: Side,
    /// Where it begins and ends, as shares of the side.
    pub span: [f64; 2],
}

#[derive(Default)]
pub struct Borders {
    /// For each pair of neighbors, the earlier first, the stretches of the earlier one's outline.
    pub shared: BTreeMap<[Vertex; 2], Vec<Stretch>>,
    /// The pairs that do not quite touch.
    pub across_gaps: Vec<[Vertex; 2]>,
    /// The pairs whose outlines cross, and which share no border.
    pub overlapping: BTreeSet<[Vertex; 2]>,
}

type Placed = (Side, Point, Point);

pub fn find(shapes: &[Shape]) -> Borders {
    let mut all: Vec<Placed> = Vec::new();
    for (region, shape) in shapes.iter().enumerate() {
        for (ring, corners) in shape.polygons.iter().flatten().enumerate() {
            let placed = sides(corners).enumerate().filter(|(_, (from, to))| from != to);
            all.extend(
                placed.map(|(corner, (from, to))| (Side { region, ring, corner }, from, to)),
            );
        }
    }
    let mut borders = Borders::default();
    let single = borders.add_twins(&all);
    borders.add_near(&single, HAIRLINE * usual_size(shapes));
    borders.overlapping.retain(|pair| !borders.shared.contains_key(pair));
    borders
}

fn usual_size(shapes: &[Shape]) -> f64 {
    let size = |shape: &Shape| {
        let outlines = shape.polygons.iter().map(|polygon| Area::around(&polygon[0]).size);
        outlines.map(|size| size.x.min(size.y)).fold(0.0, f64::max)
    };
    let mut sizes = Vec::from_iter(shapes.iter().map(size));
    sizes.sort_by(f64::total_cmp);
    sizes.get(sizes.len() / 2).copied().unwrap_or(0.0)
}

impl Borders {
    /// Returns the sides that have no twin.
    fn add_twins(&mut self, all: &[Placed]) -> Vec<Placed> {
        // Adding zero turns -0 into 0.
        let bits = |at: Point| [at.x + 0.0, at.y + 0.0].map(f64::to_bits);
        let mut latest = HashMap::with_capacity(all.len());
        let (mut earlier, mut has_twin) = (Vec::new(), vec![false; all.len()]);
        for (index, &(side, from, to)) in all.iter().enumerate() {
            let (from, to) = (bits(from), bits(to));
            earlier.push(latest.insert((from.min(to), from.max(to)), index));
            for twin in
                std::iter::successors(earlier[index], |&twin| earlier[twin]).take(MOST_TWINS)
            {
                let (own, other) = (all[twin].0, side.region);
                if own.region != other {
                    let stretches = self.shared.entry([own.region, other]).or_default();
                    stretches.push(Stretch { side: own, span: [0.0, 1.0] });
                }
                (has_twin[index], has_twin[twin]) = (true, true);
            }
        }
        all.iter().zip(has_twin).filter(|(_, has_twin)| !has_twin).map(|(&side, _)| side).collect()
    }

    fn add_near(&mut self, single: &[Placed], hairline: f64) {
        let boxed = |(index, &(_, from, to)): (usize, &Placed)| {
            let low = [from.x.min(to.x), from.y.min(to.y)].map(|at| at - hairline);
            let high = [from.x.max(to.x), from.y.max(to.y)].map(|at| at + hairline);
            GeomWithData::new(Rectangle::from_corners(low, high), index)
        };
        let tree = RTree::bulk_load(single.iter().enumerate().map(boxed).collect());
        // For each pair its stretches, their length, and the narrowest gap.
        let mut near = BTreeMap::<[Vertex; 2], (Vec<Stretch>, f64, f64)>::new();
        for own in tree.iter() {
            let (side, from, to) = single[own.data];
            for other in tree.locate_in_envelope_intersecting(own.envelope()) {
                let (beside, start, end) = single[other.data];
                if side.region < beside.region && cross([from, to], [start, end], hairline) {
                    self.overlapping.insert([side.region, beside.region]);
                }
                let shared =
                    (side.region < beside.region).then(|| alongside([from, to], [start, end]));
                let Some((span, gap)) = shared.flatten().filter(|&(_, gap)| gap <= hairline) else {
                    continue;
                };
                let pair =
                    near.entry([side.region, beside.region]).or_insert((Vec::new(), 0.0, gap));
                pair.0.push(Stretch { side, span });
                pair.1 += (span[1] - span[0]) * (to - from).length();
                pair.2 = pair.2.min(gap);
            }
        }
        for (pair, (stretches, length, gap)) in near {
            // Where the sides lie on one line, but for rounding, a far shorter stretch is a border.
            let touches = gap < 1e-6 * hairline;
            let is_known = self.shared.contains_key(&pair);
            if is_known || length > hairline * if touches { 1e-3 } else { SHORTEST_STRETCH } {
                self.across_gaps.extend((!is_known && !touches).then_some(pair));
                self.shared.entry(pair).or_default().extend(stretches);
            }
        }
    }
}

/// Whether each of two sides reaches past the other by more than a hairline.
fn cross(one: [Point; 2], other: [Point; 2], hairline: f64) -> bool {
    let parts = |[from, to]: [Point; 2], ends: [Point; 2]| {
        let [first, second] = ends.map(|at| (to - from).cross(at - from) / (to - from).length());
        first.min(second) < -hairline && first.max(second) > hairline
    };
    // Such a side jumps the antimeridian, and does not run across the world.
    let jumps = |[from, to]: [Point; 2]| from.x.min(to.x) < -170.0 && from.x.max(to.x) > 170.0;
    parts(one, other) && parts(other, one) && !jumps(one) && !jumps(other)
}

/// The part of one side that another runs along, as shares of it, and how far apart they get there.
fn alongside([from, to]: [Point; 2], other: [Point; 2]) -> Option<([f64; 2], f64)> {
    let length = (to - from).length();
    let direction = (to - from) * (1.0 / length);
    let [start, end] = other.map(|at| (at - from).dot(direction));
    let [start_aside, end_aside] = other.map(|at| direction.cross(at - from));
    let span = [start.min(end).max(0.0), start.max(end).min(length)];
    let aside =
        |along: f64| start_aside + (end_aside - start_aside) * (along - start) / (end - start);
    let gap = aside(span[0]).abs().max(aside(span[1]).abs());
    (span[0] < span[1]).then(|| (span.map(|along| along / length), gap))
}
