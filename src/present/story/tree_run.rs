//! A run along a tree, and what is said of each merge.

use super::Span::Strong;
use super::timeline::{Course, Shape};
use super::{Sentence, Timeline, say};
use crate::graph::setting::Words;
use crate::graph::words::{count, grouped};
use crate::present::label::listed;
use crate::present::step::{Phase, Step};
use crate::solve::pace::Pace;
use crate::solve::trace::count_kept;
use crate::solve::tree::forecast::TreeTooLarge;
use crate::solve::tree::merge::NodeTables;
use crate::solve::tree::{Join, Measure, search};
use crate::{Color, Problem, Tree, TreeStepper};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// For each rival's run: a second or two.
const RIVAL_WORK: u64 = 300_000_000;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum TreeNews {
    Refused(TreeTooLarge),
    /// Up to the root, or to the first table that is empty.
    Merged(Tree, Vec<NodeTables>),
    Rivals(Rivals),
}

/// The largest tables of the best line and of the best tree. `None` where a run takes too much.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rivals {
    pub line: Option<u64>,
    pub tree: Option<u64>,
}

#[derive(Clone)]
pub struct TreeRun {
    pub problem: Problem,
    /// The merges that the user has chosen.
    pub joins: Arc<[Join]>,
    pub outcome: Option<Result<Arc<TreeStepper>, TreeTooLarge>>,
    pub rivals: Option<Rivals>,
    pub coloring: Option<Vec<Color>>,
}

/// One step of a [`TreeRun`], whose cuts are its merges.
#[derive(Clone, Copy)]
pub struct Merge<'a> {
    pub run: &'a TreeRun,
    pub step: Step,
    pub words: Words<'a>,
}

/// A run along the tree that begins with these joins.
async fn merge_all(
    problem: &Problem,
    joins: &[Join],
    pace: &Pace,
) -> Result<TreeStepper, TreeTooLarge> {
    let tree =
        search::beginning_with(problem.layout(), joins, Measure::Rows(problem.colors()), pace)
            .await;
    TreeStepper::run(problem, tree, pace).await
}

fn largest_table(stepper: &TreeStepper) -> u64 {
    stepper.largest_table() as u64
}

impl TreeRun {
    pub fn new(problem: Problem, joins: Arc<[Join]>) -> Self {
        Self { problem, joins, outcome: None, rivals: None, coloring: None }
    }

    pub async fn compute(&self, pace: &Pace, mut report: impl FnMut(TreeNews)) {
        let (problem, own) = (&self.problem, merge_all(&self.problem, &self.joins, pace).await);
        let mut tree = own.as_ref().ok().map(largest_table);
        report(own.map_or_else(TreeNews::Refused, |own| TreeNews::Merged(own.tree, own.tables)));
        if !self.joins.is_empty() {
            let best = pace.within(RIVAL_WORK, merge_all(problem, &[], pace)).await;
            tree = best.and_then(Result::ok).as_ref().map(largest_table);
        }
        let line = search::best_line(
            problem.layout(),
            Measure::Rows(problem.colors()),
            4 * search::QUICK,
            pace,
        )
        .await;
        let (along_line, mut largest) = (problem.clone().with_layout(line), 1);
        let run = count_kept(&along_line, pace, |rows| largest = rows.max(largest));
        let line = (pace.within(RIVAL_WORK, run).await == Some(true)).then_some(largest);
        report(TreeNews::Rivals(Rivals { line, tree }));
    }

    pub fn note(&mut self, news: TreeNews) {
        match news {
            TreeNews::Refused(too_large) => self.outcome = Some(Err(too_large)),
            TreeNews::Rivals(rivals) => self.rivals = Some(rivals),
            TreeNews::Merged(tree, tables) => {
                let stepper =
                    TreeStepper { tables, ..TreeStepper::unchecked(self.problem.clone(), tree) };
                self.coloring = stepper.coloring();
                self.outcome = Some(Ok(Arc::new(stepper)));
            }
        }
    }

    pub fn stepper(&self) -> Option<&TreeStepper> {
        self.outcome.as_ref()?.as_deref().ok()
    }

    pub fn largest_table(&self) -> Option<u64> {
        self.stepper().map(largest_table)
    }
}

impl Course for TreeRun {
    fn vertices(&self) -> usize {
        self.problem.layout().order().len().saturating_sub(1)
    }

    fn last_cut(&self) -> usize {
        self.stepper()
            .map_or(0, |stepper| stepper.tables.len().saturating_sub(stepper.tree.leaves()))
    }

    fn is_over(&self) -> bool {
        self.outcome.is_some()
    }

