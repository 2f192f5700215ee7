//! Steps as files that stand alone.

mod binder;
pub mod csv;
mod error;
mod figures;
mod film;
pub mod gif;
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
use crate::present::course::Visit;
use crate::present::document::Document;
use crate::present::explain::{Combination, combine};
use crate::present::panel::Panel;
use crate::present::placement;
use crate::present::scene::Theme;
use crate::present::step::Step;
use crate::present::story::{Run, Sight, Stride};
use crate::solve::dp::naive_count::CELLS_TO_DRAW;
use crate::solve::pace::{Pace, unless};
use binder::Binder;
use error::{MOST_GIF_STEPS, MOST_SLIDES, MOST_TIKZ_EDGES};
use poster::Series;
use serde::{Deserialize, Serialize};
use std::cell::Cell;
use std::pin::pin;

/// The line has faded bars for the cuts to come. They get this much work, a few hundredths of a
/// second, which is enough for all the cuts of a small graph.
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

/// Which files to write, and of which steps.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Export {
    pub kind: Kind,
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
    /// Of one step, in the light theme and with the usual panels.
    pub fn new(kind: Kind, step: Step) -> Self {
        let panels = Panel::ON_A_SLIDE.to_vec();
        Self { kind, from: step, to: step, stride: Stride::Row, theme: Theme::Light, panels }
    }

    /// Runs the document's algorithm, and draws the steps.
    pub async fn write(
        &self,
        document: &Document,
        pace: &Pace,
        progress: OnProgress<'_>,
    ) -> Result<Written, ExportError> {
        let mut run = Run::new(document);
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
            (Kind::Csv, Run::Rows(_)) => {}
            _ => self.check(graph)?,
        }
        let needed = self.last_cut_needed();
        let done = Cell::new(0);
        let mut filling = pin!(run.fill(CELLS_TO_DRAW, pace, |cuts| {
            done.set(cuts);
            progress(cuts, needed.min(vertices));
        }));
        let is_complete = unless(|| done.get() >= needed, filling.as_mut()).await.is_some();
        if !is_complete && self.panels.contains(&Panel::Layout) {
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
        let finished = || run.refusal().map_or(Ok(()), Err);
        if self.kind == Kind::Csv {
            finished()?;
            return Ok(Written::Text(csv::sizes(run)));
        }
        let steps = self.steps(run)?;
        if steps.contains(&Step::End) {
            finished()?;
        }
        let points = match document.points.is_none() && self.panels.contains(&Panel::Graph) {
            true => placement::place(document.layout(), pace).await.into(),
            false => document.drawn_points(),
        };
        let series = Series::new(run, &document.title, &points, &self.panels, &steps);
        let mut binder = self.kind.binder()?;
        for (done, &step) in steps.iter().enumerate() {
            progress(done, steps.len());
            let combination = combination(run.at(step), pace).await;
            binder.add(series.poster(step, combination.as_ref()), self.theme)?;
            // Lets the caller cancel.
            pace.spend(usize::MAX).await;
        }
        binder.finish(self.theme)
    }

    /// A picture is of the visited page, and slides are of its whole lesson.
    pub fn write_lesson(&self, visit: &Visit) -> Result<Written, ExportError> {
        let pages =
            if self.kind.is_picture() { vec![visit.clone()] } else { lesson::all_pages(visit) };
        let mut binder = self.kind.binder()?;
        pages.iter().try_for_each(|page| binder.add(lesson::poster(page), self.theme))?;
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
        let points = document.drawn_points();
        let series = Series::new(run, &document.title, &points, &self.panels, &[step]);
        svg::file(&series.poster(step, combination), self.theme)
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
        let steps: Vec<_> =
            run.timeline().steps(self.from, self.to, self.stride).take(most + 1).collect();
        if steps.len() > most { Err(refusal) } else { Ok(steps) }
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
    let Sight::Rows(moment) = sight else { return None };
    let (rows, pruned) = moment.judged_rows()?;
    combine(&moment.trace.problem, &moment.tables().cut, &rows, pruned, pace).await
}
