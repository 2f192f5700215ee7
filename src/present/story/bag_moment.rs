//! One step of a randomized run, and its sentence.

use super::Span::Strong;
use super::{Sentence, Symbol, Timeline};
use crate::Vertex;
use crate::graph::setting::Words;
use crate::graph::words::{chance, compact, count, grouped, listing, memory};
use crate::present::label::short_label;
use crate::present::step::{Phase, Step};
use crate::present::story::say;
use crate::solve::random::{Axis, Basis, Form, Node, Plan, RandomizedAnswer, Recording, Snapshot};

/// One step of a randomized run.
#[derive(Clone, Copy)]
pub struct BagMoment<'a> {
    pub recording: &'a Recording,
    pub step: Step,
    pub words: Words<'a>,
}

impl Basis {
    /// What one entry along an axis in this basis is called.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Coefficients => "coefficient",
            Self::Values => "value",
            Self::Evaluations => "sum",
        }
    }
}

impl Axis {
    /// "2 coefficients".
    pub fn message(self) -> String {
        count(self.width, self.basis.noun())
    }
}

impl Recording {
    /// The step that shows a node.
    pub fn step_of(&self, node: usize) -> Step {
        let cut = self.starts.partition_point(|&start| start <= node);
        match node - self.starts[cut - 1] {
            0 => Step::At(cut, Phase::Extend),
            later => Step::At(cut, Phase::Row(later - 1)),
        }
    }
}

impl<'a> BagMoment<'a> {
    /// The step that is nearest to `wanted`.
    pub fn new(recording: &'a Recording, wanted: Step) -> Self {
        Self { recording, step: Timeline(recording).clamp(wanted), words: Words::GRAPH }
    }