    fn shape(&self, _: usize) -> Shape {
        Shape { project: true, rows: 0, done: true, eventful: true }
    }
}

impl<'a> Merge<'a> {
    pub fn new(run: &'a TreeRun, wanted: Step) -> Self {
        Self { run, step: Timeline(run).clamp(wanted), words: Words::GRAPH }
    }

    /// How many merges have been begun.
    pub fn begun(self) -> usize {
        self.step.cut(self.run.last_cut())
    }

    /// How many have been finished.
    pub fn finished(self) -> usize {
        self.begun() - usize::from(matches!(self.step, Step::At(_, Phase::Extend | Phase::Project)))
    }

    /// The node that this step makes. After a "no", the one whose table is empty.
    pub fn node(self) -> Option<usize> {
        let stepper = self.run.stepper()?;
        match self.step {
            Step::At(merge, _) => Some(stepper.tree.leaves() + merge - 1),
            Step::End if self.run.coloring.is_none() => Some(stepper.tables.len() - 1),
            _ => None,
        }
    }

    /// The tables of its two children, and its own.
    pub fn tables(self) -> Option<([&'a NodeTables; 2], &'a NodeTables)> {
        let (stepper, node) = (self.run.stepper()?, self.node()?);
        Some((
            stepper.tree.children(node)?.map(|child| &stepper.tables[child]),
            &stepper.tables[node],
        ))
    }

    pub fn narration(self) -> Sentence {
        let graph = self.run.problem.layout().graph();
        let colors = count(self.run.problem.colors().into(), self.words.color);
        let stepper = match &self.run.outcome {
            None => return say!["Finding a good tree, and merging its parts…"],
            Some(Err(too_large)) => {
                return say![Strong("Refused:".into()), format!(" {too_large}.")];
            }
            Some(Ok(stepper)) => stepper,
        };
        match (self.step, self.node(), self.tables()) {
            (Step::At(_, phase), Some(node), Some(tables)) => {
                self.of_phase(phase, stepper.part(node).len(), tables)
            }
            (Step::End, Some(node), _) => say![
                Strong("No:".into()),
                " the part with ",
                Strong(listed(graph, stepper.part(node).iter().copied())),
                format!(" has no row left, so {colors} will not do."),
            ],
            (Step::End, ..) => say![
                Strong("Yes:".into()),
                " a row is left at the root. It names a row of each child, so the coloring flows back down.",
            ],
            _ => say![
                format!("Each {} begins as a part of its own. ", self.words.vertex),
                "Parts merge two at a time, and each keeps only the rows that it needs.",
            ],
        }
    }

    fn of_phase(
        self,
        phase: Phase,
        vertices: usize,
        ([one, other], own): ([&NodeTables; 2], &NodeTables),
    ) -> Sentence {
        let graph = self.run.problem.layout().graph();
        let Words { vertex, edge, .. } = self.words;
        let pairs = one.kept.len() as u64 * other.kept.len() as u64;
        let (clashing, crossing) = (pairs - own.fitting, own.seam.crossing());
        let boundary = Strong(listed(graph, own.seam.boundary.iter().map(|end| end.vertex)));
        let differing = count(own.candidates.len(), "row");
        match phase {
            Phase::Extend => {
                let [one, other] = [one, other].map(|child| count(child.kept.len(), "row"));
                say![
                    format!("Two parts merge. {one} of one and {other} of the other make "),
                    Strong(count(pairs as usize, "pair")),
                    "."
                ]
            }
            _ if own.fitting == 0 => {
                say!["In every pair, the two parts clash with each other, so the table runs empty."]
            }
            Phase::Project if crossing == 0 => say![format!(
                "{} of the pairs clash and go. No {edge} leads out, so the rest are alike.",
                grouped(clashing)
            )],
            Phase::Project => say![
                format!("{} of the pairs clash and go. ", grouped(clashing)),
                format!("Only the {} of ", self.words.colors()),
                boundary,
                format!(" still matter: {differing}.")
            ],
            _ if crossing == 0 => {
                say![format!("No {edge} leads out of the merged part, so one row is enough.")]
            }
            _ => {
                let enough = format!(
                    "{} {} enough.",
                    count(own.kept.len(), "row"),
                    if own.kept.len() == 1 { "is" } else { "are" }
                );
                let lead = if crossing == 1 { "leads" } else { "lead" };
                say![
                    format!("The merged part has {}, and ", count(vertices, vertex)),
                    Strong(count(crossing, edge)),
                    format!(" {lead} out. {enough}")
                ]
            }
        }
    }
}
