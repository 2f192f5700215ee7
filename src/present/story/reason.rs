//! What the Why panel says of a step, on the screen and in a picture.

use super::{Formula, Frame, Moment, Sentence, Span, Status, Symbol, say};
use crate::graph::setting::Words;
use crate::graph::words::{compact, count, grouped};
use crate::present::explain::{Columns, Combination};
use crate::present::label::listed;
use crate::solve::dp::crossing::{bounding_side, rough_product};
use crate::{Endpoint, Pruning};

/// The bound is multiplied out this far.
const MOST_FACTORS: usize = 5;

pub struct Reason {
    pub title: String,
    pub paragraphs: Vec<Sentence>,
}

impl Moment<'_> {
    /// `combination` is what elimination takes from the current row, if that is known.
    pub fn reason(self, combination: Option<&Combination>) -> Reason {
        let (title, paragraphs) = match (self.current_row(), self.frame()) {
            (Some(row), _) if self.renames() && self.status(row) == Status::Pruned => {
                ("Why this pattern can go".to_owned(), self.why_the_pattern_goes(row))
            }
            (Some(row), _) if self.status(row) == Status::Kept => {
                ("Why this row stays".to_owned(), vec![self.why_it_stays(row, combination)])
            }
            (Some(_), _) => ("Why this row can go".to_owned(), vec![self.why_it_goes(combination)]),
            (_, Frame::Witness) => {
                let text =
                    "Each kept row remembers the row it came from and the color that was added.";
                let undoing = say!["Each cut renamed the colors, and the coloring undoes that."];
                let paragraphs = [say![text]].into_iter().chain(self.renames().then_some(undoing));
                ("The coloring".to_owned(), paragraphs.collect())
            }
            (_, Frame::DeadEnds(_)) => ("Why no coloring exists".to_owned(), vec![self.why_none()]),
            _ if self.cut() == 0 => ("How it works".to_owned(), self.overview()),
            _ => (format!("At cut {}", self.cut()), self.at_the_cut()),
        };
        if !self.trace.is_of_part() {
            let paragraphs = paragraphs.into_iter().map(|text| text.in_words(self.words)).collect();
            return Reason { title, paragraphs };
        }
        let title = if self.current_row().is_some() { title } else { "Why so few".to_owned() };
        Reason { title, paragraphs: paragraphs.into_iter().map(Sentence::of_part).collect() }
    }

    /// The vertices of one side of the cut, as a list in words.
    fn side_in_words(self, side: &[Endpoint]) -> String {
        listed(self.layout().graph(), side.iter().map(|end| end.vertex))
    }

    fn right_side(self) -> String {
        self.side_in_words(&self.layout().right_endpoints(&self.tables().cut))
    }

    fn why_it_stays(self, row: usize, combination: Option<&Combination>) -> Sentence {
        let tables = self.tables();
        let before = tables.kept_index(row).unwrap_or_default();
        if tables.cut.left.is_empty() {
            return say![
                format!("No {} crosses this cut, ", self.words.edge),
                "so one empty row stands for every coloring on its left."
            ];
        }
        if before == 0 {
            return say!["It is the first whose row of ", self.matrix(), " is not zero."];
        }
        if self.renames() {
            return self.why_the_pattern_stays();
        }
        let columns = Columns::new(&self.trace.problem, &tables.cut);
        let new_column = combination.and_then(|sum| {
            sum.new_column(&columns, tables.candidates.row(row), |kept| tables.kept_row(kept))
        });
        let left_over = new_column.map_or("something".to_owned(), |(column, left)| {
            let heading = columns.heading(self.layout().graph(), column);
            format!("{left} in column {heading}")
        });
        let above = count(before, "kept row");
        say![
            format!("Elimination by the {above} above leaves {left_over} of its row of "),
            self.matrix(),
            format!(", so it may be the only partner for some coloring of {}.", self.right_side()),
        ]
    }

    fn why_it_goes(self, combination: Option<&Combination>) -> Sentence {
        let right = self.right_side();
        if combination.is_some_and(|sum| sum.terms.is_empty()) {
            return say![format!("No coloring of {right} fits this row at all.")];
        }
        say![
            "Its row of ",
            self.matrix(),
            " is a combination of kept rows, ",
            format!("so any coloring of {right} that fits this row also fits one of those."),
        ]
    }

    fn why_none(self) -> Sentence {
        let (layout, cut) = (self.layout(), self.cut());
        let Words { whole, color, .. } = self.words;
        say![
            format!("Any proper coloring of the whole {whole} could be rebuilt around a row of "),
            Symbol::ReducedTable(cut - 1),
            format!(". But in each row, every {color} that "),
            Span::Strong(listed(layout.graph(), [layout.order()[cut - 1]])),
            " may take is taken by a neighbor.",
        ]
    }

    fn overview(self) -> Vec<Sentence> {
        let (vertices, an_edge) = (self.words.vertices(), self.words.an_edge());
        let rows = say![
            format!(
                "Each row of the table colors the {vertices} that have {an_edge} across the cut. "
            ),
            "Nothing else on the left can affect the right.",
        ];
        let size = if self.trace.problem.pruning() == Pruning::Naive {
            say!["The naive table keeps every row, so it grows with ", Symbol::Colors, "."]
        } else if self.renames() {
            self.pattern_overview()
        } else {
            say![
                Span::Strong("reduce".to_owned()),
                " drops each row that others can stand in for. What is left is small however large ",
                Symbol::Colors,
                " is.",
            ]
        };
        vec![rows, size]
    }

    fn at_the_cut(self) -> Vec<Sentence> {
        if self.tables().cut.left.is_empty() {
            vec![say![
                format!("No {} crosses this cut, ", self.words.edge),
                "so nothing on its left can get in the way of what comes after.",
            ]]
        } else if self.trace.problem.pruning() == Pruning::Naive {
            vec![self.what_crosses(), self.naive_bound()]
        } else if self.renames() {
            [self.what_crosses(), self.pattern_bound()]
                .into_iter()
                .chain(self.renaming_example())
                .collect()
        } else {
            vec![self.what_crosses(), self.rank_bound(), self.bars()]
        }
    }

    fn naive_bound(self) -> Sentence {
        let (colors, vertices) = (self.trace.problem.colors(), self.tables().cut.left.len());
        say![
            "The naive table can reach ",
            Span::Formula(Formula::parse(&format!("{colors}^{vertices}"))),
            format!(" = {} rows here.", compact(f64::from(colors).powi(vertices as i32))),
        ]
    }

    fn rank_bound(self) -> Sentence {
        let cut = &self.tables().cut;
        let side = bounding_side(&self.trace.problem, cut);
        let each_vertex_of = format!("Each {} of ", self.words.vertex);
        let counted = match side == cut.left {
            true if self.trace.is_of_part() => say![each_vertex_of, Symbol::Boundary],
            true => say!["Each of ", Symbol::Left(cut.after)],
            false => say![each_vertex_of, Symbol::Right(cut.after)],
        };
        let factors = side.iter().take(MOST_FACTORS).map(|end| format!("({}+1)", end.degree));
        let rest = (side.len() > MOST_FACTORS).then(|| "…".to_owned());
        counted.followed_by(say![
            format!(" counts its crossing {} plus one, so ", self.words.edges()),
            self.matrix(),
            " has at most ",
            Span::Formula(Formula::parse(&factors.chain(rest).collect::<String>())),
            format!(" = {} independent rows.", compact(rough_product(&side))),
        ])
    }

    /// The bars under this cut, in words.
    fn bars(self) -> Sentence {
        let tables = self.tables();
        let naive = self.trace.naive_size(tables.cut.after);
        let unpruned = naive.map(|size| format!("{} unpruned, ", grouped(size)));
        let [before, kept] =
            [tables.candidates.len(), tables.kept.len()].map(|rows| grouped(rows as u64));
        let unpruned = unpruned.unwrap_or_default();
        say![format!("Rows here: {unpruned}{before} before reduce, {kept} kept.")]
    }

    fn what_crosses(self) -> Sentence {
        let cut = &self.tables().cut;
        say![
            format!("Crossing {} join ", self.words.edges()),
            Symbol::Left(cut.after),
            ", ",
            Span::Strong(self.side_in_words(&cut.left)),
            ", to ",
            Symbol::Right(cut.after),
            ", ",
            Span::Strong(self.right_side()),
            ".",
        ]
    }
}