    pub fn plan(self) -> &'a Plan {
        &self.recording.plan
    }

    /// How many nodes are done.
    pub fn done(self) -> usize {
        match self.step {
            Step::Start => 0,
            Step::At(cut, Phase::Row(later)) => self.recording.starts[cut - 1] + later + 2,
            Step::At(cut, _) => self.recording.starts[cut - 1] + 1,
            Step::End => self.plan().nodes().len(),
        }
    }

    /// The node that this step does.
    pub fn node(self) -> Option<Node> {
        matches!(self.step, Step::At(..)).then(|| self.plan().nodes()[self.done() - 1])
    }

    pub fn bag(self) -> Vec<Axis> {
        self.plan().bag(self.done())
    }

    /// The size of this step's table.
    pub fn entries(self) -> f64 {
        match self.done() {
            0 => 1.0,
            done => self.plan().bounds[done - 1].entries(),
        }
    }

    /// `None` until the worker has come this far.
    pub fn table(self) -> Option<&'a Snapshot> {
        self.recording.tables.get(self.done().checked_sub(1)?).map(|table| &**table)
    }

    /// The run's answer, if this is its last step and it has one.
    pub fn answer(self) -> Option<&'a RandomizedAnswer> {
        self.recording.answer().filter(|_| self.step == Step::End)
    }

    /// Whether this step changed the axis's basis.
    pub fn has_switched(self, axis: Axis) -> bool {
        self.node().is_some() && self.plan().axis(axis.vertex, self.done() - 1).basis != axis.basis
    }

    /// The table's title, and the line beside it.
    pub fn heading(self) -> (String, String) {
        if let Some(answer) = self.answer() {
            let title = if self.plan().form == Form::Isolation {
                "The sum for each weight"
            } else {
                "The sum"
            };
            return (title.to_owned(), format!("round {}", answer.rounds));
        }
        let widths: Vec<_> = self
            .bag()
            .iter()
            .filter(|axis| axis.width > 1)
            .map(|axis| axis.width.to_string())
            .collect();
        let product = if (2..=7).contains(&widths.len()) {
            format!("{} = ", widths.join("·"))
        } else {
            String::new()
        };
        let noun = if self.entries() == 1.0 { "entry" } else { "entries" };
        (
            format!("Table at bag {}", self.done()),
            format!("{product}{} {noun}", compact(self.entries())),
        )
    }

    fn name(self, vertex: Vertex) -> String {
        short_label(self.plan().graph(), vertex, 16)
    }

    /// The sentence that says what this step does.
    pub fn narration(self) -> Sentence {
        let name = |vertex| Strong(self.name(vertex));
        let Words { edge, color, .. } = self.words;
        let (vertices, edges, colors) =
            (self.words.vertices(), self.words.edges(), self.words.colors());
        match (self.node(), self.step) {
            (Some(Node::Introduce(vertex)), _) => {
                say![
                    name(vertex),
                    format!(
                        " joins the bag, the {vertices} in play. None of its {edges} is done, "
                    ),
                    "so the table stays as it is."
                ]
            }
            (Some(Node::Forget(vertex)), _) => {
                say![
                    format!("All {edges} of "),
                    name(vertex),
                    format!(" are in and its {colors} are summed over, so it leaves the bag.")
                ]
            }
            (Some(Node::Edge(from, to)), _) => self.edge(from, to),
            (None, Step::End) => self.ending(),
            (None, _) => say![
                format!("Multiplying the {color} differences over all {edges} gives zero "),
                "unless a coloring is proper, so we add up these products, ",
                format!("with random weights, one {edge} at a time."),
            ],
        }
    }

    fn edge(self, from: Vertex, to: Vertex) -> Sentence {
        let axes = [from, to].map(|end| self.plan().axis(end, self.done()));
        let switching = |basis| {
            let ends = axes.iter().filter(|axis| axis.basis == basis && self.has_switched(**axis));
            listing(ends.map(|axis| self.name(axis.vertex)))
        };
        let (from, to) = (Strong(self.name(from)), Strong(self.name(to)));
        let Words { edge, color, .. } = self.words;
        let multiplies = format!("The {edge} multiplies in ");
        let opening = say![multiplies, from, format!("'s {color} minus "), to, "'s"];
        let to_evaluations = switching(Basis::Evaluations);
        let to_values = switching(Basis::Values);
        let effect = if !to_evaluations.is_empty() {
            say![
                format!("; most {} of ", self.words.edges()),
                Strong(to_evaluations),
                format!(
                    " are now done, so the table switches to sums over their {}.",
                    self.words.colors()
                )
            ]
        } else if !to_values.is_empty() {
            say![
                format!("; one value for each {color} now takes the fewest entries for "),
                Strong(to_values),
                "."
            ]
        } else {
            say![format!(", and the table has {} entries.", compact(self.entries()))]
        };
        opening.followed_by(effect)
    }

    fn ending(self) -> Sentence {
        let colors = count(self.plan().problem.colors().into(), self.words.color);
        let checked = format!(
            " is not zero, and walking back from it gives a checked coloring with at most {colors}."
        );
        match &self.recording.outcome {
            Some(Err(large)) => say![
                Strong("Refused".into()),
                format!(
                    ": bag {} would have {} entries, and the run would need ",
                    large.bag,
                    compact(large.entries)
                ),
                format!(
                    "{}, over the budget of {} MB; ",
                    memory(large.bytes),
                    grouped(large.budget >> 20)
                ),
                if self.plan().form == Form::Isolation {
                    "try Best order or the fast form."
                } else {
                    "try Best order."
                },
            ],
            Some(Ok(RandomizedAnswer { coloring: None, rounds, error_bound, .. })) => say![
                Strong("No:".into()),
                format!(
                    " every sum was zero in {}, so {colors} cannot do, ",
                    count(*rounds, "round")
                ),
                format!("with a chance of at most {} that this is wrong.", chance(*error_bound)),
            ],
            Some(Ok(answer)) if self.plan().form == Form::Isolation => {
                let weight = answer.sum.terms.first().map_or(0, |term| term.0);
                say![
                    Strong("Yes:".into()),
                    " ",
                    Symbol::WeightedSum,
                    format!(" for the total weight {weight}{checked}")
                ]
            }
            _ => say![Strong("Yes:".into()), format!(" the sum{checked}")],
        }
    }
}
