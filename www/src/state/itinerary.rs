//! The steps that a slide deck takes an embed through, by name.

use super::{Action, PlaybackAction, State};
use chromacut::present::course::Place;
use chromacut::present::step::Step;

/// A longer range goes from the last but one of these straight to its end.
pub const MOST_STEPS: usize = 1000;
const PAGE: &str = "page-";

impl State {
    /// `None` until the run has reached them all.
    pub fn steps_from(&self, first: Step, first_page: usize) -> Option<Vec<String>> {
        if let Some(visit) = &self.lesson {
            let numbers = Place::all_in(visit.place().lesson).map(|place| place.index + 1);
            let pages = numbers.skip_while(|&number| number != first_page);
            return Some(pages.map(|page| format!("{PAGE}{page}")).collect());
        }
        // A deck's clicks would step past the quiz's question.
        if self.quiz.is_some() {
            return Some(vec![self.step().to_string()]);
        }
        let (timeline, to) = (self.computation.timeline(), self.options.to);
        let first = first.clamp(self.options.from, to);
        let mut steps: Vec<_> =
            timeline.steps(first, to, self.options.stride).take(MOST_STEPS).collect();
        let is_awaited = self.computation.is_computing() && timeline.is_pending(to);
        if steps.len() == MOST_STEPS {
            steps[MOST_STEPS - 1] = to;
        } else if is_awaited {
            return None;
        }
        Some(steps.iter().map(Step::to_string).collect())
    }

    /// What shows the step or the page of this name. One stride forwards, the rows move into place.
    pub fn going_to(&self, name: &str) -> Result<Action, String> {
        if let Some((visit, number)) = self.lesson.as_ref().zip(name.strip_prefix(PAGE)) {
            let lesson = visit.place().lesson;
            let index = (0..lesson.pages.len()).find(|index| (index + 1).to_string() == number);
            let index = index.ok_or_else(|| format!("the lesson has no page {number}"))?;
            return Ok(Action::Learn(Some(Place { lesson, index })));
        }
        let step = name.parse()?;
        let is_next = step == self.computation.timeline().next(self.step(), self.playback.stride);
        Ok(if is_next { PlaybackAction::Advance(step) } else { PlaybackAction::Seek(step) }.into())
    }
}
