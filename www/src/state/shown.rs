//! A run at one step, as a value that a component can hold.

use chromacut::present::setting::Setting;
use chromacut::present::step::Step;
use chromacut::present::story::{BagMoment, Moment, Run, Sight};
use std::rc::Rc;

/// The run and the step that are on show. It is cheap to clone and to compare.
#[derive(Clone)]
pub struct Shown {
    pub run: Rc<Run>,
    pub step: Step,
    /// Whether the run is that of the document before the last edit.
    pub is_stale: bool,
    /// The map or timetable whose words the sentences use.
    pub setting: Option<Setting>,
}

impl Shown {
    pub fn sight(&self) -> Sight<'_> {
        self.run.at(self.step).in_words(Setting::words(self.setting.as_ref()))
    }

    /// `None` unless the run is deterministic.
    pub fn moment(&self) -> Option<Moment<'_>> {
        self.sight().moment()
    }

    /// `None` unless the run is randomized.
    pub fn bag_moment(&self) -> Option<BagMoment<'_>> {
        match self.sight() {
            Sight::Sums(moment) => Some(moment),
            _ => None,
        }
    }
}

/// A shared run is copied before it changes, so its address stands for its content.
impl PartialEq for Shown {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.run, &other.run)
            && self.step == other.step
            && self.is_stale == other.is_stale
            && self.setting == other.setting
    }
}
