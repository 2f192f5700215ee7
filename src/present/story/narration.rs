//! One plain sentence for each step, and the table's heading.

use super::Span::Strong;
use super::{Frame, Moment, Sentence, Span, Symbol};
use crate::graph::setting::Words;
use crate::graph::words::{compact, count, grouped, listing};
use crate::present::label::{listed, short_label};
use crate::present::step::{Phase, Step};
use crate::present::story::say;
use crate::solve::dp::crossing::{bounding_side, most_kept, rough_product};
use crate::{Pruning, Verdict, Vertex};

fn rows(number: usize) -> String {
    count(number, "row")
}

impl Moment<'_> {
    /// The sentence that says what this step does.
    pub fn narration(self) -> Sentence {
        match self.step {
            Step::Start => say![
                format!("To learn whether {} will do, a cut sweeps ", self.colors()),
                "from left to right and carries a table of partial colorings.",
            ],
            Step::At(cut, Phase::Extend) => self.extension(cut),
            Step::At(_, Phase::Project) if self.renames() && self.has_columns() => self.folding(),
            Step::At(cut, Phase::Project) => self.projection(cut),
            Step::At(cut, Phase::Row(row)) => self.judgement(cut, row),
            Step::At(cut, Phase::Done) => self.summary(cut),
            Step::End => self.ending(),
        }
    }

    /// The table's title, and the line beside it.
    pub fn heading(self) -> (String, String) {
        let tables = self.tables();
        let pruning = self.trace.problem.pruning();
        let title = match self.frame() {
            Frame::Kept(_) if self.trace.is_of_part() => "Enough".to_owned(),
            _ if self.trace.is_of_part() => "On the boundary".to_owned(),
            _ => format!("Table at cut {}", tables.cut.after),
        };
        let (candidates, kept) = (tables.candidates.len(), tables.kept.len());
        let most = compact(most_kept(&self.trace.problem, &tables.cut));
        let detail = match self.frame() {
            Frame::Witness => {
                return ("The coloring, traced back".into(), "one row per cut".into());
            }
            Frame::Extended(cut) => {
                format!(
                    "{} → {}",
                    rows(self.trace.at(cut - 1).kept.len()),
                    grouped(tables.parents.len() as u64)
                )
            }
            Frame::DeadEnds(_) => count(kept, "dead end"),
            _ if pruning == Pruning::Naive || tables.cut.after == 0 => rows(kept),
            _ if pruning == Pruning::Renaming => count(kept, "pattern"),
            Frame::Candidates(..) => {
                format!("{} → at most {most}", rows(candidates))
            }
            Frame::Kept(_) => format!("{} kept of at most {most}", grouped(kept as u64)),
        };
        (title, detail)
    }

    /// A row in words, for a screen reader.
    pub fn describe_row(self, row: usize) -> String {
        let graph = self.layout().graph();
        let colored = self.layout().order().iter().zip(self.prefix_coloring(row));
        let colors: Vec<_> =
            colored.map(|(&vertex, color)| format!("{} {color}", graph.label(vertex))).collect();
        let recent = &colors[colors.len().saturating_sub(30)..];
        format!(
            "Row {} of {}: {}. {}",
            row + 1,
            self.row_count(),
            recent.join(", "),
            self.status(row).word()
        )
    }

    /// What the line beside the title means, where it has a bound.
    pub fn bound_working(self) -> Option<String> {
        let is_bounded =
            matches!(self.frame(), Frame::Candidates(..) | Frame::Kept(1..)) && !self.renames();
        let side = bounding_side(&self.trace.problem, &self.tables().cut);
        let graph = self.layout().graph();
        let edges = side
            .iter()
            .map(|end| format!("{} has {}", short_label(graph, end.vertex, 12), end.degree));
        (is_bounded && self.trace.problem.pruning() != Pruning::Naive && !side.is_empty()).then(
            || {
                format!(
                    "Of the crossing {}, {}. Add 1 to each and multiply: {}.",
                    self.words.edges(),
                    listing(edges),
                    self.bound()
                )
            },
        )
    }

    /// "2·2·2 = 8".
    fn bound(self) -> String {
        let side = bounding_side(&self.trace.problem, &self.tables().cut);
        let factors: Vec<_> = side.iter().map(|end| (end.degree + 1).to_string()).collect();
        let product = compact(rough_product(&side));
        if (2..=6).contains(&factors.len()) {
            format!("{} = {product}", factors.join("·"))
        } else {
            product
        }
    }

    fn has_columns(self) -> bool {
        !self.tables().cut.left.is_empty()
    }

    fn colors(self) -> String {
        count(self.trace.problem.colors().into(), self.words.color)
    }

    fn names(self, vertices: impl IntoIterator<Item = Vertex>) -> Span {
        Strong(listed(self.layout().graph(), vertices))
    }

    /// The matrix whose rows are judged.
    pub fn matrix(self) -> Symbol {
        match self.trace.problem.pruning() {
            Pruning::TwoSided => Symbol::Product,
            _ => Symbol::LeftFactor,
        }
    }

    fn extension(self, cut: usize) -> Sentence {
        let graph = self.layout().graph();
        let vertex = self.layout().order()[cut - 1];
        let before = self.trace.at(cut - 1);
        let after = self.trace.at(cut).parents.len();
        let (name, color) = (self.names([vertex]), self.words.color);
        if after == 0 {
            return say![
                "The cut passes ",
                name,
                format!(", but no row leaves it a {color}, so the table runs empty.")
            ];
        }
        let listed = if graph.list(vertex).is_some() { " on its list" } else { "" };
        let grow = if before.kept.len() == 1 { "becomes" } else { "become" };
        let growth = format!(", so {} {grow} {}.", rows(before.kept.len()), grouped(after as u64));
        let left = before.cut.left.iter().map(|end| end.vertex);
        let neighbors: Vec<_> = left.filter(|&other| graph.has_edge(vertex, other)).collect();
        let taking = format!(", which can take any {color}{listed}");
        if self.renames() {
            let choice =
                format!(". It takes a {color} of the row that no neighbor has, or one new {color}");
            return say!["The cut passes ", name, choice, growth];
        }
        if neighbors.is_empty() {
            return say!["The cut passes ", name, taking, growth];
        }
        say!["The cut passes ", name, taking, " not used by ", self.names(neighbors), growth]
    }

    fn projection(self, cut: usize) -> Sentence {
        let tables = self.tables();
        let mut gone = Moment { step: Step::At(cut, Phase::Extend), ..self }.columns(0);
        gone.retain(|&vertex| tables.cut.left.iter().all(|end| end.vertex != vertex));
        if gone.is_empty() {
            return say![
                "All of ",
                Symbol::Left(cut),
                format!(" still have {} across the cut, so no rows merge.", self.words.an_edge()),
            ];
        }
        let (before, after) = (tables.parents.len(), tables.candidates.len());
        let Words { edge, color, .. } = self.words;
        let colors = match gone.len() {
            1 => format!("its {color} is"),
            _ => format!("their {} are", self.words.colors()),
        };
        let effect = if before == after {
            ", though no rows merge.".to_owned()
        } else {
            format!(" and {} merge into {}.", rows(before), grouped(after as u64))
        };
        say![
            format!("No {edge} leads across the cut from "),
            self.names(gone),
            format!(", so {colors} forgotten{effect}")
        ]
    }

    fn judgement(self, cut: usize, row: usize) -> Sentence {
        let reduce = Strong("reduce".into());
        match self.tables().kept_index(row) {
            Ok(_) if self.has_too_few_colors() => self.too_few_colors(cut),
            Ok(0) => say![
                "No row is kept yet that could stand in for this one, so ",
                reduce,
                " keeps it."
            ],
            Ok(_) if self.renames() => say![
                "This row of ",
                self.matrix(),
                " is no combination of renamings of kept patterns, so it stays.",
            ],
            Err(_) if self.renames() => {
                say!["Whatever fits this pattern also fits a renaming of a kept one, so it goes."]
            }
            Ok(_) => say![
                "This row of ",
                self.matrix(),
                " is no combination of rows already kept, so ",
                reduce,
                " keeps it."
            ],
            Err(0) => say![
                "This row fits no coloring of ",
                Symbol::Right(cut),
                ", so ",
                reduce,
                " prunes it."
            ],
            Err(_) => say![
                "Whatever fits this row also fits one of the rows kept before it, so ",
                reduce,
                " prunes it."
            ],
        }
    }

    /// Whether L has a column for every coloring of X_i, so that no row can be pruned.
    fn has_too_few_colors(self) -> bool {
        let (left, problem) = (&self.tables().cut.left, &self.trace.problem);
        matches!(problem.pruning(), Pruning::Reduce | Pruning::RenamingReduce)
            && !left.is_empty()
            && left.iter().all(|end| end.degree + 1 >= problem.colors().into())
    }

    fn too_few_colors(self, cut: usize) -> Sentence {
        let Words { vertex, edge, .. } = self.words;
        let needed =
            count(usize::from(self.trace.problem.colors()) - 1, &format!("crossing {edge}"));
        let each =
            if self.trace.is_of_part() { format!("each {vertex}") } else { "each".to_owned() };
        say![
            format!("Nothing can be pruned here: {each} of "),
            Symbol::Left(cut),
            format!(" has at least {needed}, so with {} all rows of ", self.colors()),
            Symbol::LeftFactor,
            " are independent.",
        ]
    }

    fn summary(self, cut: usize) -> Sentence {
        let (candidates, kept) = (self.tables().candidates.len(), self.tables().kept.len());
        if self.tables().cut.left.is_empty() {
            return say![
                format!("No {} crosses this cut, so one empty row says it all: ", self.words.edge),
                "everything to its left can be colored."
            ];
        }
        if kept == 0 {
            return say![
                "No row fits any coloring of ",
                Symbol::Right(cut),
                ", so the table runs empty."
            ];
        }
        if self.has_too_few_colors() {
            return self.too_few_colors(cut);
        }
        if kept == candidates && self.renames() {
            return say![
                "Nothing is pruned here: no pattern is a combination of renamings of those before it."
            ];
        }
        if kept == candidates {
            return say![
                "Nothing is pruned here: no row of ",
                self.matrix(),
                format!(
                    " is a combination of the others, and {} fit under the bound of {}.",
                    rows(kept),
                    self.bound()
                ),
            ];
        }
        let naive = match self.trace.naive_size(cut) {
            Some(size) => format!("all {}", grouped(size)),
            None => "all rows".to_owned(),
        };
        say![
            Strong("reduce".into()),
            format!(" kept {} of {}, and ", grouped(kept as u64), rows(candidates)),
            Symbol::ReducedTable(cut),
            format!(" does the work of {naive} in "),
            Symbol::NaiveTable(cut),
            ".",
        ]
    }

    fn ending(self) -> Sentence {
        let (colors, whole) = (self.colors(), self.words.whole);
        match &self.trace.outcome {
            Some(Ok(Verdict::NotColorable { empty_cut })) => say![
                Strong("No:".into()),
                format!(" the table ran empty at cut {empty_cut}, after "),
                self.names([self.layout().order()[empty_cut - 1]]),
                format!(", so the {whole} cannot be colored with {colors}."),
            ],
            Some(Err(over)) => {
                let pruning =
                    if self.trace.problem.pruning().eliminates() { "" } else { "Reduce, " };
                say![
                    Strong(format!("Stopped at cut {}", over.cut)),
                    format!(
                        ": its {} do not fit in {} MB; ",
                        rows(over.rows),
                        grouped(over.budget >> 20)
                    ),
                    format!("try {pruning}a better order or fewer colors."),
                ]
            }
            _ if self.layout().order().is_empty() => {
                say![Strong("Yes:".into()), " a graph with no vertex needs no color."]
            }
            _ => say![
                Strong("Yes:".into()),
                format!(
                    " a row survived every cut, and tracing it back colors the {whole} with at most {colors}."
                ),
            ],
        }
    }
}
