//! Views as files that stand alone.

mod binder;
mod error;
mod figures;
mod film;
pub mod gif;
mod latex_math;
mod latex_text;
mod lesson;
mod page;
pub mod poster;
mod pptx;
mod svg;
mod tikz;

pub use binder::Written;
pub use error::ExportError;
pub use film::Frame;

use crate::Graph;
use crate::formats::Limits;
use crate::present::course::{Place, Visit};
use crate::present::document::Document;
use crate::present::explain::{Combination, combine};
use crate::present::panel::Panel;
use crate::present::placement;
use crate::present::scene::{Paint, Theme};
use crate::present::step::Step;
use crate::present::story::{Route, Run, Sight, Stride, TreeRun};
use crate::present::view::{Steps, Studies, Subject, View, matrices};
use crate::solve::dp::naive_count::CELLS_TO_DRAW;
use crate::solve::pace::{Pace, unless};
use binder::Binder;
use error::{MOST_GIF_STEPS, MOST_SLIDES, MOST_TIKZ_EDGES};
use poster::{Formulas, Poster, Series};
use serde::{Deserialize, Serialize};
use std::cell::Cell;
use std::pin::pin;
use std::rc::Rc;

/// The line's faded bars and the first table tell of the cuts to come. Those get this much work, a few
/// hundredths of a second, which is enough for all the cuts of a small graph.
const LOOK_AHEAD_WORK: u64 = 10_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Kind {
    Svg,
    // It is drawn as SVG, for the caller to paint.
    Png,
    Tikz,
    Beamer,
    Pptx,
    Gif,
    Csv,
}

/// Which files to write, of which view, and of which steps.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Export {
    pub kind: Kind,
    pub view: View,
    /// What is known already, and is not to be worked out anew.
    pub studies: Studies,
    /// Whether TikZ sets labels such as `v_1` as mathematics.
    pub has_math_labels: bool,
    /// Whether it is of the whole course, and not of a graph or a lesson.
    pub is_of_course: bool,
    pub from: Step,
    pub to: Step,
    pub stride: Stride,
    pub theme: Theme,
    pub panels: Vec<Panel>,
}

/// Is told how many cuts or pictures are done, and of how many.
pub type OnProgress<'a> = &'a dyn Fn(usize, usize);

impl Kind {
    /// Whether each step is a file of its own.
    pub fn is_picture(self) -> bool {
        matches!(self, Self::Svg | Self::Png | Self::Tikz)
    }

    fn binder(self) -> Result<Binder, ExportError> {
        Ok(match self {
            Self::Svg | Self::Png => Binder::svg(),
            Self::Tikz => Binder::tikz(),
            Self::Beamer => Binder::Beamer(Vec::new()),
            Self::Pptx => Binder::Deck(Box::default()),
            Self::Gif => Binder::Film(Default::default()),
            Self::Csv => return Err(ExportError::NoSizes),
        })
    }
}

impl Export {
    /// Of one step of the run, in the light theme and with the usual panels.
    pub fn new(kind: Kind, step: Step) -> Self {
        Self {
            kind,
            view: View::default(),
            studies: Studies::default(),
            has_math_labels: false,
            is_of_course: false,
            from: step,
            to: step,
            stride: Stride::Row,
            theme: Theme::Light,
            panels: Panel::ON_A_SLIDE.to_vec(),
        }
    }

    /// Whether anything that it shows comes from the run.
    fn needs_run(&self) -> bool {
        let is_of_run = |&panel: &Panel| !self.view.has_use_for(panel) && panel != Panel::Controls;
        self.view.shows_run() || (self.kind != Kind::Csv && self.panels.iter().any(is_of_run))
    }

    /// Runs the document's algorithm, and draws the steps.
    pub async fn write(
        &self,
        document: &Document,
        pace: &Pace,
        progress: OnProgress<'_>,
    ) -> Result<Written, ExportError> {
        let mut run = Run::along(self.view.route(), document);
        self.compute(&mut run, pace, &|_, _| {}).await?;
        self.draw(document, &run, pace, progress).await
    }

