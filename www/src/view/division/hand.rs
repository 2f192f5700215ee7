//! What a loop, a drag and a click do to the part or the tree.

use crate::state::{EditorAction, Gesture, PlaybackAction, View};
use crate::view::dispatch::Dispatch;
use crate::view::panning::Stroke;
use crate::view::widgets::toggled;
use chromacut::Vertex;
use chromacut::present::document::Edit;
use chromacut::present::plane::Point;
use chromacut::present::scene::graph::Lens;
use chromacut::present::step::Step;
use chromacut::present::story::Sight;
use chromacut::present::view::part;
use std::cell::RefCell;
use std::rc::Rc;
use yew::UseStateHandle;

#[derive(Clone)]
pub struct Hand {
    pub dispatch: Dispatch,
    pub is_part: bool,
    pub lens: Lens,
    /// The first of two parts that are to merge.
    pub picked: UseStateHandle<Option<Vertex>>,
    /// The last part that it has made.
    pub by_hand: Rc<RefCell<Option<Vec<Vertex>>>>,
    /// What a loop that is drawn with Shift adds to.
    pub kept: Rc<RefCell<Vec<Vertex>>>,
}

/// The nearest vertex within 60 degrees of a direction.
pub fn neighbor_towards(points: &[Point], from: Vertex, direction: Point) -> Option<Vertex> {
    let distance = |vertex: Vertex| {
        let step = points[vertex] - points[from];
        (step.dot(direction) > 0.5 * step.length())
            .then(|| (step.length() + step.cross(direction).abs(), vertex))
    };
    (0..points.len())
        .filter_map(distance)
        .min_by(|one, other| one.0.total_cmp(&other.0))
        .map(|found| found.1)
}

impl Hand {
    /// The region or the vertex at a point of the plane.
    pub fn vertex_at(&self, at: Point) -> Option<Vertex> {
        let state = self.dispatch.latest();
        match state.document().map().filter(|_| state.document().look.fade < 50) {
            Some(map) => map.region_at(at),
            None => {
                self.lens.vertex_under(state.document().points.as_ref()?, self.lens.to_view(at))
            }
        }
    }

    /// A click, or Enter.
    pub fn choose(&self, vertex: Option<Vertex>) {
        match (vertex, *self.picked) {
            (Some(vertex), _) if self.is_part => {
                self.dispatch.send(self.making(toggled(&self.part(), vertex)))
            }
            (Some(other), Some(one)) => self.merge(one, other),
            _ => self.picked.set(vertex),
        }
    }

    /// Says whether the stroke means anything. One that does not pans the view.
    pub fn follow(&self, &Stroke { ref points, is_adding, is_over }: &Stroke) -> bool {
        let Some((&first, &last)) = points.first().zip(points.last()) else {
            self.dispatch.send(EditorAction::AbandonGesture);
            return false;
        };
        if !self.is_part {
            let from = self.vertex_at(first);
            if let Some((one, other)) =
                from.zip(self.vertex_at(last)).filter(|_| is_over && points.len() > 1)
            {
                self.merge(one, other);
            }
            return from.is_some();
        }
        if points.len() == 1 {
            self.kept.replace(if is_adding { self.part() } else { Vec::new() });
            return true;
        }
        let enclosed = part::enclosed(&self.dispatch.latest().document().drawn_points(), points);
        let edit = self.making([&self.kept.borrow()[..], &enclosed].concat());
        self.dispatch.send(EditorAction::Amend(Gesture::Drag, edit));
        if is_over {
            // A loop around nothing is a slip of the hand.
            self.dispatch.send(if enclosed.is_empty() {
                EditorAction::AbandonGesture
            } else {
                EditorAction::EndGesture
            });
        }
        true
    }

    fn part(&self) -> Vec<Vertex> {
        part::inside(&self.dispatch.latest().staged(View::Part).subject()).to_vec()
    }

    fn making(&self, mut part: Vec<Vertex>) -> Edit {
        part.sort_unstable();
        part.dedup();
        self.by_hand.replace(Some(part.clone()));
        Edit::Part(Some(part))
    }

    /// Makes the two vertices' parts the next to merge, and shows that merge. At the end of a run, it
    /// begins a new tree.
    fn merge(&self, one: Vertex, other: Vertex) {
        self.picked.set(None);
        let state = self.dispatch.latest();
        let Sight::Merge(merge) = state.sight() else { return };
        let made = if merge.step == Step::End { 0 } else { merge.finished() };
        let (mut joins, mut is_one_part) = (Vec::new(), one == other);
        if let Some(stepper) = merge.run.stepper() {
            joins.extend(stepper.tree().joins().into_iter().take(made));
            let mut parts = (0..made).map(|index| stepper.part(stepper.tree().leaves() + index));
            is_one_part |= parts.any(|part| part.contains(&one) && part.contains(&other));
        }
        if !is_one_part {
            joins.push((one, other));
            self.dispatch.send(Edit::Joins(joins));
            self.dispatch.send(PlaybackAction::Advance(Step::done(made + 1)));
        }
    }
}
