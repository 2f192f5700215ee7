//! `chromacut chromatic`.

use crate::answers::{print_coloring, print_json, why_stopped};
use crate::arguments::Search;
use crate::failure::Failure;
use crate::input;
use crate::supervisor::Supervisor;
use chromacut::api::{self, ChromaticAnswer, ChromaticQuestion};
use chromacut::present::words::chance;
use std::io::{self, Write};

pub fn print(
    search: &Search,
    balance: bool,
    json: bool,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let document = input::load(&search.source)?.document;
    let mut question = ChromaticQuestion::default();
    question.seed = search.seed;
    question.balance = balance;
    let answer = Supervisor::new(Some(search.seconds)).search(search.budget.solver(), |solver| {
        api::chromatic(document.graph(), &question, solver)
    });
    Ok(if json { print_json(&answer, out) } else { print_bounds(&answer, out) }?)
}

pub fn print_bounds(answer: &ChromaticAnswer, out: &mut impl Write) -> io::Result<()> {
    let ChromaticAnswer { lower, upper, lower_by, upper_by, .. } = answer;
    match answer.stopped.map(why_stopped) {
        Some(why) => writeln!(out, "chromatic number from {lower} to {upper}: {why}")?,
        None => writeln!(out, "chromatic number {upper}")?,
    }
    write!(out, "at least {lower}, by {lower_by}")?;
    if answer.error_bound > 0.0 {
        write!(out, ", with a chance of error of at most {}", chance(answer.error_bound))?;
    }
    writeln!(out, "; at most {upper}, by {upper_by}")?;
    print_coloring(&answer.coloring, out)
}