    /// Takes a new run as far as this export needs it. `progress` counts cuts.
    pub async fn compute(
        &self,
        run: &mut Run,
        pace: &Pace,
        progress: OnProgress<'_>,
    ) -> Result<(), ExportError> {
        let graph = run.problem().layout().graph();
        let vertices = graph.vertex_count();
        match (self.kind, &*run) {
            // The sizes of a randomized run follow from its plan.
            (Kind::Csv, Run::Sums(_)) => return Ok(()),
            (Kind::Csv, _) => {}
            _ => self.check(graph)?,
        }
        if !self.needs_run() {
            return Ok(());
        }
        if self.view.route() != Route::Line {
            run.fill(CELLS_TO_DRAW, pace, |_| {}).await;
            return match run {
                Run::Tree(TreeRun { outcome: Some(Err(too_large)), .. }) => {
                    Err(too_large.clone().into())
                }
                _ => Ok(()),
            };
        }
        let needed = self.last_cut_needed();
        let done = Cell::new(0);
        let mut filling = pin!(run.fill(CELLS_TO_DRAW, pace, |cuts| {
            done.set(cuts);
            progress(cuts, needed.min(vertices));
        }));
        let is_complete = unless(|| done.get() >= needed, filling.as_mut()).await.is_some();
        let looks_ahead = self.panels.contains(&Panel::Layout) || self.from == Step::Start;
        if !is_complete && looks_ahead {
            pace.within(LOOK_AHEAD_WORK, filling).await;
        }
        Ok(())
    }

    /// `usize::MAX` for the end of the run.
    fn last_cut_needed(&self) -> usize {
        let [first, last] = [self.from, self.to].map(|step| step.cut(usize::MAX));
        // Each cut has a step, so the cuts after these would only make too many.
        let enough_to_refuse = first.saturating_add(MOST_SLIDES + 1);
        if self.kind == Kind::Csv { usize::MAX } else { last.min(enough_to_refuse) }
    }

    /// Draws the steps of a run that [`Self::compute`] has taken far enough. `progress` counts them.
    pub async fn draw(
        &self,
        document: &Document,
        run: &Run,
        pace: &Pace,
        progress: OnProgress<'_>,
    ) -> Result<Written, ExportError> {
        let steps = if self.kind == Kind::Csv { vec![self.to] } else { self.steps(run)? };
        if self.needs_run() && (self.kind == Kind::Csv || steps.contains(&Step::End)) {
            run.refusal().map_or(Ok(()), Err)?;
        }
        let mut studies = self.studies.clone();
        self.study(document, steps[0], &mut studies, pace).await;
        if self.kind == Kind::Csv {
            let (paint, studies) = (&Paint::default(), &studies);
            let subject = Subject { document, run, step: self.to, paint, studies };
            return Ok(Written::Text((self.view.entry().data)(&subject)));
        }

        let mut document = document.clone();
        let is_drawn =
            matches!(self.view, View::Coloring | View::Drawing | View::Part | View::Tree);
        if document.points.is_none() && (is_drawn || self.panels.contains(&Panel::Graph)) {
            document.points = Some(placement::place(document.layout(), pace).await.into());
        }
        let formulas = Rc::new(self.formulas(document.graph()));
        let series = Series::new(self.view, &document, run, &studies, &self.panels, &steps);
        let mut binder = self.kind.binder()?;
        for (done, &step) in steps.iter().enumerate() {
            progress(done, steps.len());
            let combination = combination(run.at(step), pace).await;
            self.study(&document, step, &mut studies, pace).await;
            let poster = series.poster(step, &studies, combination.as_ref());
            binder.add(Poster { formulas: formulas.clone(), ..poster }, self.theme)?;
            // Lets the caller cancel.
            pace.spend(usize::MAX).await;
        }
        binder.finish(self.theme)
    }

    async fn study(&self, document: &Document, step: Step, studies: &mut Studies, pace: &Pace) {
        if let Some(study) = self.view.entry().study {
            study(document, step.cut(document.graph().vertex_count()), studies, pace).await;
        }
    }

