//! The tree of all merges, with the rows kept at each node. A large tree shows only its current piece.

use super::{
    Anchor, Ink, Item, Motion, SMALLEST_TEXT, Scene, Segment, Shape, fitted_label, text_width,
};
use crate::TreeStepper;
use crate::graph::plane::{Point, point};
use crate::graph::words::{compact, count};
use crate::present::step::Step;
use crate::present::story::Merge;
use std::collections::{BTreeMap, BTreeSet, VecDeque};

const RADIUS: f64 = 11.0;
const LEAST_PITCH: f64 = 25.0;
const WIDEST_PITCH: f64 = 90.0;
/// From one level to the next.
const LEAST_RISE: f64 = 22.0;
const STEEPEST_RISE: f64 = 44.0;
/// For the names under the leaves.
const FOOT: f64 = 26.0;
/// For the line that says what the numbers are.
const HEAD: f64 = 10.0;

pub struct Dendrogram<'a> {
    merge: Merge<'a>,
    stepper: &'a TreeStepper,
    size: Point,
    pitch: f64,
    /// The nodes whose children are drawn too.
    opened: BTreeSet<usize>,
    /// Each node that is drawn. The last is at the top.
    places: BTreeMap<usize, Point>,
}

impl<'a> Dendrogram<'a> {
    /// `None` until the run has a tree with a vertex.
    pub fn new(merge: Merge<'a>, size: Point) -> Option<Self> {
        let stepper = merge.run.stepper()?;
        let (tree, root) = (&stepper.tree, stepper.tree.nodes().checked_sub(1)?);
        let (room, focus) = (size.y - FOOT - RADIUS - HEAD, merge.node().unwrap_or(root));
        let (levels, most_ends) =
            (((room / LEAST_RISE) as usize).max(1), (size.x / LEAST_PITCH) as usize);
        let holds_focus =
            |node: usize| node >= focus && stepper.spans.has(node, stepper.part(focus)[0]);
        let ancestors = Vec::from_iter((focus..=root).filter(|&node| holds_focus(node)));
        let top =
            ancestors[if ancestors.len() <= levels { ancestors.len() - 1 } else { levels / 2 }];

        let (mut opened, mut waiting) = (BTreeSet::new(), VecDeque::from([(top, 0)]));
        while let Some((node, depth)) =
            waiting.pop_front().filter(|_| opened.len() + 2 <= most_ends)
        {
            for child in tree.children(node).filter(|_| depth < levels).into_iter().flatten() {
                opened.insert(node);
                if holds_focus(child) {
                    waiting.push_front((child, depth + 1))
                } else {
                    waiting.push_back((child, depth + 1))
                }
            }
        }
        let children = |&node: &usize| tree.children(node).into_iter().flatten();
        let mut ends = Vec::from_iter(
            opened.iter().flat_map(children).chain([top]).filter(|node| !opened.contains(node)),
        );
        ends.sort_by_cached_key(|&node| stepper.spans.ranges[node].start);
        let pitch = (size.x / ends.len() as f64).min(WIDEST_PITCH);
        let left = (size.x - pitch * (ends.len() - 1) as f64) / 2.0;
        // Until the last line, y counts levels from the bottom.
        let mut places = BTreeMap::from_iter(
            (0..)
                .zip(ends)
                .map(|(index, node)| (node, point(left + pitch * f64::from(index), 0.0))),
        );
        for &node in &opened {
            let [one, other] = tree.children(node)?.map(|child| places[&child]);
            places.insert(node, point((one.x + other.x) / 2.0, one.y.max(other.y) + 1.0));
        }
        let rise = (room / places[&top].y.max(1.0)).min(STEEPEST_RISE);
        places.values_mut().for_each(|at| at.y = size.y - FOOT - rise * at.y);
        Some(Self { merge, stepper, size, pitch, opened, places })
    }

    /// The step that finishes the merge at this point.
    pub fn step_under(&self, at: Point) -> Option<Step> {
        let (node, _) =
            self.places.iter().find(|&(_, &place)| (place - at).length() <= RADIUS + 3.0)?;
        Some(Step::done(node.checked_sub(self.stepper.tree.leaves())? + 1))
    }

