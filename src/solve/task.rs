//! A problem together with the DP that is to answer it.

use super::algorithm::Algorithm;
use super::dp::{OverBudget, Problem, Pruning, Verdict};
use super::order::{self, edges};
use super::pace::Pace;
use super::random::{BagSizes, Form, Plan, RandomizedSolver, TooLarge};
use super::trace;
use crate::graph::decomposition::Decomposition;
use crate::{Color, Layout};
use std::sync::Arc;

/// One run of one DP, fully specified. Cloning is cheap.
#[derive(Clone, Debug, PartialEq)]
pub struct Task {
    pub problem: Problem,
    pub randomized: Randomized,
}

/// What a randomized DP needs besides the problem.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Randomized {
    /// `None` while the algorithm is a deterministic one.
    pub form: Option<Form>,
    /// `None` until one is drawn.
    pub seed: Option<u64>,
    /// One that was typed or searched for. It goes when the order or an edge changes.
    pub decomposition: Option<Arc<Decomposition>>,
}

/// What a DP found.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct DpAnswer {
    pub coloring: Option<Vec<Color>>,
    /// The most that the chance of a wrong "no" can be.
    pub error_bound: f64,
    /// Where a deterministic run's table ran empty.
    pub empty_cut: Option<usize>,
    /// In rows or entries.
    pub largest_table: f64,
    /// The sizes of all its tables together, in one round.
    pub all_tables: f64,
}

/// Why a DP gave no answer: its tables do not fit the memory budget.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Refusal {
    #[error(transparent)]
    Stopped(#[from] OverBudget),
    #[error("refused: {0}")]
    Predicted(#[from] TooLarge),
}

impl Task {
    pub fn new(problem: Problem, algorithm: Algorithm) -> Self {
        Self { problem, randomized: Randomized::default() }.with_algorithm(algorithm)
    }

    pub fn algorithm(&self) -> Algorithm {
        match (self.randomized.form, self.problem.pruning()) {
            (Some(Form::Random), _) => Algorithm::Random,
            (Some(Form::Isolation), _) => Algorithm::Isolation,
            (None, Pruning::Naive) => Algorithm::Naive,
            (None, Pruning::Reduce) => Algorithm::Reduce,
            (None, Pruning::TwoSided) => Algorithm::TwoSided,
            (None, Pruning::Renaming) => Algorithm::Renaming,
            (None, Pruning::RenamingReduce) => Algorithm::RenamingReduce,
        }
    }

    pub fn with_algorithm(self, algorithm: Algorithm) -> Self {
        Self {
            problem: self.problem.with_pruning(algorithm.pruning()),
            randomized: Randomized { form: algorithm.form(), ..self.randomized },
        }
    }

    pub fn with_seed(self, seed: u64) -> Self {
        Self { randomized: Randomized { seed: Some(seed), ..self.randomized }, ..self }
    }

    /// The order follows the decomposition, which must be of this graph.
    pub fn with_decomposition(self, decomposition: Arc<Decomposition>) -> Self {
        let layout = self.problem.layout().reordered(decomposition.order());
        Self {
            problem: self.problem.with_layout(layout.expect("it introduces every vertex once")),
            randomized: Randomized { decomposition: Some(decomposition), ..self.randomized },
        }
    }

    /// The one that it was given, or else the one that follows its order.
    pub fn decomposition(&self) -> Arc<Decomposition> {
        let along_order = || Arc::new(Decomposition::from_layout(self.problem.layout()));
        self.randomized.decomposition.clone().unwrap_or_else(along_order)
    }

    /// `None` for a deterministic algorithm.
    pub fn plan(&self) -> Option<Plan> {
        Some(Plan::new(self.problem.clone(), self.randomized.form?, self.decomposition()))
    }

    /// The task in an order that suits its algorithm, searched for in proportion to what it saves.
    pub async fn optimized(self, pace: &Pace) -> Self {
        if let Some(plan) = self.plan() {
            let cheapest = edges::cheapest(plan, true, pace, |_| {}).await;
            return self.with_decomposition(cheapest.decomposition);
        }
        let layout = order::for_solving(&self.problem, pace).await;
        self.with_layout(layout)
    }

    /// In another order of the same graph, which its bags then follow.
    pub fn with_layout(self, layout: Layout) -> Self {
        Self {
            problem: self.problem.with_layout(layout),
            randomized: Randomized { decomposition: None, ..self.randomized },
        }
    }

    /// Runs the DP and records nothing. A randomized "no" meets `error_bound`.
    pub async fn solve(&self, error_bound: f64, pace: &Pace) -> Result<DpAnswer, Refusal> {
        self.solve_reporting(error_bound, pace, |_| {}).await
    }

    /// The same, where a deterministic run tells `report` of each cut that it has finished.
    pub async fn solve_reporting(
        &self,
        error_bound: f64,
        pace: &Pace,
        report: impl Fn(usize),
    ) -> Result<DpAnswer, Refusal> {
        if let Some(plan) = &self.plan() {
            let seed = self.randomized.seed.unwrap_or(0);
            let solver = RandomizedSolver { plan, seed, error_bound, records: false };
            let answer = solver.solve(pace, &mut |_| {}).await?;
            return Ok(DpAnswer {
                coloring: answer.coloring,
                error_bound: answer.error_bound,
                empty_cut: None,
                largest_table: plan.largest_table(),
                all_tables: plan.bounds.iter().map(BagSizes::entries).sum(),
            });
        }
        let (mut largest, mut total) = (1, 0.0);
        let verdict = trace::run(&self.problem, pace, |stepper| {
            largest = largest.max(stepper.kept().len());
            total += stepper.kept().len() as f64;
            report(stepper.cut().after);
        })
        .await?;
        Ok(DpAnswer { largest_table: largest as f64, all_tables: total, ..verdict.into() })
    }
}

impl From<Verdict> for DpAnswer {
    fn from(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Colorable(coloring) => Self { coloring: Some(coloring), ..Self::default() },
            Verdict::NotColorable { empty_cut } => {
                Self { empty_cut: Some(empty_cut), ..Self::default() }
            }
        }
    }
}
