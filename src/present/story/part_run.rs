//! `reduce` on one part: its three numbers, its table, and what is said of them.

use super::Span::Strong;
use super::timeline::{Course, Shape};
use super::{Moment, Sentence, Timeline, say};
use crate::graph::setting::Words;
use crate::graph::words::{compact, count};
use crate::present::label::listed;
use crate::present::step::{Phase, Step};
use crate::solve::dp::forecast::left_bound;
use crate::solve::pace::Pace;
use crate::solve::part::{PartLine, PartTable, proposals};
use crate::solve::trace::Trace;
use crate::{Color, Endpoint, MAX_COLORS, Problem, Vertex};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::pin::pin;
use std::sync::Arc;

/// These keep a small part's numbers within a few hundredths of a second.
const CELLS_TO_COUNT: usize = 400_000;
const MOST_ROWS_TO_LIST: u64 = 12_000;
const LISTING_BYTES: u64 = 2 << 20;
const WORK_AT_ONCE: u64 = 2_000_000;
/// A few seconds, after which a table counts as too large.
const MOST_WORK: u64 = 1_000_000_000;
const MOST_BYTES: u64 = 64 << 20;
/// A part that prunes is also shown with so many colors.
const MANY_COLORS: Color = 10;

/// What is known of a part before its table. `None` is too many to count.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PartCounts {
    pub inside: Vec<Vertex>,
    pub boundary: Vec<Endpoint>,
    pub colorings: Option<f64>,
    /// Of those that differ on the boundary.
    pub differing: Option<u64>,
    /// A larger number of colors at which rows are pruned, and how many differ then.
    pub with_more: Option<(Color, u64)>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum PartNews {
    /// Comes only where the table takes a while.
    Counted(PartCounts),
    /// With no table, if that is too large.
    Done(PartCounts, Option<Box<PartTable>>),
}

#[derive(Clone)]
pub struct PartRun {
    pub problem: Problem,
    /// The part that was asked for.
    asked: Option<Arc<[Vertex]>>,
    pub counts: Option<PartCounts>,
    /// A line with the part first, of which only the cut after the part is recorded.
    pub trace: Option<Trace>,
    pub is_listed: bool,
    pub is_over: bool,
}

/// One step of a [`PartRun`]. The run has one cut, whose steps are its rows.
#[derive(Clone, Copy)]
pub struct PartMoment<'a> {
    pub run: &'a PartRun,
    pub step: Step,
    pub words: Words<'a>,
}

impl PartRun {
    pub fn new(problem: Problem, asked: Option<Arc<[Vertex]>>) -> Self {
        Self { problem, asked, counts: None, trace: None, is_listed: false, is_over: false }
    }

    pub async fn compute(&self, pace: &Pace, mut report: impl FnMut(PartNews)) {
        let problem =
            self.problem.clone().with_memory_budget(self.problem.memory_budget.min(MOST_BYTES));
        let inside = match &self.asked {
            Some(inside) => inside.to_vec(),
            None => {
                proposals::good_parts(&problem, pace).await.into_iter().next().unwrap_or_default()
            }
        };
        let line = PartLine::new(&problem, &inside, pace).await;
        let mut counts = PartCounts {
            boundary: problem
                .layout()
                .graph()
                .boundary(&BTreeSet::from_iter(inside.iter().copied())),
            inside,
            colorings: line.colorings(CELLS_TO_COUNT, pace).await,
            differing: line.differing(problem.colors(), CELLS_TO_COUNT, pace).await,
            with_more: None,
        };
        counts.with_more = with_more_colors(&problem, &line, &counts, pace).await;
        let can_be_listed = counts.differing.is_some_and(|rows| rows <= MOST_ROWS_TO_LIST);
        let mut table = pin!(line.table(if can_be_listed { LISTING_BYTES } else { 0 }, pace));
        let mut outcome = pace.within(WORK_AT_ONCE, table.as_mut()).await;
        if outcome.is_none() {
            report(PartNews::Counted(counts.clone()));
            outcome = pace.within(MOST_WORK, table).await;
        }
        report(PartNews::Done(counts, outcome.and_then(Result::ok).map(Box::new)));
    }

    pub fn note(&mut self, news: PartNews) {
        let (counts, table) = match news {
            PartNews::Counted(counts) => return self.counts = Some(counts),
            PartNews::Done(counts, table) => (counts, table),
        };
        let (layout, inside) = (self.problem.layout(), &counts.inside);
        let outside =
            layout.graph().vertices().filter(|vertex| inside.binary_search(vertex).is_err());
        let part_first = layout.reordered(inside.iter().copied().chain(outside).collect());
        let problem =
            self.problem.clone().with_layout(part_first.expect("it has each vertex once"));
        self.is_listed = table.as_ref().is_some_and(|table| table.is_listed);
        self.trace = table
            .map(|table| Trace::of_part(problem, table.tables, table.witnesses, counts.differing));
        (self.counts, self.is_over) = (Some(counts), true);
    }

    /// How many rows there are before and after pruning, once the table is there.
    pub fn rows(&self) -> Option<[usize; 2]> {
        let trace = self.trace.as_ref()?;
        let tables = trace.at(trace.last_cut());
        Some([tables.candidates.len(), tables.kept.len()])
    }

