//! The multiples of kept rows that elimination takes from a candidate.

use super::{Columns, Fraction, readable};
use crate::solve::algebra::{Sparse, field};
use crate::solve::dp::Table;
use crate::solve::dp::reduce::Reducer;
use crate::solve::pace::Pace;
use crate::{Color, Cut, Problem};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};
use serde::{Deserialize, Serialize};

/// A kept row's elimination is worked out only while its columns could be read.
const MOST_WORKED_COLUMNS: usize = 64;
/// Up to here it is still done modulo p, to name the column that makes the row new.
pub const MOST_SEARCHED_COLUMNS: usize = 256;

/// A multiple of one kept row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Term {
    /// Its place among the kept rows.
    pub kept: usize,
    pub coefficient: Fraction,
}

/// For a pruned row the terms sum to it. For a kept row they leave a remainder.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Combination {
    pub terms: Vec<Term>,
    /// Whether the terms hold over the rationals. If not, they hold only modulo p.
    pub exact: bool,
    /// For a kept row, the first column in which something is left.
    pub pivot: Option<usize>,
}

/// The multiples that elimination takes from the last of `rows`, the others being the rows kept
/// before it. `None` for a kept row that is too wide to follow.
pub async fn combine(
    problem: &Problem,
    cut: &Cut,
    rows: &Table,
    pruned: bool,
    pace: &Pace,
) -> Option<Combination> {
    let columns = Columns::new(problem, cut);
    let terms = |residues: &[u32], lift: fn(u32) -> Fraction| -> Vec<Term> {
        let nonzero = residues.iter().enumerate().filter(|&(_, &residue)| residue != 0);
        nonzero.map(|(kept, &residue)| Term { kept, coefficient: lift(residue) }).collect()
    };
    if !pruned {
        if columns.count() > MOST_SEARCHED_COLUMNS {
            return None;
        }
        let (residues, pivot) = clear_pivots(&columns, rows);
        let terms = terms(&residues, Fraction::simplest);
        let mut sum = Combination { terms, exact: false, pivot };
        let left_in =
            |column| sum.left_in(&columns, column, rows.row(rows.len() - 1), |kept| rows.row(kept));
        sum.exact = columns.count() <= MOST_WORKED_COLUMNS
            && (0..columns.count()).find(|&column| !left_in(column).is_zero()) == pivot;
        return Some(sum);
    }
    let residues = solve(Reducer::new(problem, cut, rows)?, rows, pace).await;
    for lift in [Fraction::simplest, Fraction::whole] {
        let terms = terms(&residues, lift);
        if holds_over_the_rationals(&columns, rows, &terms, pace).await {
            return Some(Combination { terms, exact: true, pivot: None });
        }
    }
    Some(Combination { terms: terms(&residues, Fraction::whole), exact: false, pivot: None })
}

impl Combination {
    /// What is left of the candidate's first `shown` entries after each term is taken from it.
    pub fn remainders<'a>(
        &self,
        columns: &Columns,
        shown: usize,
        candidate: &[Color],
        kept_row: impl Fn(usize) -> &'a [Color],
    ) -> Vec<Vec<BigRational>> {
        let mut rest: Vec<BigRational> =
            (0..shown).map(|column| columns.entry(candidate, column).into()).collect();
        let mut stages = vec![rest.clone()];
        for term in &self.terms {
            for (column, entry) in rest.iter_mut().enumerate() {
                *entry -= term.coefficient.exact() * columns.entry(kept_row(term.kept), column);
            }
            stages.push(rest.clone());
        }
        stages
    }

    /// The first column in which the terms leave something of a kept row, and that in words.
    pub fn new_column<'a>(
        &self,
        columns: &Columns,
        candidate: &[Color],
        kept_row: impl Fn(usize) -> &'a [Color],
    ) -> Option<(usize, String)> {
        let column = self.pivot?;
        let left = self.exact.then(|| readable(self.left_in(columns, column, candidate, kept_row)));
        Some((column, left.unwrap_or_else(|| "something".to_owned())))
    }

    fn left_in<'a>(
        &self,
        columns: &Columns,
        column: usize,
        candidate: &[Color],
        kept_row: impl Fn(usize) -> &'a [Color],
    ) -> BigRational {
        let share =
            |term: &Term| term.coefficient.exact() * columns.entry(kept_row(term.kept), column);
        let taken: BigRational = self.terms.iter().map(share).sum();
        BigRational::from(columns.entry(candidate, column)) - taken
    }
}

