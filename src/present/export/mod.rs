//! Steps as files that stand alone.

pub mod csv;
mod latex_text;
mod lesson;
mod poster;
mod svg;
mod tikz;

use crate::ReadError;
use crate::formats::Limits;
use crate::present::course::Visit;
use crate::present::document::Document;
use crate::present::placement;
use crate::present::scene::Theme;
use crate::present::step::Step;
use crate::present::story::{Run, Stride};
use crate::solve::dp::naive_count::CELLS_TO_DRAW;
use crate::solve::pace::Pace;
use crate::solve::task::Refusal;
use poster::Poster;
use serde::{Deserialize, Serialize};

const MOST_SLIDES: usize = 300;
/// TeX holds a whole picture in its fixed memory.
const MOST_TIKZ_EDGES: usize = 2_000;

/// Which file to write, and of which steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Export {
    Svg(Step, Theme),
    Tikz(Step, Theme),
    Beamer { from: Step, to: Step, stride: Stride, theme: Theme },
    Csv,
}

/// Why a file was not written.
#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error("the range is backwards: {0} comes after {1}")]
    Backwards(Step, Step),
    #[error("there is no cut {0}: the graph has {1} vertices")]
    NoSuchCut(usize, usize),
    #[error("that makes more than {MOST_SLIDES} slides; choose a shorter range or a longer stride")]
    TooManySlides,
    #[error("TeX cannot draw more than {MOST_TIKZ_EDGES} edges; export SVG instead")]
    TooManyEdges,
    #[error("the graph cannot be drawn, being {0}")]
    TooLarge(#[from] ReadError),
    #[error("a lesson has no table sizes")]
    NoSizes,
    #[error(transparent)]
    Budget(#[from] Refusal),
}

impl Export {
    /// Runs the document's algorithm, and returns the file's text.
    pub async fn write(self, document: &Document, pace: &Pace) -> Result<String, ExportError> {
        self.check(document)?;
        let run = Run::complete(document, CELLS_TO_DRAW, pace).await;
        let finished = || run.refusal().map_or(Ok(()), Err);
        let (from, to, stride, theme) = match self {
            Self::Svg(step, theme) | Self::Tikz(step, theme) => (step, step, Stride::Row, theme),
            Self::Beamer { from, to, stride, theme } => (from, to, stride, theme),
            Self::Csv => {
                finished()?;
                return Ok(csv::sizes(&run));
            }
        };
        let steps: Vec<_> = run.timeline().steps(from, to, stride).take(MOST_SLIDES + 1).collect();
        if steps.len() > MOST_SLIDES {
            return Err(ExportError::TooManySlides);
        }
        if steps.contains(&Step::End) {
            finished()?;
        }
        let points = match &document.points {
            Some(points) => points.to_vec(),
            None => placement::place(document.graph(), pace).await,
        };
        let mut posters = Vec::new();
        for step in steps {
            posters.push(Poster::new(&run, step, &document.title, &points, pace).await);
            pace.spend(usize::MAX).await;
        }
        Ok(match self {
            Self::Svg(..) => svg::file(&posters[0], theme),
            Self::Tikz(..) => tikz::page(&posters[0], theme),
            _ => tikz::beamer(&posters, theme),
        })
    }

    /// A picture is of the visited page, and slides are of its whole lesson.
    pub fn write_lesson(self, visit: &Visit) -> Result<String, ExportError> {
        match self {
            Self::Svg(_, theme) => Ok(svg::file(&lesson::poster(visit), theme)),
            Self::Tikz(_, theme) => Ok(tikz::page(&lesson::poster(visit), theme)),
            Self::Beamer { theme, .. } => {
                let posters: Vec<_> = lesson::all_pages(visit).iter().map(lesson::poster).collect();
                Ok(tikz::beamer(&posters, theme))
            }
            Self::Csv => Err(ExportError::NoSizes),
        }
    }

    fn check(self, document: &Document) -> Result<(), ExportError> {
        let vertices = document.graph().vertex_count();
        match self {
            Self::Csv => Ok(()),
            Self::Svg(Step::At(cut, _), _)
            | Self::Tikz(Step::At(cut, _), _)
            | Self::Beamer { from: Step::At(cut, _), .. }
                if cut > vertices =>
            {
                Err(ExportError::NoSuchCut(cut, vertices))
            }
            Self::Beamer { from, to, .. } if from > to => Err(ExportError::Backwards(from, to)),
            Self::Tikz(..) | Self::Beamer { .. }
                if document.graph().edge_count() > MOST_TIKZ_EDGES =>
            {
                Err(ExportError::TooManyEdges)
            }
            _ => Ok(Limits::DRAWN.check_size(document.graph())?),
        }
    }
}
