//! A pruned pattern as a combination of renamings of the patterns that were kept before it.

use super::{Columns, Fraction, combine};
use crate::solve::dp::pattern::Renamings;
use crate::solve::dp::reduce::Reducer;
use crate::solve::dp::{CutTables, Table};
use crate::solve::pace;
use crate::{Color, Problem};

/// Within these the sum is found between two frames.
const MOST_COLUMNS: usize = 32;
const MOST_RENAMINGS: usize = 2000;

/// Each renamed row with its multiple. `None` if the cut is too wide, or the fractions are not small.
pub fn renamed_sum(
    problem: &Problem,
    tables: &CutTables,
    row: usize,
) -> Option<Vec<(Fraction, Vec<Color>)>> {
    if Columns::new(problem, &tables.cut).count() > MOST_COLUMNS {
        return None;
    }
    let mut reducer = Reducer::new(problem, &tables.cut, &tables.candidates)?;
    let kept = tables.kept_rows().take(tables.kept_index(row).err()?);
    let renamings = kept.flat_map(|pattern| Renamings::of(pattern, problem.colors()));
    let basis =
        Vec::from_iter(renamings.take(MOST_RENAMINGS).filter(|renamed| reducer.keeps(renamed)));
    let own = tables.candidates.row(row);
    // The run may have seen renamings that were left out here.
    if reducer.keeps(own) {
        return None;
    }
    let rows = Table::from_rows(own.len(), basis.iter().map(Vec::as_slice).chain([own]));
    let sum = pace::finish(async |pace| combine(problem, &tables.cut, &rows, true, pace).await)?;
    let terms = sum.terms.iter().map(|term| (term.coefficient, basis[term.kept].clone()));
    sum.exact.then(|| terms.collect())
}
