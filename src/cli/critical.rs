//! `chromacut critical`.

use crate::answers::{self, print_json};
use crate::arguments::Search;
use crate::failure::Failure;
use crate::supervisor::Supervisor;
use crate::{input, stderr, unanswered};
use chromacut::api::{self, CriticalQuestion};
use chromacut::present::document::Opened;
use chromacut::present::explain::obstacle::{self, Obstacle};
use std::io::Write;

pub fn print(
    opened: &Opened,
    colors: Option<u32>,
    search: &Search,
    json: bool,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let graph = opened.document.graph();
    let mut question = CriticalQuestion::default();
    let of_lists = input::own_colors(opened).filter(|_| graph.has_lists());
    question.colors = colors.map(|colors| colors as usize).or(of_lists);
    question.seed = search.seed;
    let supervisor = Supervisor::new(Some(search.seconds));
    let answer = supervisor
        .search(search.budget.solver(), |solver| api::critical(graph, &question, solver))
        .map_err(|cause| unanswered::print(graph, cause, &supervisor, json, out))?;
    let colors = answer.colors;
    if let Some((lower, upper)) = answer.chromatic.filter(|(lower, upper)| lower < upper) {
        let range = format!("from {lower} to {upper}");
        stderr::notice(format!("The chromatic number is {range}, so this is for {colors} colors."));
    }
    if json {
        return Ok(print_json(&answer, out)?);
    }
    let Some((labels, found)) = answer.vertices.as_ref().zip(Obstacle::of_answer(graph, &answer))
    else {
        return Ok(writeln!(out, "{}", answers::yes(colors))?);
    };
    if let Some(why) = answer.stopped.map(answers::why_stopped) {
        stderr::notice(format!("A smaller subgraph may exist: {why}."));
    }
    writeln!(out, "{}", answers::no(colors))?;
    writeln!(out, "{}", obstacle::describe(&opened.document, &found, colors))?;
    Ok(writeln!(out, "{}", labels.join("\n"))?)
}
