//! Moving through a run: by hand, along the scrubber, and in playback.

use crate::present::step::{Phase, Step};
use serde::{Deserialize, Serialize};

/// How far one move goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Stride {
    #[default]
    Row,
    Phase,
    Vertex,
}

/// Seconds for a phase, and for the first rows of a table, in a short run at normal speed.
const PHASE_SECONDS: f64 = 1.5;
const ROW_SECONDS: f64 = 1.0;
/// Rows come twice as fast after this many, and ever faster, so that any table ends in time.
const QUICKENING: f64 = 7.0;
/// A run of more vertices plays faster in proportion.
const UNHURRIED_VERTICES: f64 = 4.5;

/// The steps of one cut.
#[derive(Clone, Copy)]
pub struct Shape {
    /// Whether there is a step for the projection.
    pub project: bool,
    /// How many rows get a step of their own.
    pub rows: usize,
    /// Whether a last step sums up what `reduce` did.
    pub done: bool,
    /// Playback lingers only on a table that loses a row.
    pub eventful: bool,
}

impl Shape {
    /// How many steps come before the rows.
    fn opening(self) -> usize {
        1 + usize::from(self.project)
    }

    fn len(self) -> usize {
        self.opening() + self.rows + usize::from(self.done)
    }

    /// The phase of the step with this index, or of the last step.
    fn phase(self, index: usize) -> Phase {
        let index = index.min(self.len() - 1);
        if index == 0 {
            Phase::Extend
        } else if index < self.opening() {
            Phase::Project
        } else if index < self.opening() + self.rows {
            Phase::Row(index - self.opening())
        } else {
            Phase::Done
        }
    }

    /// The index of the step that is nearest to this phase.
    fn index(self, phase: Phase) -> usize {
        let index = match phase {
            Phase::Extend => 0,
            Phase::Project => usize::from(self.project),
            Phase::Row(row) => row.saturating_add(self.opening()),
            Phase::Done => usize::MAX,
        };
        index.min(self.len() - 1)
    }

    /// When the step with this index begins. `len()` gives the whole duration.
    fn seconds_before(self, index: usize) -> f64 {
        let opening = self.opening();
        let rows = index.saturating_sub(opening).min(self.rows);
        let row_seconds = if self.eventful { ROW_SECONDS } else { ROW_SECONDS / 5.0 };
        (index - rows) as f64 * PHASE_SECONDS
            + row_seconds * QUICKENING * (rows as f64 / QUICKENING).atan()
    }

    /// Where a step ends on the scrubber, from 0 to 1.
    fn share_after(self, index: usize) -> f64 {
        let phases = (self.opening() + usize::from(self.len() > self.opening())) as f64;
        let opening = self.opening();
        let judging =
            (index + 1).saturating_sub(opening) as f64 / (self.len() - opening).max(1) as f64;
        ((index + 1).min(opening) as f64 + judging) / phases
    }

    /// The first index at which `reached` holds, or the last.
    fn first_where(self, reached: impl Fn(usize) -> bool) -> usize {
        let (mut low, mut high) = (0, self.len() - 1);
        while low < high {
            let middle = low.midpoint(high);
            if reached(middle) { high = middle } else { low = middle + 1 }
        }
        low
    }
}

/// What a timeline needs to know of a run.
pub trait Course {
    fn vertices(&self) -> usize;
    /// The last cut that is recorded.
    fn last_cut(&self) -> usize;
    fn is_over(&self) -> bool;
    fn shape(&self, cut: usize) -> Shape;
}

/// The recorded steps of a run, in order.
#[derive(Clone, Copy)]
pub struct Timeline<'a>(pub &'a dyn Course);

/// A place in playback, finer than a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Clock {
    cut: usize,
    seconds: f64,
}