/// The last row in terms of the others, by back substitution: their coordinates are triangular.
async fn solve(mut reducer: Reducer, rows: &Table, pace: &Pace) -> Vec<u32> {
    let mut coordinates: Vec<Sparse> = Vec::new();
    for row in rows.rows() {
        reducer.keeps(row);
        coordinates.push(reducer.space().coordinates().clone());
        pace.spend(reducer.space().take_work()).await;
    }
    let mut residues = vec![0; rows.len()];
    for (index, value) in coordinates.pop().unwrap_or_default() {
        residues[index as usize] = value;
    }
    residues.pop();
    for (kept, row) in coordinates.iter().enumerate().rev() {
        let Some((&(_, leading), earlier)) = row.split_last() else { continue };
        if residues[kept] != 0 {
            residues[kept] = field::mul(residues[kept], field::inverse(leading));
            for &(index, value) in earlier {
                residues[index as usize] =
                    field::less(residues[index as usize], residues[kept], value);
            }
        }
    }
    residues
}

/// Textbook elimination from the left. Extra columns track which rows went into each. Gives the
/// multiples that are taken from the last row, and the first column in which it is not left zero.
fn clear_pivots(columns: &Columns, rows: &Table) -> (Vec<u32>, Option<usize>) {
    let width = columns.count();
    let residue = |value: BigInt| field::from_signed((value % field::PRIME).to_i64().unwrap_or(0));
    let mut basis: Vec<(usize, Vec<u32>)> = Vec::new();
    let mut last = Vec::new();
    for (index, row) in rows.rows().enumerate() {
        last = (0..width).map(|column| residue(columns.entry(row, column))).collect();
        last.extend((0..rows.len()).map(|other| u32::from(other == index)));
        for (pivot, earlier) in &basis {
            let times = last[*pivot];
            for (entry, &other) in last.iter_mut().zip(earlier) {
                *entry = field::less(*entry, times, other);
            }
        }
        if let Some(pivot) = last[..width].iter().position(|&entry| entry != 0) {
            let scale = field::inverse(last[pivot]);
            basis.push((pivot, last.iter().map(|&entry| field::mul(entry, scale)).collect()));
        }
    }
    let taken = last[width..last.len() - 1].iter().map(|&added| field::less(0, added, 1));
    (taken.collect(), last[..width].iter().position(|&entry| entry != 0))
}

/// Whether the terms sum to the last row exactly. The difference is zero when its squared length
/// is, and the inner product of two tensor products is the product of their factors' inner
/// products. So no row is ever written out.
async fn holds_over_the_rationals(
    columns: &Columns,
    rows: &Table,
    terms: &[Term],
    pace: &Pace,
) -> bool {
    let mut scale = BigInt::from(1);
    for term in terms {
        scale *= (term.coefficient.exact() * &scale).denom();
        // Unrelated denominators are the mark of a failed reconstruction.
        if scale.bits() > 128 {
            return false;
        }
    }
    // The difference, scaled to whole numbers: each row's weight and its factors.
    let mut vectors = Vec::new();
    for term in terms {
        let weight = (term.coefficient.exact() * &scale).to_integer();
        vectors.push((weight, columns.factors(rows.row(term.kept))));
    }
    vectors.push((-scale, columns.factors(rows.row(rows.len() - 1))));
    let dot =
        |(a, b): (&Vec<BigInt>, &Vec<BigInt>)| a.iter().zip(b).map(|(x, y)| x * y).sum::<BigInt>();
    let mut squared_length = BigInt::zero();
    for (index, (weight, factors)) in vectors.iter().enumerate() {
        for (other, (other_weight, other_factors)) in vectors[..=index].iter().enumerate() {
            let inner: BigInt = factors.iter().zip(other_factors).map(dot).product();
            squared_length += inner * weight * other_weight * if other == index { 1 } else { 2 };
            pace.spend(200 * factors.len()).await;
        }
    }
    squared_length.is_zero()
}
