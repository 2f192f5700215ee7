//! `chromacut trace`.

use crate::answers::{self, print_json};
use crate::arguments::Run;
use crate::failure::Failure;
use crate::posed::Posed;
use crate::supervisor::Supervisor;
use chromacut::Algorithm;
use chromacut::api::{self, TraceAnswer, TracedCut};
use std::io::{self, Write};

pub fn print(run: &Run, json: bool, out: &mut impl Write) -> Result<(), Failure> {
    let Posed { document, question, solver } = Posed::for_dp(run)?;
    let answer = Supervisor::new(run.limit.seconds)
        .search(solver, |solver| api::trace(document.layout(), &question, solver))?;
    let empty_cut = answer.cuts.iter().find(|cut| cut.kept.iter().len() == 0).map(|cut| cut.after);
    if !json {
        let shown = &answer.cuts[..empty_cut.unwrap_or(answer.cuts.len())];
        if document.algorithm() == Algorithm::RenamingReduce {
            writeln!(out, "reduce up to renaming, which is our own and not the paper's")?;
        }
        print_sizes(&answer, shown, document.algorithm() == Algorithm::TwoSided, out)?;
    } else if answer.over_budget.is_none() {
        print_json(&answer, out)?;
    }
    match (answer.over_budget, answer.colorable, answer.stopped) {
        (Some(over_budget), ..) => Err(Failure::Budget(over_budget.into())),
        (_, None, Some(reason)) => {
            Err(Failure::StoppedAtCut { done: answer.cuts.len(), all: answer.order.len(), reason })
        }
        _ if json => Ok(()),
        _ => Ok(match empty_cut {
            Some(cut) => {
                writeln!(out, "{}", answers::no_at_cut(question.colors, &answer.order, cut))
            }
            None => writeln!(out, "{}", answers::yes(question.colors)),
        }?),
    }
}

fn print_sizes(
    answer: &TraceAnswer,
    cuts: &[TracedCut],
    is_two_sided: bool,
    out: &mut impl Write,
) -> io::Result<()> {
    let known = |size: Option<u64>| size.map_or("-".to_owned(), |size| size.to_string());
    let paper = |text: &str| if is_two_sided { format!("{text:>14}") } else { String::new() };
    if is_two_sided {
        writeln!(out, "two-sided reduce, which goes beyond the paper")?;
    }
    let headings = "   cut  crossing       naive  candidates        kept       bound";
    writeln!(out, "{headings}{}  after vertex", paper("paper keeps"))?;
    for (TracedCut { after, sizes, candidates, kept, .. }, vertex) in cuts.iter().zip(&answer.order)
    {
        writeln!(
            out,
            "{after:>6}{:>10}{:>12}{candidates:>12}{:>12}{:>12}{}  {vertex}",
            sizes.crossing,
            known(sizes.naive),
            kept.iter().len(),
            known(sizes.least_bound()),
            paper(&known(sizes.two_sided.as_ref().and_then(|sizes| sizes.paper_kept))),
        )?;
    }
    Ok(())
}
