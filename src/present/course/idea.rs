//! A lesson's idea, on the reader's own graph.

use crate::present::step::{Phase, Step};
use crate::present::story::Run;
use crate::solve::random::{Basis, Node, Recording};
use crate::{Algorithm, Layout};

/// What a lesson ends by showing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Idea {
    Table,
    Growth,
    Renaming,
    Pruning,
    Part,
    Order,
    Sums,
    Doubling,
}

impl Idea {
    /// The label of the button that opens it.
    pub fn invitation(self) -> &'static str {
        match self {
            Self::Table => "See my graph's table",
            Self::Growth => "See my graph's tables grow",
            Self::Pruning => "Prune a row of my graph",
            Self::Renaming => "See my graph's patterns",
            Self::Part => "Circle a part of my graph",
            Self::Order => "Find my graph's best order",
            Self::Sums => "See my graph's sums",
            Self::Doubling => "See my graph's widest cut",
        }
    }

    pub fn algorithm(self) -> Algorithm {
        match self {
            Self::Sums => Algorithm::Random,
            Self::Renaming => Algorithm::Renaming,
            _ => Algorithm::Reduce,
        }
    }

    /// The step that shows it, if the run so far has one.
    pub fn step(self, run: &Run) -> Option<Step> {
        let widest = widest_cut(run.problem().layout());
        match (self, run) {
            (Self::Pruning, Run::Rows(trace)) => (1..=trace.last_cut()).find_map(|cut| {
                let tables = trace.at(cut);
                let pruned =
                    (0..tables.candidates.len()).find(|&row| tables.kept_index(row).is_err());
                pruned.map(|row| Step::At(cut, Phase::Row(row)))
            }),
            (Self::Sums, Run::Sums(recording)) => Some(purest_sums(recording).unwrap_or(Step::End)),
            (Self::Part, _) => Some(Step::End),
            (Self::Table | Self::Renaming, _) if widest > 0 => {
                Some(Step::At(widest, Phase::Project))
            }
            _ => Some(Step::done(widest)),
        }
    }
}

/// The first cut that the most edges cross.
fn widest_cut(layout: &Layout) -> usize {
    let cutwidth = layout.cutwidth();
    layout.cut_sizes().position(|size| size == cutwidth).map_or(0, |place| place + 1)
}

/// The edge after which the table is most like the lesson's: few coefficients, and several sums.
fn purest_sums(recording: &Recording) -> Option<Step> {
    const MOST_NODES_TO_TRY: usize = 200;
    let plan = &recording.plan;
    let edges = (0..plan.nodes().len().min(MOST_NODES_TO_TRY))
        .filter(|&node| matches!(plan.nodes()[node], Node::Edge(..)));
    let impurity = |&node: &usize| {
        let bag = plan.bag(node + 1).into_iter().filter(|axis| axis.width > 1);
        let (sums, others): (Vec<_>, Vec<_>) =
            bag.partition(|axis| axis.basis == Basis::Evaluations);
        (sums.is_empty(), others.len())
    };
    edges.min_by_key(impurity).map(|node| recording.step_of(node))
}
