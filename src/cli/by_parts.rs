//! `chromacut part`, and the commands with `--tree`.

use crate::answers::{self, how_good, print_json};
use crate::arguments::{Run, TimeLimit};
use crate::failure::Failure;
use crate::posed::Posed;
use crate::supervisor::Supervisor;
use chromacut::api::{self, PartAnswer};
use chromacut::present::words::{count, grouped, listing};
use chromacut::{Layout, Solver};
use std::io::{self, Write};

pub fn print_part(run: &Run, json: bool, out: &mut impl Write) -> Result<(), Failure> {
    let Posed { document, question, solver } = Posed::for_dp(run)?;
    let label = |&vertex: &usize| document.graph().label(vertex).to_owned();
    let inside = document.division.part.as_ref().map(|part| Vec::from_iter(part.iter().map(label)));
    let answer = Supervisor::new(run.limit.seconds).search(solver, |solver| {
        api::part(document.layout(), &question, inside.as_deref(), solver)
    })?;
    if json {
        return Ok(print_json(&answer, out)?);
    }
    let PartAnswer { inside, boundary, sizes, kept, colorings, .. } = &answer;
    let known = |number: Option<u64>| number.map_or("too many to count".to_owned(), grouped);
    writeln!(out, "part of {}: {}", count(inside.len(), "vertex"), listing(inside))?;
    writeln!(out, "edges that leave: {}", sizes.crossing)?;
    writeln!(out, "colorings: {}", known(*colorings))?;
    writeln!(out, "that differ on the boundary: {}", known(sizes.naive))?;
    writeln!(out, "that are enough: {}", grouped(kept.iter().len() as u64))?;
    if kept.iter().len() == 0 {
        return Ok(writeln!(out, "{}", answers::no(question.colors))?);
    }
    writeln!(out, "{}", boundary.join("\t"))?;
    let line = |row: Vec<u32>| Vec::from_iter(row.iter().map(u32::to_string)).join("\t");
    Ok(kept.iter().try_for_each(|row| writeln!(out, "{}", line(row)))?)
}

pub fn print_tree(
    given: &Layout,
    limit: &TimeLimit,
    json: bool,
    out: &mut impl Write,
) -> io::Result<()> {
    let answer =
        Supervisor::new(limit.seconds).search(Solver::new(), |solver| api::tree(given, solver));
    if json {
        return print_json(&answer, out);
    }
    writeln!(out, "width {}, {}", answer.width, how_good(answer.stopped, answer.optimal))?;
    writeln!(out, "{}", answer.tree)
}

pub fn print_trace(run: &Run, json: bool, out: &mut impl Write) -> Result<(), Failure> {
    let Posed { document, question, solver } = Posed::for_dp(run)?;
    let tree = document.own_tree();
    let answer = Supervisor::new(run.limit.seconds).search(solver, |solver| {
        api::trace_tree(document.layout(), &question, tree.as_ref(), solver)
    })?;
    if json {
        return Ok(print_json(&answer, out)?);
    }
    let known = |size: Option<u64>| size.map_or("-".to_owned(), |size| size.to_string());
    writeln!(out, "vertices  crossing       naive  candidates        kept       bound  boundary")?;
    for PartAnswer { inside, boundary, sizes, candidates, kept, .. } in &answer.nodes {
        let (vertices, kept) = (inside.len(), kept.iter().len());
        let (crossing, naive, bound) =
            (sizes.crossing, known(sizes.naive), known(sizes.least_bound()));
        let boundary = boundary.join(" ");
        writeln!(
            out,
            "{vertices:>8}{crossing:>10}{naive:>12}{candidates:>12}{kept:>12}{bound:>12}  {boundary}"
        )?;
    }
    let verdict = if answer.colorable { answers::yes } else { answers::no };
    Ok(writeln!(out, "{}", verdict(question.colors))?)
}
