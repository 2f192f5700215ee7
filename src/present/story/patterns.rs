//! What is said of a run whose rows are patterns.

use super::Span::{Dots, Strong};
use super::{Moment, Sentence, Symbol, say};
use crate::Color;
use crate::graph::words::{compact, count, grouped};
use crate::present::explain::renamed_sum::renamed_sum;
use crate::present::label::listed;
use crate::solve::dp::crossing::Crossing;
use crate::solve::dp::pattern::{Renamings, most_patterns, pattern};
use num_traits::Signed;

/// A longer row does not fit in a sentence.
const MOST_DOTS: usize = 8;
const MOST_DOTS_IN_A_SUM: usize = 32;
/// The search for an example looks at so many rows.
const MOST_TRIES: usize = 5000;

impl Moment<'_> {
    pub(super) fn renames(self) -> bool {
        self.trace.problem.pruning().renames()
    }

    /// For the step that projects.
    pub(super) fn folding(self) -> Sentence {
        let tables = self.tables();
        let (before, after) = (tables.parents.len(), tables.candidates.len());
        let effect = match before == after {
            true => "No two rows are then alike.".to_owned(),
            false => format!("So {} fold into {}.", count(before, "row"), count(after, "pattern")),
        };
        say![
            "Each row keeps just the colors of ",
            Symbol::Left(tables.cut.after),
            format!(", renamed 1, 2, 3 in the order that they appear. {effect}"),
        ]
    }

    pub(super) fn pattern_overview(self) -> Sentence {
        let pruning = match self.trace.problem.pruning().eliminates() {
            true => " Then each pattern goes that the others can stand in for.",
            false => "",
        };
        say![
            "The colors' names do not matter, so one row stands for all its renamings: a ",
            Strong("pattern".to_owned()),
            format!(
                " says only which {} share a {}.{pruning}",
                self.words.vertices(),
                self.words.color
            ),
        ]
    }

    pub(super) fn pattern_bound(self) -> Sentence {
        let (cut, colors) = (&self.tables().cut, self.trace.problem.colors());
        let vertices = cut.left.len();
        let standing_for = self.trace.naive_size(cut.after).map(|naive| {
            let kept = count(self.tables().kept.len(), "pattern");
            format!(" The table has {kept}, in place of {} unpruned rows.", grouped(naive))
        });
        let most = match most_patterns(vertices, colors) {
            1.0 => "only 1 pattern".to_owned(),
            many => format!("at most {} patterns", compact(many)),
        };
        say![format!(
            "With {}, a row of {vertices} has {most}.{}",
            count(colors.into(), self.words.color),
            standing_for.unwrap_or_default()
        )]
    }

    /// One of this cut's rows that gets other names, if it is short.
    pub(super) fn renaming_example(self) -> Option<Sentence> {
        let (cut, tables) = (self.cut(), self.tables());
        let before = self.trace.at(cut - 1);
        let column_of = |vertex| before.cut.left.iter().position(|end| end.vertex == vertex);
        let columns = Vec::from_iter(tables.cut.left.iter().map(|end| column_of(end.vertex)));
        let extended = tables.parents.iter().zip(&tables.new_colors);
        let mut rows = extended.take(MOST_TRIES).map(|(&parent, &new)| {
            let old = before.kept_row(parent as usize);
            Vec::from_iter(columns.iter().map(|column| column.map_or(new, |at| old[at])))
        });
        let renamed = |row: &[Color]| Vec::from_iter(pattern(row.iter().copied()));
        let row = rows.find(|row| row.len() <= MOST_DOTS && renamed(row) != *row)?;
        Some(say!["Here ", Dots(row.clone()), " is renamed ", Dots(renamed(&row)), "."])
    }

    pub(super) fn why_the_pattern_stays(self) -> Sentence {
        say![
            "Its row of ",
            self.matrix(),
            " is no combination of the kept patterns and their renamings. ",
            "From now on, its own renamings can stand in for others too.",
        ]
    }

    pub(super) fn why_the_pattern_goes(self, row: usize) -> Vec<Sentence> {
        let reason = say![
            "Its row of ",
            self.matrix(),
            " is a combination of renamings of kept patterns. ",
            "So whatever fits it also fits one of those renamings.",
        ];
        [reason].into_iter().chain(self.sum_of_renamings(row)).chain(self.stand_in(row)).collect()
    }

    /// That combination, if it is short enough to read.
    fn sum_of_renamings(self, row: usize) -> Option<Sentence> {
        let terms = renamed_sum(&self.trace.problem, self.tables(), row)?;
        let own = self.tables().candidates.row(row);
        let mut sum = say![Dots(own.to_vec()), " ="];
        let is_short = !terms.is_empty() && terms.len() * own.len() <= MOST_DOTS_IN_A_SUM;
        for (index, (multiple, renamed)) in terms.into_iter().enumerate() {
            let sign = match (multiple.numerator < 0, index) {
                (true, _) => " − ",
                (false, 0) => " ",
                (false, _) => " + ",
            };
            sum =
                sum.followed_by(say![format!("{sign}{}·", multiple.exact().abs()), Dots(renamed)]);
        }
        is_short.then_some(sum)
    }

    /// A coloring of the right side that fits a pruned pattern, and a kept one that can take its place.
    fn stand_in(self, row: usize) -> Option<Sentence> {
        let (tables, colors) = (self.tables(), self.trace.problem.colors());
        let own = tables.candidates.row(row);
        let crossing = Crossing::new(self.layout(), &tables.cut);
        if own.len().max(crossing.right.len()) > MOST_DOTS {
            return None;
        }
        let free = |columns: &Vec<usize>| {
            (1..=colors).find(|&color| columns.iter().all(|&column| own[column] != color))
        };
        let right: Vec<_> = crossing.columns_of_right.iter().map(free).collect::<Option<_>>()?;
        let kept = tables.kept_rows().take(tables.kept_index(row).err()?);
        let renamed = kept.flat_map(|kept| Renamings::of(kept, colors).map(move |new| (kept, new)));
        let (kept, new) = renamed.take(MOST_TRIES).find(|(_, new)| crossing.fits(new, &right))?;
        let names = listed(self.layout().graph(), crossing.right.iter().map(|end| end.vertex));
        let example = say![format!("For example, give {names} "), Dots(right), ". "];
        let fitting = say!["This row fits, but so does the kept ", Dots(kept.to_vec())];
        let ending = if kept == new { say!["."] } else { say![", renamed ", Dots(new), "."] };
        Some(example.followed_by(fitting).followed_by(ending))
    }
}
