//! From the options of a run to the library's question.

use crate::arguments::{Named, Order, Run};
use crate::failure::Failure;
use crate::{input, stderr};
use chromacut::Solver;
use chromacut::api::{self, SolveQuestion};
use chromacut::present::document::Document;

/// A question that the options describe, with the solver for it.
pub struct Posed {
    pub document: Document,
    pub question: SolveQuestion,
    pub solver: Solver,
}

impl Posed {
    /// Leaves the method open, unless the options ask for a DP, an order or bags.
    pub fn new(run: &Run) -> Result<Self, Failure> {
        let is_automatic = match run.algorithm {
            Some(Named(algorithm)) => algorithm.is_none(),
            None => run.order.is_none() && run.bags.is_none(),
        };
        if !is_automatic || run.tree.is_some() {
            return Self::for_dp(run);
        }
        if run.bags.is_some() {
            stderr::notice("Ignored --bags, which only a named algorithm follows.");
        }
        let (opened, colors) = input::graph_and_colors(run)?;
        let mut question = SolveQuestion::new(colors);
        question.order = run.order.map(Order::into);
        question.seed = run.seed;
        question.balance = run.balance;
        Ok(Self { document: opened.document, question, solver: run.budget.solver() })
    }

    /// For the DP that the options name, or else the document's.
    pub fn for_dp(run: &Run) -> Result<Self, Failure> {
        let document = input::question(run)?.document;
        let mut question = SolveQuestion::new(document.problem.colors().into());
        question.algorithm = Some(document.algorithm());
        question.order =
            run.order.map(Order::into).or(run.bags.as_ref().map(|_| api::Order::Given));
        question.seed = document.randomized.seed;
        question.balance = run.balance;
        let mut solver = run.budget.solver();
        if let Some(decomposition) = &document.randomized.decomposition {
            solver = solver.with_decomposition(decomposition.clone());
        }
        Ok(Self { document, question, solver })
    }
}
