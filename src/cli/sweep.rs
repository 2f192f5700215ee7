//! `chromacut sweep`.

use crate::answers::print_json;
use crate::arguments::Sweeping;
use crate::failure::Failure;
use crate::supervisor::Supervisor;
use crate::{input, interrupt, stderr, wording};
use chromacut::api::{self, Measurement, SolveQuestion, Unanswered};
use chromacut::internal::reading::{Limits, unpack};
use chromacut::present::document::{self, Opened};
use chromacut::present::spreadsheet::text_cell;
use chromacut::{Algorithm, Color, Format, Layout, ReadError, ReadOptions, StopReason};
use serde::Serialize;
use serde_json::json;
use std::io::{self, Write};
use std::path::Path;
use std::time::Instant;

const HEADER: &str = "graph,q,algorithm,cutwidth,largest,total,bound,verdict,seconds";

#[derive(Serialize)]
struct Row<'a> {
    graph: &'a str,
    q: Color,
    algorithm: Algorithm,
    cutwidth: Option<usize>,
    largest: Option<u64>,
    total: Option<u64>,
    bound: Option<f64>,
    verdict: &'static str,
    seconds: f64,
}

pub fn print(options: &Sweeping, json: bool, out: &mut impl Write) -> Result<(), Failure> {
    // All are read first, so that a bad file does not end a long sweep halfway.
    let mut graphs = Vec::new();
    for path in &options.files {
        graphs.extend(graphs_in(path, options.format)?);
    }
    let runs = graphs.iter().flat_map(|graph| {
        let with = move |&q| options.algorithm.iter().map(move |&algorithm| (graph, q, algorithm));
        options.colors.0.iter().flat_map(with)
    });
    let mut rows = Vec::new();
    if !json {
        writeln!(out, "{HEADER}")?;
    }
    // Between two runs too, Ctrl-C must not lose the rows so far.
    interrupt::deferring(|| {
        for ((name, layout), q, algorithm) in runs.take_while(|_| !interrupt::was_pressed()) {
            let row = measure(name, layout, q, algorithm, options)?;
            if json { rows.push(row) } else { print_row(&row, out)? }
        }
        Ok::<_, Failure>(())
    })?;
    if json {
        print_json(&json!({ "rows": rows }), out)?;
    }
    Ok(())
}

fn measure<'a>(
    graph: &'a str,
    layout: &Layout,
    q: Color,
    algorithm: Algorithm,
    options: &Sweeping,
) -> Result<Row<'a>, Failure> {
    let mut question = SolveQuestion::new(q.into());
    question.algorithm = Some(algorithm);
    question.order = Some(options.order.into());
    question.seed = options.seed;
    let start = Instant::now();
    let measured = Supervisor::new(options.seconds)
        .search(options.budget.solver(), |solver| api::measure(layout, &question, solver));
    let seconds = start.elapsed().as_secs_f64();
    let (measured, stopped) = match measured {
        Ok(measured @ Measurement { stopped, .. }) => (Some(measured), stopped),
        // The search for an order was stopped, so not even the cutwidth is known.
        Err(Unanswered::Stopped(reason)) => (None, Some(reason)),
        Err(other) => return Err(other.into()),
    };
    let measured = measured.as_ref();
    let verdict = match (measured.and_then(|measured| measured.colorable), stopped) {
        (Some(true), _) => "yes",
        (Some(false), _) => "no",
        (None, Some(StopReason::Memory)) => "over budget",
        (None, Some(StopReason::Time)) => "out of time",
        (None, _) => "interrupted",
    };
    Ok(Row {
        graph,
        q,
        algorithm,
        cutwidth: measured.map(|measured| measured.cutwidth),
        largest: measured.and_then(|measured| measured.largest),
        total: measured.and_then(|measured| measured.total),
        bound: measured.map(|measured| measured.bound),
        verdict,
        seconds,
    })
}

/// Each row goes out at once, for whoever watches a long sweep.
fn print_row(row: &Row, out: &mut impl Write) -> io::Result<()> {
    fn known(value: Option<impl ToString>) -> String {
        value.map(|value| value.to_string()).unwrap_or_default()
    }
    let Row { q, verdict, seconds, .. } = row;
    let (graph, algorithm) = (text_cell(row.graph), row.algorithm.name());
    let bound =
        row.bound.map(|bound| if bound < 1e15 { format!("{bound}") } else { format!("{bound:e}") });
    let sizes = [known(row.cutwidth), known(row.largest), known(row.total), known(bound)].join(",");
    writeln!(out, "{graph},{q},{algorithm},{sizes},{verdict},{seconds:.6}")?;
    out.flush()
}

/// Every graph of a file, with its name. Among several, that ends in `#` and the graph's number.
fn graphs_in(path: &Path, format: Option<Format>) -> Result<Vec<(String, Layout)>, Failure> {
    let all = match input::example(path) {
        Some(example) => vec![example?.document.layout().clone()],
        None => input::read(path, |bytes| read_all(bytes, format))?,
    };
    let is_alone = all.len() == 1;
    let name = |number| {
        if is_alone { path.display().to_string() } else { format!("{}#{number}", path.display()) }
    };
    Ok((1..).map(name).zip(all).collect())
}

fn read_all(bytes: &[u8], format: Option<Format>) -> Result<Vec<Layout>, ReadError> {
    let options = ReadOptions::of(format);
    let file = unpack(bytes, Limits::NATIVE, &options)?;
    let mut all = Vec::new();
    document::open_each(&file, Limits::NATIVE, &options, |opened: Opened| {
        opened.notices.iter().for_each(|notice| stderr::notice(wording::notice(notice)));
        all.push(opened.document.layout().clone());
    })?;
    Ok(all)
}
