//! What the table holds at one step.

use super::Timeline;
use crate::graph::setting::Words;
use crate::present::step::{Phase, Step};
use crate::solve::dp::{CutTables, Table};
use crate::solve::trace::Trace;
use crate::{Color, Layout, Verdict, Vertex};

/// One step of a deterministic run.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub trace: &'a Trace,
    /// Always a recorded step.
    pub step: Step,
    /// What its sentences call the graph's parts.
    pub words: Words<'a>,
}

/// Which rows are on show, each with the cut whose tables hold them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Frame {
    Extended(usize),
    /// With how many of them `reduce` has judged.
    Candidates(usize, usize),
    Kept(usize),
    /// The kept rows, none of which leaves the next vertex a color.
    DeadEnds(usize),
    /// After a "yes", the row behind the coloring at each cut, from the last back to the first.
    Witness,
}

/// What has become of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Plain,
    Waiting,
    Kept,
    Pruned,
    DeadEnd,
}

impl Status {
    /// The word that stands beside the row, if any.
    pub fn word(self) -> &'static str {
        match self {
            Self::Plain | Self::Waiting => "",
            Self::Kept => "kept",
            Self::Pruned => "pruned",
            Self::DeadEnd => "dead end",
        }
    }
}

impl<'a> Moment<'a> {
    /// The recorded step that is nearest to `wanted`.
    pub fn new(trace: &'a Trace, wanted: Step) -> Self {
        Self { trace, step: Timeline(trace).clamp(wanted), words: Words::GRAPH }
    }

    pub fn layout(self) -> &'a Layout {
        self.trace.problem.layout()
    }

    /// Where the cut stands.
    pub fn cut(self) -> usize {
        self.step.cut(self.trace.last_cut())
    }

    /// Which rows this step shows.
    pub fn frame(self) -> Frame {
        let cut = self.cut();
        match (self.step, &self.trace.outcome) {
            _ if self.trace.at(cut).candidates.is_empty() => Frame::DeadEnds(cut - 1),
            (Step::At(_, Phase::Extend), _) => Frame::Extended(cut),
            (Step::At(_, Phase::Project), _) => Frame::Candidates(cut, 0),
            (Step::At(_, Phase::Row(row)), _) => Frame::Candidates(cut, row + 1),
            (Step::End, Some(Ok(Verdict::Colorable(_)))) if cut > 0 => Frame::Witness,
            // Two-sided `reduce` can prune every row.
            _ if self.trace.at(cut).kept.is_empty() => Frame::Candidates(cut, usize::MAX),
            _ => Frame::Kept(cut),
        }
    }

    /// The tables that the frame's rows come from.
    pub fn tables(self) -> &'a CutTables {
        match self.frame() {
            Frame::DeadEnds(cut) => self.trace.at(cut),
            _ => self.trace.at(self.cut()),
        }
    }

    /// The candidate that `reduce` is judging.
    pub fn current_row(self) -> Option<usize> {
        if let Step::At(_, Phase::Row(row)) = self.step { Some(row) } else { None }
    }

    /// What [`crate::present::explain::combine`] needs for the current row: the rows kept before it
    /// and then the row itself, and whether it is pruned. `None` for a pattern, whose combination
    /// is of renamings that the table does not list.
    pub fn judged_rows(self) -> Option<(Table, bool)> {
        let tables = self.tables();
        let row = self.current_row().filter(|_| !self.trace.problem.pruning().renames())?;
        let (before, is_pruned) = match tables.kept_index(row) {
            Ok(before) => (before, false),
            Err(before) => (before, true),
        };
        let rows = tables.kept_rows().take(before).chain([tables.candidates.row(row)]);
        Some((Table::from_rows(tables.cut.left.len(), rows), is_pruned))
    }

    pub fn row_count(self) -> usize {
        match self.frame() {
            Frame::Extended(_) => self.tables().parents.len(),
            Frame::Candidates(..) => self.tables().candidates.len(),
            Frame::Kept(_) | Frame::DeadEnds(_) => self.tables().kept.len(),
            Frame::Witness => self.cut(),
        }
    }

    /// The vertices whose colors a row lists.
    pub fn columns(self, row: usize) -> Vec<Vertex> {
        let left = |cut: usize| self.trace.at(cut).cut.left.iter().map(|end| end.vertex);
        let extended = |cut: usize| left(cut - 1).chain([self.layout().order()[cut - 1]]).collect();
        match self.frame() {
            Frame::Extended(cut) => extended(cut),
            Frame::Witness => extended(self.cut() - row),
            Frame::Candidates(cut, _) | Frame::Kept(cut) | Frame::DeadEnds(cut) => {
                left(cut).collect()
            }
        }
    }

    /// A row's colors, one for each of its columns.
    pub fn row(self, row: usize) -> Vec<Color> {
        let tables = self.tables();
        match self.frame() {
            Frame::Extended(cut) => {
                let parent = self.trace.at(cut - 1).kept_row(tables.parents[row] as usize);
                [parent, &[tables.new_colors[row]]].concat()
            }
            Frame::Candidates(..) => tables.candidates.row(row).to_vec(),
            Frame::Kept(_) | Frame::DeadEnds(_) => tables.kept_row(row).to_vec(),
            Frame::Witness => {
                let coloring = self.trace.coloring().unwrap_or_default();
                self.columns(row).iter().map(|&vertex| coloring[vertex]).collect()
            }
        }
    }

    pub fn status(self, row: usize) -> Status {
        match self.frame() {
            Frame::DeadEnds(_) => Status::DeadEnd,
            _ if !self.trace.problem.pruning().eliminates() => Status::Plain,
            Frame::Candidates(_, judged) if row >= judged => Status::Waiting,
            Frame::Candidates(..) if self.tables().kept_index(row).is_err() => Status::Pruned,
            Frame::Candidates(..) | Frame::Kept(1..) => Status::Kept,
            _ => Status::Plain,
        }
    }

    /// The whole coloring behind a row: a color for each vertex of a prefix of the layout.
    pub fn prefix_coloring(self, row: usize) -> Vec<Color> {
        let of_kept = |cut: usize, kept: usize| {
            self.trace.prefix_coloring(cut, self.trace.at(cut).kept[kept] as usize)
        };
        match self.frame() {
            Frame::Extended(cut) => {
                let mut colors = of_kept(cut - 1, self.tables().parents[row] as usize);
                colors.push(self.tables().new_colors[row]);
                colors
            }
            Frame::Candidates(cut, _) => self.trace.prefix_coloring(cut, row),
            Frame::Kept(cut) | Frame::DeadEnds(cut) => of_kept(cut, row),
            Frame::Witness => of_kept(self.cut(), 0)[..self.cut() - row].to_vec(),
        }
    }
}
