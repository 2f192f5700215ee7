//! The run of the current document, as far as the worker has come.

use crate::state::Shown;
use crate::work::{Extent, Forecast, Question, Reply};
use chromacut::Algorithm;
use chromacut::present::document::Document;
use chromacut::present::step::Step;
use chromacut::present::story::{Route, Run, Timeline};
use chromacut::present::words::{grouped, memory};
use std::rc::Rc;

pub const USUAL_MEGABYTES: u32 = 256;
/// The worker and the page each hold the tables, in 32-bit memories.
pub const MOST_MEGABYTES: u32 = 1024;

#[derive(Clone)]
pub struct Computation {
    pub route: Route,
    run: Rc<Run>,
    /// What that run was asked.
    asked: Question,
    /// The run before an edit, on show until the worker's first answer so that nothing flickers.
    stale: Option<Rc<Run>>,
    pub cancelled: bool,
    /// `Some` if the tables may not fit.
    pub forecast: Option<Forecast>,
    pub extent: Extent,
    /// Whether the run has ended after its first cuts.
    pub is_short: bool,
    /// Whether the app is yet to choose the run. Until then none is started.
    pub awaits_choice: bool,
    /// The algorithm that was asked for, while the run is the app's own choice.
    pub replaced: Option<Algorithm>,
    /// Whether the user has closed the line about this run.
    pub is_notice_closed: bool,
    /// The memory budget.
    pub megabytes: u32,
}

#[derive(Clone, Copy, Debug)]
pub enum ComputationAction {
    Cancel,
    CloseNotice,
    /// Runs again, with this memory budget in MB.
    Rerun(u32),
    /// Runs again, this far.
    Extent(Extent),
}

impl Computation {
    pub fn new(document: &Document) -> Self {
        Self {
            route: Route::Line,
            run: Rc::new(Run::new(document)),
            asked: Question::posed_by(document, USUAL_MEGABYTES),
            stale: None,
            cancelled: false,
            forecast: None,
            extent: Extent::Whole,
            is_short: false,
            awaits_choice: false,
            replaced: None,
            is_notice_closed: false,
            megabytes: USUAL_MEGABYTES,
        }
    }

    /// The current document's run, even while a stale one is on show.
    pub fn run(&self) -> &Run {
        &self.run
    }

    pub fn shown_run(&self) -> &Rc<Run> {
        self.stale.as_ref().unwrap_or(&self.run)
    }

    pub fn shown_at(&self, step: Step) -> Shown {
        Shown { run: self.shown_run().clone(), step, is_stale: self.is_stale(), setting: None }
    }