    fn formulas(&self, graph: &Graph) -> Formulas {
        let labels = graph.vertices().map(|vertex| graph.label(vertex));
        let formula = |label: &str| Some((label.to_owned(), latex_math::formula(label)?));
        labels.filter(|_| self.has_math_labels).filter_map(formula).collect()
    }

    /// A picture is of the visited page, and slides are of its whole lesson.
    pub fn write_lesson(&self, visit: &Visit) -> Result<Written, ExportError> {
        let pages =
            if self.kind.is_picture() { vec![visit.clone()] } else { lesson::all_pages(visit) };
        let mut binder = self.kind.binder()?;
        pages.iter().try_for_each(|page| binder.add(lesson::poster(page), self.theme))?;
        binder.finish(self.theme)
    }

    /// The main way of the course: each page with its question, and then its answer.
    pub async fn write_course(
        &self,
        pace: &Pace,
        progress: OnProgress<'_>,
    ) -> Result<Written, ExportError> {
        let pages = Vec::from_iter(Place::main_way().filter_map(Visit::new));
        let mut binder = self.kind.binder()?;
        for (done, page) in pages.iter().enumerate() {
            progress(done, pages.len());
            binder.add(lesson::poster(page), self.theme)?;
            binder.add(lesson::answer_poster(page), self.theme)?;
            // Lets the caller cancel.
            pace.spend(usize::MAX).await;
        }
        binder.finish(self.theme)
    }

    /// One step of a run that is at hand, as SVG.
    pub fn preview(
        &self,
        document: &Document,
        run: &Run,
        step: Step,
        combination: Option<&Combination>,
    ) -> String {
        let series = Series::new(self.view, document, run, &self.studies, &self.panels, &[step]);
        svg::file(&series.poster(step, &self.studies, combination), self.theme)
    }

    pub fn preview_lesson(&self, visit: &Visit) -> String {
        svg::file(&lesson::poster(visit), self.theme)
    }

    /// The steps of the range, unless they are too many.
    pub fn steps(&self, run: &Run) -> Result<Vec<Step>, ExportError> {
        let (most, refusal) = match self.kind {
            Kind::Gif => (MOST_GIF_STEPS, ExportError::TooLong),
            _ => (MOST_SLIDES, ExportError::TooManySlides),
        };
        let steps: Vec<_> = self.each_step(run).take(most + 1).collect();
        if steps.len() > most { Err(refusal) } else { Ok(steps) }
    }

    /// The steps of the range that look different.
    pub fn each_step<'a>(&self, run: &'a Run) -> Box<dyn Iterator<Item = Step> + 'a> {
        let cut = |step| matrices::cut_at(run.problem().layout(), step);
        match self.view.entry().steps {
            Steps::None if !self.needs_run() => Box::new([self.from].into_iter()),
            Steps::Cuts if !self.needs_run() => {
                Box::new((cut(self.from)..=cut(self.to)).map(Step::done))
            }
            _ => Box::new(run.timeline().steps(self.from, self.to, self.stride)),
        }
    }

    fn check(&self, graph: &Graph) -> Result<(), ExportError> {
        let is_tex = matches!(self.kind, Kind::Tikz | Kind::Beamer);
        match self.from {
            Step::At(cut, _) if cut > graph.vertex_count() => {
                Err(ExportError::NoSuchCut(cut, graph.vertex_count()))
            }
            from if from > self.to => Err(ExportError::Backwards(from, self.to)),
            _ if self.panels.iter().all(|&panel| panel == Panel::Controls) => {
                Err(ExportError::NoPanel)
            }
            _ if is_tex && graph.edge_count() > MOST_TIKZ_EDGES => Err(ExportError::TooManyEdges),
            _ => Ok(Limits::DRAWN.check_size(graph)?),
        }
    }
}

async fn combination(sight: Sight<'_>, pace: &Pace) -> Option<Combination> {
    let moment = sight.moment()?;
    let (rows, pruned) = moment.judged_rows()?;
    combine(&moment.trace.problem, &moment.tables().cut, &rows, pruned, pace).await
}
