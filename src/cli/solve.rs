//! `chromacut solve`.

use crate::answers::{self, print_coloring, print_json};
use crate::arguments::Run;
use crate::failure::Failure;
use crate::posed::Posed;
use crate::supervisor::Supervisor;
use crate::unanswered;
use chromacut::api::{self, SolveAnswer};
use std::io::Write;

pub fn print(run: &Run, error_bound: f64, json: bool, out: &mut impl Write) -> Result<(), Failure> {
    let Posed { document, question, solver } = Posed::new(run)?;
    let supervisor = Supervisor::new(run.limit.seconds);
    let answer = supervisor
        .search(solver.with_error_bound(error_bound), |solver| match run.tree {
            Some(_) => {
                api::solve_tree(document.layout(), &question, document.own_tree().as_ref(), solver)
            }
            None => api::solve(document.layout(), &question, solver),
        })
        .map_err(|cause| unanswered::print(document.graph(), cause, &supervisor, json, out))?;
    if json {
        return Ok(print_json(&answer, out)?);
    }
    let note = match answer.seed {
        Some(seed) => format!(" (seed {seed})"),
        None if question.algorithm.is_none() => format!(" (by {})", answer.settled_by),
        None => String::new(),
    };
    writeln!(out, "{}{note}", verdict(question.colors, &answer))?;
    Ok(print_coloring(&answer.coloring.unwrap_or_default(), out)?)
}

fn verdict(colors: usize, answer: &SolveAnswer) -> String {
    match (&answer.order, answer.empty_cut) {
        _ if answer.colorable => answers::yes(colors),
        (Some(order), Some(cut)) => answers::no_at_cut(colors, order, cut),
        _ => answers::no(colors) + &answers::doubt(answer.error_bound),
    }
}
