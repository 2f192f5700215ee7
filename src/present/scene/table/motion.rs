//! How rows get from one step to the next: they split, merge, and fold away.

use super::{ROW_HEIGHT, TableView};
use crate::graph::plane::{Point, point};
use crate::present::scene::{Item, Motion};
use crate::present::step::{Phase, Step};
use crate::present::story::{Frame, Moment};
use crate::solve::dp::pattern::pattern;

impl TableView<'_> {
    /// From where row `to` stands to where row `from` stood, but no farther than just out of view.
    fn offset(&self, from: usize, to: usize) -> Point {
        let last = self.grid.size.y / ROW_HEIGHT + 1.0;
        point(0.0, ((from as f64).min(last) - (to as f64).min(last)) * ROW_HEIGHT)
    }

    pub(super) fn arrival(&self, index: usize) -> Motion {
        let tables = self.moment.tables();
        // The rows of a part come from no earlier table.
        let from = |origins: &[u32]| {
            origins
                .get(index)
                .map_or(Point::default(), |&origin| self.offset(origin as usize, index))
        };
        match self.moment.frame() {
            _ if !self.arriving => Motion::Still,
            Frame::Extended(_) => Motion::Slide(from(&tables.parents), 0.0),
            Frame::Candidates(_, 0) => Motion::Enter(from(&tables.sources), 0.0),
            Frame::Kept(1..) if self.moment.step != Step::End => {
                Motion::Slide(from(&tables.kept), 0.6)
            }
            Frame::Witness => Motion::Enter(point(0.0, -ROW_HEIGHT), 0.25 * index.min(24) as f64),
            _ => Motion::Still,
        }
    }

    /// Ghosts of the rows that the step does away with.
    pub(super) fn departures(&self) -> Vec<Item> {
        let (tables, trace) = (self.moment.tables(), self.moment.trace);
        let in_view = (self.grid.size.y / ROW_HEIGHT) as usize;
        let key = |index: usize| format!("ghost {} {index}", self.moment.step);
        match self.moment.step {
            _ if !self.arriving => Vec::new(),
            Step::At(cut, Phase::Project) => {
                let before = Moment::new(trace, Step::At(cut, Phase::Extend));
                let survives: Vec<bool> = before
                    .columns(0)
                    .iter()
                    .map(|vertex| self.grid.vertices.contains(vertex))
                    .collect();
                let merging = (0..before.row_count().min(in_view)).filter_map(|index| {
                    let row = before.row(index);
                    let mut projected: Vec<_> = row
                        .iter()
                        .zip(&survives)
                        .filter_map(|(&color, &stays)| stays.then_some(color))
                        .collect();
                    if trace.problem.pruning().renames() {
                        projected = pattern(projected.into_iter()).collect();
                    }
                    let target = tables.candidates.find(&projected)?.min(in_view + 1);
                    let ghost =
                        Item::new(key(index), self.row_origin(target), self.chips(&row)).wordless();
                    Some(ghost.moving(Motion::Leave(self.offset(index, target), 0.0)))
                });
                merging.collect()
            }
            Step::At(_, Phase::Done) if !tables.kept.is_empty() => {
                let pruned = (0..tables.candidates.len().min(in_view))
                    .filter(|&index| tables.kept_index(index).is_err());
                let folding = pruned.map(|index| {
                    let row = tables.candidates.row(index);
                    let shapes = [self.chips(row), vec![self.strike()]];
                    Item::new(key(index), self.row_origin(index), shapes.concat())
                        .wordless()
                        .moving(Motion::Fold)
                });
                folding.collect()
            }
            _ => Vec::new(),
        }
    }
}