    /// How many rows are enough. Where nothing can be pruned, that takes no table.
    pub fn enough(&self) -> Option<u64> {
        let kept = self.rows().map(|[_, kept]| kept as u64);
        let unprunable =
            self.counts.as_ref().filter(|counts| counts.has_too_few_colors(&self.problem));
        kept.or(unprunable.and_then(|counts| counts.differing))
    }
}

/// Ten colors for a part that prunes, and else the fewest at which it is sure to.
async fn with_more_colors(
    problem: &Problem,
    line: &PartLine,
    counts: &PartCounts,
    pace: &Pace,
) -> Option<(Color, u64)> {
    let (own, prunes) =
        (problem.colors(), counts.differing? as f64 > left_bound(problem, &counts.boundary));
    let first = if prunes { MANY_COLORS.max(2 * own) } else { own + 1 };
    let widest = counts.boundary.iter().map(|end| end.degree).max()?;
    for colors in (first..=MAX_COLORS).take(widest + 3) {
        let differing = line.differing(colors, CELLS_TO_COUNT / 8, pace).await?;
        if differing as f64
            > left_bound(&problem.clone().with_colors(colors).ok()?, &counts.boundary)
        {
            return Some((colors, differing));
        }
    }
    None
}

impl PartCounts {
    pub fn crossing(&self) -> usize {
        self.boundary.iter().map(|end| end.degree).sum()
    }

    /// Whether L has a column for every coloring of the boundary.
    fn has_too_few_colors(&self, problem: &Problem) -> bool {
        self.boundary.iter().all(|end| end.degree + 1 >= problem.colors().into())
    }
}

impl Course for PartRun {
    fn vertices(&self) -> usize {
        1
    }

    fn last_cut(&self) -> usize {
        usize::from(self.is_over)
    }

    fn is_over(&self) -> bool {
        self.is_over
    }

    fn shape(&self, _: usize) -> Shape {
        let rows = self.rows().filter(|_| self.is_listed).map_or(0, |[candidates, _]| candidates);
        Shape { project: false, rows, done: false, eventful: true }
    }
}

impl<'a> PartMoment<'a> {
    pub fn new(run: &'a PartRun, wanted: Step) -> Self {
        Self { run, step: Timeline(run).clamp(wanted), words: Words::GRAPH }
    }

    /// The same step as one of a line, unless the table has no rows to show.
    pub fn on_line(self) -> Option<Moment<'a>> {
        let trace = self.run.trace.as_ref().filter(|trace| trace.last_cut() > 0)?;
        let phase = match self.step {
            Step::At(_, Phase::Row(row)) => Phase::Row(row),
            Step::Start | Step::At(..) if self.run.is_listed => Phase::Project,
            _ => Phase::Done,
        };
        (self.run.rows()?[0] > 0).then_some(Moment {
            trace,
            step: Step::At(trace.last_cut(), phase),
            words: self.words,
        })
    }

    pub fn narration(self) -> Sentence {
        let (problem, graph) = (&self.run.problem, self.run.problem.layout().graph());
        let Some(counts) = &self.run.counts else {
            return say!["Counting the colorings of the part…"];
        };
        let Words { whole, edge, color, .. } = self.words;
        let colors = count(problem.colors().into(), color);
        let all = counts
            .colorings
            .map_or("its colorings".to_owned(), |all| format!("the {}", compact(all)));
        let names = Strong(listed(graph, counts.boundary.iter().map(|end| end.vertex)));
        match (self.step, self.run.enough()) {
            _ if counts.inside.is_empty() => {
                say!["Draw a loop around some of the drawing, or click to choose a part."]
            }
            (_, Some(0)) if counts.colorings == Some(0.0) || self.on_line().is_none() => {
                say![
                    Strong("No:".into()),
                    format!(" this part alone cannot be colored with {colors}.")
                ]
            }
            _ if counts.boundary.is_empty() && self.run.is_over => {
                say![format!(
                    "No {edge} leads out of this part, so any one of its colorings is enough."
                )]
            }
            (Step::At(_, Phase::Row(_)), _) => {
                self.on_line().map(Moment::narration).unwrap_or_default().of_part()
            }
            (Step::Start, _) if self.run.is_listed => {
                say![
                    format!("The rest of the {whole} sees only the {} of ", self.words.colors()),
                    names,
                    "."
                ]
            }
            (Step::At(..), _) if self.run.is_listed => {
                say![
                    Strong("reduce".into()),
                    " goes through the rows, and keeps those that no earlier ones stand in for."
                ]
            }
            (_, Some(0)) => say![
                Strong("No:".into()),
                format!(" no coloring of this part leaves its neighbors a {color}.")
            ],
            _ if counts.has_too_few_colors(problem) => {
                let edges = count(usize::from(problem.colors()) - 1, edge);
                say![
                    "Nothing can be pruned: each of ",
                    names,
                    format!(
                        " has {edges} or more that leave, and those can rule out all but one of {colors}."
                    ),
                ]
            }
            (_, Some(enough)) if counts.differing == Some(enough) => {
                let rows = count(enough as usize, "row");
                say![format!(
                    "Nothing is pruned: of the {rows}, none is a combination of the others."
                )]
            }
            (_, Some(enough)) => say![
                format!("However the rest is colored: if any of {all} fits, one of these "),
                Strong(compact(enough as f64)),
                " does.",
            ],
            (_, None) => {
                let most = compact(left_bound(problem, &counts.boundary));
                say![
                    format!("{} leave this part, so at most ", count(counts.crossing(), edge)),
                    Strong(most),
                    " of its colorings are needed."
                ]
            }
        }
    }
}