    /// The steps of the run that is on show.
    pub fn timeline(&self) -> Timeline<'_> {
        self.shown_run().timeline()
    }

    /// Whether the run on show is that of the document before the last edit.
    pub fn is_stale(&self) -> bool {
        self.stale.is_some()
    }

    pub fn is_over(&self) -> bool {
        self.run.timeline().0.is_over()
    }

    pub fn is_computing(&self) -> bool {
        !self.is_over() && !self.cancelled && !self.is_short
    }

    pub fn apply(&mut self, action: ComputationAction, document: &Document) {
        match action {
            ComputationAction::Cancel => self.cancelled = true,
            ComputationAction::CloseNotice => self.is_notice_closed = true,
            ComputationAction::Rerun(megabytes) => {
                self.megabytes = megabytes.min(MOST_MEGABYTES);
                self.restart(document);
            }
            ComputationAction::Extent(extent) => {
                self.extent = extent;
                self.restart(document);
            }
        }
    }

    /// Starts over if the document now asks something else, and says whether it did.
    pub fn follow(&mut self, document: &Document, is_same_graph: bool) -> bool {
        if self.asked == Question::along(self.route, document, self.megabytes) {
            return false;
        }
        self.replaced = self.replaced.filter(|_| self.route != Route::Line && is_same_graph);
        let shown = self.shown_run().clone();
        self.restart(document);
        let is_same_kind = std::mem::discriminant(&*shown) == std::mem::discriminant(&*self.run);
        // A run that is refused at once gets no reply to wait for.
        if is_same_graph
            && is_same_kind
            && !self.is_over()
            && (!self.awaits_choice || self.route != Route::Line)
        {
            self.stale = Some(shown);
        }
        true
    }

    pub fn take_route(&mut self, route: Route, document: &Document) {
        self.route = route;
        self.restart(document);
    }

    fn restart(&mut self, document: &Document) {
        self.asked = Question::along(self.route, document, self.megabytes);
        self.run = Rc::new(Run::along(self.route, &self.asked.document()));
        self.stale = None;
        self.cancelled = false;
        self.forecast = None;
        self.is_short = false;
        self.is_notice_closed = false;
    }

    /// Such as "the tables could need 969 MB, and pass the budget of 256 MB at cut 8".
    pub fn forecast_in_words(&self) -> Option<String> {
        let Forecast { bytes, overflow, .. } = self.forecast?;
        let (need, budget) = (memory(bytes), grouped(self.megabytes));
        let cut = overflow.cut;
        Some(format!(
            "the tables may not fit in {budget} MB from cut {cut} on, and could need {need}"
        ))
    }

    /// Why the run has ended before its verdict. One that ran out of memory says so itself.
    pub fn stop_in_words(&self) -> Option<String> {
        let why = match self.forecast_in_words() {
            _ if self.is_over() || self.is_computing() || self.route != Route::Line => return None,
            Some(forecast) if self.is_short => forecast,
            _ => "it was cancelled".to_owned(),
        };
        let course = self.run.timeline().0;
        Some(format!(
            "This run ends after cut {} of {}: {why}.",
            course.last_cut(),
            course.vertices()
        ))
    }

    /// Adds one of the worker's replies to the run.
    pub fn record(&mut self, reply: Reply) {
        match (Rc::make_mut(&mut self.run), reply) {
            (_, Reply::Forecast(forecast)) => return self.forecast = Some(forecast),
            // These sizes are no steps to show, so the stale run stays.
            (Run::Rows(trace), Reply::NaiveSize(size)) => return trace.naive_sizes.push(size),
            (Run::Rows(trace), Reply::PaperSize(size)) => return trace.paper_sizes.push(size),
            (Run::Rows(trace), Reply::Tables(tables)) => trace.push(tables),
            (Run::Rows(trace), Reply::Finished(outcome)) => trace.outcome = Some(outcome),
            (Run::Sums(recording), Reply::Summing(progress)) => recording.note(progress),
            (Run::Sums(recording), Reply::Summed(outcome)) => recording.outcome = Some(outcome),
            (Run::Part(run), Reply::Part(news)) => run.note(news),
            (Run::Tree(run), Reply::Tree(news)) => run.note(news),
            (_, Reply::StoppedShort) => self.is_short = true,
            _ => {}
        }
        self.stale = None;
    }

    /// Gives up on the run, since the worker has died.
    pub fn break_off(&mut self) {
        self.stale = None;
        self.cancelled = true;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::fixtures::{prism, replies_to};
    use crate::work::Job;
    use chromacut::present::document::Edit;

    fn finish(computation: &mut Computation) {
        for reply in replies_to(Job::Run(computation.asked.clone(), computation.extent)) {
            computation.record(reply);
        }
    }

    #[test]
    fn the_old_run_stays_on_show_until_the_new_one_answers() {
        let mut computation = Computation::new(&prism());
        finish(&mut computation);
        assert!(computation.follow(&prism().edited(&Edit::Colors(5)).unwrap(), true));
        computation.record(Reply::NaiveSize(5));
        assert_eq!(computation.shown_run().problem().colors(), 4);
        finish(&mut computation);
        assert_eq!(computation.shown_run().problem().colors(), 5);
    }

    #[test]
    fn a_new_title_restarts_nothing() {
        let retitled = prism().edited(&Edit::Title("Mine".into())).unwrap();
        assert!(!Computation::new(&prism()).follow(&retitled, true));
    }

    #[test]
    fn a_rerun_undoes_a_cancellation_within_the_largest_budget() {
        let mut computation = Computation::new(&prism());
        computation.apply(ComputationAction::Cancel, &prism());
        assert!(!computation.is_computing());
        computation.apply(ComputationAction::Rerun(u32::MAX), &prism());
        assert!(computation.is_computing());
        assert_eq!(computation.megabytes, MOST_MEGABYTES);
    }

    #[test]
    fn what_a_component_holds_differs_once_the_run_has_grown() {
        let mut computation = Computation::new(&prism());
        let held = computation.shown_at(Step::End);
        assert!(held == computation.shown_at(Step::End));
        finish(&mut computation);
        assert!(held != computation.shown_at(Step::End));
    }
}