impl Timeline<'_> {
    fn at(self, cut: usize, index: usize) -> Step {
        if cut == 0 { Step::Start } else { Step::At(cut, self.0.shape(cut).phase(index)) }
    }

    fn end_of(self, cut: usize) -> Step {
        self.at(cut, usize::MAX)
    }

    /// The latest step that is recorded.
    pub fn last(self) -> Step {
        if self.0.is_over() { Step::End } else { self.end_of(self.0.last_cut()) }
    }

    /// Whether the run goes on and has yet to reach this step.
    pub fn is_pending(self, step: Step) -> bool {
        !self.0.is_over() && step.cut(usize::MAX) > self.0.last_cut()
    }

    /// The recorded step that is nearest to `wanted`.
    pub fn clamp(self, wanted: Step) -> Step {
        match wanted {
            Step::Start => wanted,
            Step::At(cut, phase) if cut <= self.0.last_cut() => {
                self.at(cut, self.0.shape(cut).index(phase))
            }
            _ => self.last(),
        }
    }

    /// The step one stride on. At the edge of a run that goes on, it is still to be recorded.
    pub fn next(self, step: Step, stride: Stride) -> Step {
        match self.clamp(step) {
            Step::Start => self.enter(1, stride),
            Step::End => Step::End,
            step @ Step::At(cut, _) if step == self.end_of(cut) => self.enter(cut + 1, stride),
            Step::At(cut, phase) => {
                let following = self.at(cut, self.0.shape(cut).index(phase) + 1);
                match (stride, following) {
                    (Stride::Vertex, _) | (Stride::Phase, Step::At(_, Phase::Row(_))) => {
                        self.end_of(cut)
                    }
                    _ => following,
                }
            }
        }
    }

    /// The first step of a cut at which this stride stops.
    fn enter(self, cut: usize, stride: Stride) -> Step {
        let phase = if stride == Stride::Vertex { Phase::Done } else { Phase::Extend };
        let step = if cut > self.0.vertices() { Step::End } else { Step::At(cut, phase) };
        if self.is_pending(step) { step } else { self.clamp(step) }
    }

    /// The step one stride back.
    pub fn previous(self, step: Step, stride: Stride) -> Step {
        let (cut, index) = match self.clamp(step) {
            Step::Start => return Step::Start,
            Step::At(cut, phase) => (cut, self.0.shape(cut).index(phase)),
            Step::End => return self.end_of(self.0.last_cut()),
        };
        match stride {
            Stride::Row if index > 0 => self.at(cut, index - 1),
            Stride::Phase if index > 0 => {
                self.at(cut, (index - 1).min(self.0.shape(cut).project.into()))
            }
            _ => self.end_of(cut - 1),
        }
    }

    /// The steps from one to another, both included.
    pub fn steps(self, from: Step, to: Step, stride: Stride) -> impl Iterator<Item = Step> {
        let last = self.clamp(to);
        let next = move |&step: &Step| (step < last).then(|| self.next(step, stride).min(last));
        std::iter::successors(Some(self.clamp(from)), next)
    }

    /// Where a recorded step ends on the scrubber, from 0 to 1.
    pub fn position(self, step: Step) -> f64 {
        match step {
            Step::Start => 0.0,
            Step::At(cut, phase) => {
                let shape = self.0.shape(cut);
                ((cut - 1) as f64 + shape.share_after(shape.index(phase)))
                    / self.0.vertices() as f64
            }
            Step::End if self.0.vertices() == 0 => 1.0,
            Step::End => self.0.last_cut() as f64 / self.0.vertices() as f64,
        }
    }

    /// The step at a place on the scrubber, from 0 to 1.
    pub fn at_position(self, position: f64) -> Step {
        let place = position * self.0.vertices() as f64;
        match place.ceil() as usize {
            0 => Step::Start,
            cut if position >= 1.0 || cut > self.0.last_cut() => self.last(),
            cut => {
                let shape = self.0.shape(cut);
                let share = place - (cut - 1) as f64;
                self.at(cut, shape.first_where(|index| shape.share_after(index) >= share - 1e-9))
            }
        }
    }

    /// A clock on which a recorded step is about to give way to the next.
    pub fn clock(self, step: Step) -> Clock {
        let Step::At(cut, phase) = step else {
            return Clock { cut: if step == Step::Start { 1 } else { usize::MAX }, seconds: 0.0 };
        };
        let shape = self.0.shape(cut);
        Clock { cut, seconds: shape.seconds_before(shape.index(phase) + 1) }
    }

    /// How much faster this run plays than a short one.
    pub fn haste(self) -> f64 {
        (self.0.vertices() as f64 / UNHURRIED_VERTICES).max(1.0)
    }

    /// Lets time pass, and gives the step then on show. Playback waits for cuts still to come.
    pub fn play(self, clock: &mut Clock, seconds: f64) -> Step {
        clock.seconds += seconds * self.haste();
        while clock.cut <= self.0.last_cut() {
            let shape = self.0.shape(clock.cut);
            let duration = shape.seconds_before(shape.len());
            if clock.seconds < duration {
                let showing = |index| shape.seconds_before(index + 1) > clock.seconds;
                return self.at(clock.cut, shape.first_where(showing));
            }
            *clock = Clock { cut: clock.cut + 1, seconds: clock.seconds - duration };
        }
        clock.seconds = 0.0;
        self.last()
    }
}
