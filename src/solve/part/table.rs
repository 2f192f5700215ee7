//! The table of a part: its colorings on its boundary, and those of them that are enough.

use super::PartLine;
use crate::solve::dp::crossing::Crossing;
use crate::solve::dp::reduce::Reducer;
use crate::solve::dp::{CutTables, Table};
use crate::solve::pace::Pace;
use crate::solve::trace::Trace;
use crate::{Cut, Endpoint, Event, OverBudget, Problem, Pruning, Stepper};
use serde::{Deserialize, Serialize};

/// The colorings behind the rows are left out where they would have more colors than this in all.
const MOST_WITNESS_CELLS: usize = 4_000_000;

/// Its columns are the boundary in ascending order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PartTable {
    /// The cut is that of a line with the part first. No row has a parent.
    pub tables: CutTables,
    /// Whether the candidates are all that differ on the boundary. Else they were pruned on the way.
    pub is_listed: bool,
    /// For each candidate, a coloring of the part's vertices in ascending order. It may have no rows.
    pub witnesses: Table,
}

impl PartLine {
    /// If the unpruned tables take no more than `listing_bytes`, this is the canonical table: all the
    /// rows in order, each kept if it is independent of those before. Any other way keeps as many rows.
    pub async fn table(&self, listing_bytes: u64, pace: &Pace) -> Result<PartTable, OverBudget> {
        let budget = listing_bytes.min(self.problem.memory_budget);
        let unpruned = self.problem.clone().with_pruning(Pruning::Naive).with_memory_budget(budget);
        let (trace, is_listed) = match self.run(unpruned, pace).await {
            Ok(trace) => (trace, true),
            Err(_) => (self.run(self.problem.clone(), pace).await?, false),
        };
        let (size, cut) = (self.order.len(), self.cut());
        let mut columns = Vec::from_iter(0..cut.left.len());
        columns.sort_by_cached_key(|&column| self.order[cut.left[column].vertex]);
        let mut places = Vec::from_iter(0..size);
        places.sort_by_cached_key(|&place| self.order[place]);

        let none = CutTables::default();
        let last = trace.get(size).unwrap_or(&none);
        let mut rows = Table::with_capacity(columns.len(), last.kept.len());
        last.kept_rows().for_each(|row| rows.push(columns.iter().map(|&column| row[column])));
        let (candidates, sources) = rows.sorted_unique();
        let mut witnesses = Table::with_capacity(size, 0);
        for &source in sources.iter().filter(|_| sources.len() * size <= MOST_WITNESS_CELLS) {
            let colors = trace.prefix_coloring(size, last.kept[source as usize] as usize);
            witnesses.push(places.iter().map(|&place| colors[place]));
            pace.spend(10 * size).await;
        }

        let mut left = Vec::from_iter(columns.iter().map(|&column| cut.left[column]));
        let crossing =
            || Crossing::around(self.problem.layout().graph(), &left, |vertex| vertex < size);
        let reducer =
            is_listed.then(|| Reducer::for_boundary(&self.problem, &left, crossing, &candidates));
        let kept = Reducer::basis(reducer.flatten(), &candidates, pace).await;
        left.iter_mut().for_each(|end| *end = Endpoint { vertex: self.order[end.vertex], ..*end });
        let tables =
            CutTables { cut: Cut { after: size, left }, candidates, kept, ..CutTables::default() };
        Ok(PartTable { tables, is_listed, witnesses })
    }

    /// As far as the part's last vertex, or an empty table before that.
    async fn run(&self, problem: Problem, pace: &Pace) -> Result<Trace, OverBudget> {
        let (mut stepper, mut trace) = (Stepper::new(problem.clone()), Trace::new(problem));
        while trace.last_cut() < self.order.len() {
            match stepper.step()? {
                Event::CutDone => trace.push(stepper.record()),
                Event::Finished(_) => break,
                _ => {}
            }
            pace.spend(stepper.take_work()).await;
        }
        Ok(trace)
    }
}