    pub fn scene(&self) -> Scene {
        let mut items = Vec::from_iter(self.opened.iter().map(|&node| self.fork(node)));
        items.extend(self.places.iter().map(|(&node, &at)| self.node(node, at)));
        let (&top, &at) = self.places.last_key_value().expect("it has a node");
        let is_whole = self.places.len() == self.stepper.tree.nodes();
        let words =
            if is_whole { "rows kept in each part" } else { "rows kept, in a piece of the tree" };
        let note =
            Shape::text(point(4.0, 8.0), words, SMALLEST_TEXT, Ink::Muted).anchored(Anchor::Start);
        let is_clear = |place: &Point| {
            place.y > 16.0 + RADIUS || place.x > text_width(words, SMALLEST_TEXT) + 2.0 * RADIUS
        };
        items.extend(self.places.values().all(is_clear).then(|| Item::fixed("note", vec![note])));
        if top + 1 < self.stepper.tree.nodes() {
            items.insert(
                0,
                Item::fixed(
                    "above",
                    vec![Shape::line(point(at.x, 0.0), at, Ink::Line, 1.5).dashed()],
                ),
            );
        }
        Scene { size: self.size, items }
    }

    fn is_reached(&self, node: usize) -> bool {
        node < self.stepper.tree.leaves() + self.merge.begun()
    }

    fn fork(&self, node: usize) -> Item {
        let own = self.places[&node];
        let arm = |child: usize| {
            let (end, elbow) = (self.places[&child], point(self.places[&child].x, own.y));
            [Segment::Line(own, elbow), Segment::Line(elbow, end)]
        };
        let arms = self.stepper.tree.children(node).into_iter().flatten().flat_map(arm).collect();
        let ink = if self.is_reached(node) { Ink::Accent } else { Ink::Naive };
        Item::fixed(
            format!("fork {node}"),
            vec![Shape::path(arms, ink, if self.merge.node() == Some(node) { 3.2 } else { 1.5 })],
        )
    }

    fn node(&self, node: usize, at: Point) -> Item {
        let (graph, center) = (self.stepper.problem.layout().graph(), Point::default());
        let coloring = self.merge.run.coloring.as_ref().filter(|_| self.merge.step == Step::End);
        // At the end the nodes light up from the root down, and then the leaves take their colors.
        let (name, motion) = match coloring {
            Some(_) => ("colored", Motion::Enter(point(0.0, -8.0), 2.0 * at.y / self.size.y)),
            None => ("node", Motion::Still),
        };
        let item = |shapes| Item::new(format!("{name} {node}"), at, shapes).moving(motion);
        if self.stepper.tree.children(node).is_none() {
            let label = fitted_label(graph, node, SMALLEST_TEXT, self.pitch - 3.0);
            let is_telling = label == graph.label(node) || label.chars().count() > 3;
            let mut shapes = Vec::from_iter(
                is_telling.then(|| Shape::text(point(0.0, 17.0), label, SMALLEST_TEXT, Ink::Muted)),
            );
            shapes.extend(
                coloring.into_iter().flat_map(|colors| Shape::chip(center, 9.5, colors[node])),
            );
            return item(shapes).hinted(graph.label(node)).fact("data-leaf", graph.label(node));
        }
        let (fill, ink) = match self.is_reached(node) {
            _ if self.merge.node() == Some(node) => (Ink::Accent, Ink::Paper),
            true => (Ink::AccentSoft, Ink::Text),
            false => (Ink::Page, Ink::Muted),
        };
        let rows = self
            .stepper
            .tables
            .get(node)
            .map_or("–".to_owned(), |tables| compact(tables.kept.len() as f64));
        let half = point((text_width(&rows, SMALLEST_TEXT) / 2.0 + 3.0).max(RADIUS), RADIUS);
        let mut shapes = vec![Shape::rounded_box(center - half, half * 2.0, RADIUS).filled(fill)];
        // A number that would run into its neighbor's is left to the hint.
        let fits = self.opened.contains(&node) || 2.0 * half.x <= self.pitch;
        shapes.extend(fits.then(|| Shape::text(center, &rows, SMALLEST_TEXT, ink).bold()));
        shapes.extend(
            (!self.opened.contains(&node))
                .then(|| Shape::text(point(0.0, 18.0), "…", SMALLEST_TEXT, Ink::Muted)),
        );
        let hint = format!("{}, rows kept: {rows}", count(self.stepper.part(node).len(), "vertex"));
        item(shapes).hinted(hint).fact("data-node", node).fact("data-rows", rows)
    }
}
