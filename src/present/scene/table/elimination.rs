//! The elimination of the current row: kept rows light up one by one, and the line under the table
//! counts down to what is left.

use super::TableView;
use super::grid::STATUS_WIDTH;
use crate::graph::plane::point;
use crate::graph::words::minus;
use crate::present::explain::Combination;
use crate::present::scene::{Anchor, Ink, Item, Motion, SMALLEST_TEXT, Shape, fitted, text_width};
use crate::present::story::Status;

/// A longer combination is shown as its result alone.
const MOST_ANIMATED_TERMS: usize = 8;
const MOST_SUMMED_TERMS: usize = 64;

impl TableView<'_> {
    fn shown_combination(&self) -> Option<(usize, &Combination)> {
        self.moment.current_row().zip(self.combination).filter(|_| self.challenge.is_none())
    }

    /// For a kept row that is part of the pruned current row: "× −2".
    pub(super) fn coefficient(&self, index: usize) -> Option<String> {
        let (_, combination) = self
            .shown_combination()
            .filter(|&(row, _)| self.moment.status(row) == Status::Pruned)?;
        let kept = self.moment.tables().kept_index(index).ok()?;
        let term = combination.terms.iter().find(|term| term.kept == kept)?;
        let text = format!("× {}", minus(term.coefficient.exact()));
        Some(if combination.exact && text_width(&text, SMALLEST_TEXT) <= STATUS_WIDTH - 11.0 {
            text
        } else {
            "× …".to_owned()
        })
    }

    /// What an entry is the product of, or with no row, what its column's name means. One past the
    /// last column stands a row's coefficient.
    pub fn working(&self, row: Option<usize>, column: usize) -> Option<String> {
        let row = row.filter(|&row| row < self.moment.row_count());
        if column == self.grid.entries.len() {
            let times = self.coefficient(row?)?;
            return Some(format!(
                "This row {times} is one term of the sum that gives the pruned row."
            ));
        }
        let colors = row.map(|row| self.moment.row(row));
        let graph = self.moment.layout().graph();
        (column < self.grid.entries.len())
            .then(|| self.grid.columns.working(graph, colors.as_deref(), column))
    }

    /// The columns in view may all be left with zeros, which would make a kept row look pruned.
    /// And in a wide table only the column is known.
    fn remainder_in_words(&self, row: usize, combination: &Combination) -> Option<String> {
        if self.moment.status(row) != Status::Kept {
            return None;
        }
        let (columns, tables) = (&self.grid.columns, self.moment.tables());
        let (column, left) =
            combination
                .new_column(columns, tables.candidates.row(row), |kept| tables.kept_row(kept))?;
        let heading = columns.heading(self.moment.layout().graph(), column);
        let is_beyond = column >= self.grid.entries.len();
        let arrow = if is_beyond { " →" } else { "" };
        (is_beyond || !combination.exact)
            .then(|| format!("{left} left over in column {heading}{arrow}"))
    }

    pub(super) fn elimination(&self) -> Vec<Item> {
        let (grid, tables) = (self.grid, self.moment.tables());
        if grid.footer == 0.0 {
            return Vec::new();
        }
        let top = grid.size.y - grid.footer - grid.tally;
        let mut items = vec![Item::fixed(
            "footer",
            vec![
                Shape::rounded_box(point(0.0, top), point(grid.size.x, grid.footer), 0.0)
                    .filled(Ink::Paper),
            ],
        )];
        let Some((row, combination)) = self.shown_combination() else { return items };
        let in_words = self.remainder_in_words(row, combination);
        let can_be_summed = combination.exact && combination.terms.len() <= MOST_SUMMED_TERMS;
        if in_words.is_none() && !can_be_summed {
            return items;
        }
        items[0].shapes.push(Shape::line(
            point(8.0, top + 2.0),
            point(grid.size.x - 8.0, top + 2.0),
            Ink::Rule,
            1.0,
        ));
        let origin = point(0.0, top + 1.0 + grid.footer / 2.0);
        if let Some(words) = in_words {
            let at = point(grid.size.x - 12.0, 0.0);
            let text = Shape::text(at, fitted(&words, 13.0, grid.size.x - 16.0), 13.0, Ink::Accent)
                .bold()
                .anchored(Anchor::End);
            items.push(Item::new("left over out of view", origin, vec![text]));
            return items;
        }
        let caption =
            Shape::text(point(grid.size.x - 7.0, origin.y), "left over", 13.0, Ink::Muted);
        items[0].shapes.push(caption.anchored(Anchor::End));

        let key = |part: &str, stage: usize| format!("{part} {} {stage}", self.moment.step);
        let stages = combination.remainders(
            &grid.columns,
            grid.entries.len(),
            tables.candidates.row(row),
            |kept| tables.kept_row(kept),
        );
        let animated = if self.arriving && combination.terms.len() <= MOST_ANIMATED_TERMS {
            &combination.terms[..]
        } else {
            &[]
        };
        for (stage, term) in animated.iter().enumerate() {
            let taken = tables.kept[term.kept] as usize;
            if grid.visible_rows(self.scroll.y).contains(&taken) {
                let rim = vec![self.band(taken, None, Some(Ink::Accent))];
                let lit = Item::new(key("term", stage), self.row_origin(taken), rim);
                items.push(lit.moving(Motion::Flash(stage as f64)));
            }
            let rest = self.numbers(stages[stage].iter().map(minus), Ink::Text);
            items.push(
                Item::new(key("rest", stage), origin, rest).moving(Motion::Flash(stage as f64)),
            );
        }
        let ink = if self.moment.status(row) == Status::Pruned { Ink::Danger } else { Ink::Accent };
        let left: Vec<_> = stages.last().into_iter().flatten().map(minus).collect();
        let shapes = self.numbers(left.iter().cloned(), ink).into_iter().map(Shape::bold).collect();
        let motion = if animated.is_empty() {
            Motion::Still
        } else {
            Motion::Enter(point(0.0, 0.0), animated.len() as f64)
        };
        let result =
            Item::new(key("left over", 0), origin, shapes).fact("data-remainder", left.join(" "));
        items.push(result.hinted("What elimination leaves of this row").moving(motion));
        items
    }
}
