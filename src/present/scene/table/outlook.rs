//! At cut 0 the table has one empty row. Under it stands what is to come, in this run's own numbers.

use super::{ROW_HEIGHT, TableView};
use crate::Pruning;
use crate::graph::plane::point;
use crate::present::label::short_label;
use crate::present::scene::tally::{Count, tally};
use crate::present::scene::{Ink, Item};
use crate::present::story::{Span, say};

impl TableView<'_> {
    /// The phases of the cut that prunes most, or else of the one with the largest table.
    pub(super) fn outlook(&self) -> Option<Item> {
        let (trace, layout) = (self.moment.trace, self.moment.layout());
        let interest = |&cut: &usize| {
            let tables = trace.at(cut);
            (tables.candidates.len() - tables.kept.len(), tables.parents.len())
        };
        let cuts = (1..=trace.last_cut()).rev().filter(|_| self.moment.cut() == 0);
        let cut = cuts.max_by_key(interest)?;
        let (tables, pruning) = (trace.at(cut), trace.problem.pruning());
        let name = short_label(layout.graph(), layout.order()[cut - 1], 20);
        let phase = |rows: usize, ink, name: &str, words: &str| {
            Count::new(rows as f64, ink, say![Span::Strong(name.to_owned()), format!(" {words}")])
        };
        let extending = format!("gives each row the colors that {name} can take");
        let mut counts = vec![
            Count::new(trace.at(cut - 1).kept.len() as f64, Ink::Accent, say!["rows arrive"]),
            phase(tables.parents.len(), Ink::AccentSoft, "extend", &extending),
            phase(
                tables.candidates.len(),
                Ink::AccentSoft,
                "project",
                if pruning.renames() {
                    "folds rows of one pattern"
                } else {
                    "merges rows that now look alike"
                },
            ),
        ];
        if pruning.eliminates() {
            counts.push(phase(tables.kept.len(), Ink::Accent, "reduce", "keeps only those needed"));
        }
        if pruning != Pruning::Naive {
            let unpruned = |rows| Count::new(rows as f64, Ink::Naive, say!["without any pruning"]);
            counts.extend(trace.naive_size(cut).map(unpruned));
        }
        let at = point(0.0, self.grid.header + ROW_HEIGHT + 12.0);
        let title = format!("What lies ahead, at cut {cut}");
        Some(Item { at, ..tally(&title, &counts, counts.len(), self.grid.size - at) })
    }
}
