//! The state says which jobs it wants. One that it stops wanting is cancelled, and its late
//! replies are ignored, so no stale result can reach the screen.

use crate::state::parts::computation::USUAL_MEGABYTES;
use crate::state::{Aim, Dialog, Search, State, View};
use crate::work::{Job, JobId, Question};
use chromacut::internal::dp::Randomized;
use chromacut::present::document::Document;
use chromacut::present::explain::MOST_SEARCHED_COLUMNS;
use chromacut::present::explain::sweep::Growing;
use chromacut::present::story::Route;
use chromacut::present::view::matrices;
use chromacut::{Problem, Pruning};

/// A combination of more kept rows than this is slow to find and too wide to follow.
const MOST_ROWS_TO_COMBINE: usize = 64;

impl State {
    pub(super) fn plan_jobs(&mut self) {
        self.follow_route();
        self.follow_graph();
        for dropped in self.jobs.replace(self.wanted_jobs()) {
            self.findings.forget(&dropped);
        }
    }

    fn wanted_jobs(&self) -> Vec<Job> {
        let mut jobs = Vec::new();
        if let Some((file, _)) = &self.sources.reading {
            jobs.push(Job::Open { file: file.clone(), is_embedded: self.options.embedded });
        }
        if self.screen.dialog == Some(Dialog::Readings) {
            jobs.extend(self.sources.previewed.clone().map(Job::Preview));
        }
        if self.seeks_answer() {
            let searches = self.inquiry.searches(self.colors()).into_iter();
            jobs.extend(searches.map(|ask| Job::Inquire(self.inquiry.subject.clone(), ask)));
            jobs.extend(self.job_for_the_excerpt());
            jobs.extend(self.job_for_evening_out());
        }
        // While it is dragged or searched, a document changes faster than it could be written.
        if self.is_packed_by_worker() && !self.editor.is_moving() && !self.awaits_first_coloring() {
            jobs.push(Job::Pack(self.document().as_linked()));
        }
        if self.document().points.is_none() {
            jobs.push(Job::Place(self.papers_question()));
        }
        if !self.computation.cancelled {
            jobs.extend(self.job_for_the_choice());
            jobs.extend(self.jobs_for_the_run());
        }
        if let Some(search) = &self.editor.search {
            jobs.push(match search.aim {
                // The search builds no tables, so a new budget should not restart it.
                Aim::Objective(objective) => {
                    Job::Order(Question::posed_by(&search.start, USUAL_MEGABYTES), objective)
                }
                Aim::Memory => {
                    Job::Slim(Question::posed_by(&search.start, self.computation.megabytes))
                }
            });
        }
        if let Some(export) = self.exports.running.clone() {
            let question = Question::with_drawing(self.document(), self.computation.megabytes);
            jobs.push(match &self.lesson {
                _ if export.is_of_course => Job::ExportCourse(export),
                Some(visit) => Job::ExportLesson(visit.clone(), export),
                None => Job::Export(question, export),
            });
        }
        if !self.computation.is_stale() {
            jobs.extend(self.job_for_the_explanation());
        }
        jobs.extend(self.job_for_the_stage());
        jobs
    }

    /// Packing a large map takes the worker a while, and the viewer waits for its colors.
    fn awaits_first_coloring(&self) -> bool {
        let is_searching = self.seeks_answer() && !self.inquiry.searches(self.colors()).is_empty();
        is_searching && self.inquiry.bounds.is_none() && self.document().setting.is_some()
    }

    /// Where no tables are on show, the run leaves the processor to drags, answers and plots. An
    /// embed's run goes on, since its page is told of each step.
    pub fn held_jobs(&self) -> Vec<JobId> {
        let is_unseen =
            !self.asks_for_run() && !self.options.embedded && self.screen.dialog.is_none();
        let is_of_run =
            |job: &Job| matches!(job, Job::Run(..) | Job::CountNaive(_) | Job::CountPaper(_));
        self.jobs.iter().filter(|(_, job)| is_unseen && is_of_run(job)).map(|(id, _)| *id).collect()
    }

    /// The run, and the counts of larger tables to show beside it.
    fn jobs_for_the_run(&self) -> Vec<Job> {
        if self.route() != Route::Line {
            return self.jobs_off_the_line();
        }
        if self.computation.awaits_choice {
            return Vec::new();
        }
        let mut jobs = vec![Job::Run(self.question(), self.computation.extent)];
        if self.is_randomized() {
            return jobs;
        }
        let pruning = self.document().problem.pruning();
        if pruning != Pruning::Naive {
            jobs.push(Job::CountNaive(self.question()));
        }
        if pruning == Pruning::TwoSided {
            jobs.push(Job::CountPaper(self.papers_question()));
        }
        jobs
    }

    fn job_for_the_explanation(&self) -> Option<Job> {
        let moment = self.moment()?;
        let question = self.deterministic_question(moment.trace.problem.clone());
        if let Some(game) = &self.game {
            if game.search != Search::Running {
                return None;
            }
            let tables = moment.trace.at(game.cut);
            let candidates = tables.candidates.clone();
            let standing = game.challenge.standing(tables);
            return Some(Job::FindOrphan { question, cut: game.cut, candidates, standing });
        }
        let (kept_before, is_kept) = match moment.tables().kept_index(moment.current_row()?) {
            Ok(index) => (index, true),
            Err(index) => (index, false),
        };
        // A long combination is worth the wait only for a row that the user has stopped at.
        let is_too_wide = is_kept && kept_before > MOST_SEARCHED_COLUMNS;
        if is_too_wide || (kept_before > MOST_ROWS_TO_COMBINE && self.playback.playing) {
            return None;
        }
        let (rows, pruned) = moment.judged_rows()?;
        Some(Job::Combine { question, cut: moment.cut(), rows, pruned })
    }

    fn job_for_the_stage(&self) -> Option<Job> {
        let megabytes = self.computation.megabytes;
        match self.view() {
            View::Coloring
            | View::Layout
            | View::Drawing
            | View::Bags
            | View::Part
            | View::Tree => None,
            View::Compare => {
                let own = self.document().randomized.clone();
                let randomized = Randomized { form: None, seed: Some(1), ..own };
                let problem = self.papers_question().problem();
                let document = Document { problem, randomized, ..self.document().clone() };
                Some(Job::Compare(Question::along(Route::Tree, &document, megabytes)))
            }
            View::Matrices => {
                let cut = matrices::cut_at(self.document().layout(), self.sight().step());
                Some(Job::Ranks(self.papers_question(), cut))
            }
            View::Growth => {
                // The same job for every q that the chart covers.
                let colors = *Growing::Colors.range(&self.document().problem).end();
                let problem = self.papers_question().problem().with_colors(colors).ok()?;
                Some(Job::Sweep(Growing::Colors, self.deterministic_question(problem)))
            }
            View::Grids => Some(Job::Sweep(Growing::Grid, self.papers_question())),
        }
    }

    pub(super) fn question(&self) -> Question {
        Question::posed_by(self.document(), self.computation.megabytes)
    }

    /// The question for the paper's `reduce`, which stays the same when another algorithm is chosen.
    fn papers_question(&self) -> Question {
        self.deterministic_question(self.document().problem.clone().with_pruning(Pruning::Reduce))
    }

    fn deterministic_question(&self, problem: Problem) -> Question {
        Question::new(problem, Randomized::default(), self.computation.megabytes)
    }
}
