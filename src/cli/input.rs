//! From file names and options to a document.

use crate::arguments::{Named, Order, Run, Source};
use crate::failure::Failure;
use crate::supervisor::Supervisor;
use crate::{stderr, wording};
use chromacut::api::Unanswered;
use chromacut::internal::fresh_seed;
use chromacut::internal::portfolio::Resources;
use chromacut::internal::random::USUAL_ERROR_BOUND;
use chromacut::internal::reading::{Limits, bags, decode, lists};
use chromacut::present::document::{self, Document, Opened, first_look, link};
use chromacut::present::gallery;
use chromacut::present::step::Step;
use chromacut::{ReadError, ReadOptions, Tree, Vertex};
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

pub fn read<T>(
    path: &Path,
    parse: impl FnOnce(&[u8]) -> Result<T, ReadError>,
) -> Result<T, Failure> {
    let is_stdin = path == Path::new("-");
    let file = if is_stdin { "standard input".to_owned() } else { path.display().to_string() };
    let bytes =
        if is_stdin { read_limited(io::stdin()) } else { File::open(path).and_then(read_limited) };
    let bytes = bytes.map_err(|error| Failure::Open { file: file.clone(), error })?;
    let parsed = Limits::NATIVE.check_bytes(bytes.len() as u64).and_then(|()| parse(&bytes));
    parsed.map_err(|error| Failure::Read { file, error })
}

/// Stops one byte past the limit, which is enough to refuse.
fn read_limited(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(Limits::NATIVE.bytes() + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The example that a name such as `example:grid-4-8` stands for. A file of that name comes first.
pub fn example(path: &Path) -> Option<Result<Opened, Failure>> {
    let name = path.to_str()?.strip_prefix("example:").filter(|_| !path.exists())?;
    // Like a saved document, it brings its own number of colors.
    let opened = |document: Document| Opened { step: Some(Step::End), ..document.into() };
    Some(gallery::open(name).map(opened).map_err(Failure::Example))
}

/// Reads a graph and prints its notices.
pub fn load(source: &Source) -> Result<Opened, Failure> {
    let path = &source.file;
    if let Some(example) = example(path) {
        return example;
    }
    let options = &ReadOptions::of(source.format)
        .with_graph(source.graph as usize - 1)
        .with_sheet(source.sheet.clone())
        .with_header_row(source.header_row)
        .with_columns(source.columns.clone())
        .with_names(source.names.clone())
        .with_hash_labels(source.hash_labels);
    let title = path.file_name().unwrap_or_default().to_string_lossy();
    let opened = read(path, |bytes| document::open(&title, bytes, Limits::NATIVE, options))?;
    // A script has no eyes to catch a wrong guess with.
    if let Some(info) = opened.info.as_ref().filter(|info| info.format.is_guessed())
        && source.format.is_none()
        && io::stderr().is_terminal()
    {
        stderr::write(info.format.summary(opened.document.graph()) + "\n");
    }
    for notice in &opened.notices {
        stderr::notice(wording::notice(notice));
    }
    Ok(opened)
}

/// Reads a graph, and gives it the lists in the file `lists`.
pub fn load_with_lists(source: &Source, lists: Option<&Path>) -> Result<Opened, Failure> {
    let mut opened = load(source)?;
    if let Some(path) = lists {
        let graph = read(path, |bytes| lists::read(&decode(bytes)?.0, opened.document.graph()))?;
        opened.document = opened.document.with_lists_of(graph);
    }
    Ok(opened)
}

/// The number of colors that the files themselves ask for.
pub fn own_colors(opened: &Opened) -> Option<usize> {
    let is_saved_document = opened.step.is_some();
    let saved = is_saved_document.then(|| opened.document.problem.colors());
    saved.or(opened.document.graph().highest_listed_color()).map(usize::from)
}

/// The graph that the options describe, and the number of colors.
pub fn graph_and_colors(run: &Run) -> Result<(Opened, usize), Failure> {
    let opened = load_with_lists(&run.source, run.lists.as_deref())?;
    let colors = run.colors.map(|colors| colors as usize).or(own_colors(&opened));
    Ok((opened, colors.ok_or(Failure::NoColors)?))
}

/// The run of a DP that the options describe. They override what a saved document says.
/// The search that `--order` may ask for is left to [`ordered`].
pub fn question(run: &Run) -> Result<Opened, Failure> {
    let (opened, colors) = graph_and_colors(run)?;
    question_about(opened, colors, run)
}

/// The same, where a graph that comes with no number of colors gets the fewest that a short search finds.
pub fn question_with_any_colors(run: &Run, supervisor: &Supervisor) -> Result<Opened, Failure> {
    let opened = load_with_lists(&run.source, run.lists.as_deref())?;
    let colors = match run.colors.map(|colors| colors as usize).or(own_colors(&opened)) {
        Some(colors) => colors,
        None => {
            let (graph, memory_budget) = (opened.document.graph(), run.budget.bytes());
            let resources = Resources { memory_budget, seed: 1, error_bound: USUAL_ERROR_BOUND };
            let search = async |pace: &_| first_look::colors_for(graph, resources, pace).await;
            supervisor.run("coloring", search).map_err(Failure::Stopped)?
        }
    };
    question_about(opened, colors, run)
}

fn question_about(opened: Opened, colors: usize, run: &Run) -> Result<Opened, Failure> {
    let Opened { mut document, step, notices, info } = opened;
    let problem =
        colors.try_into().ok().and_then(|colors| document.problem.with_colors(colors).ok());
    let problem = problem.ok_or(Unanswered::ColorCount(colors))?;
    document.problem = problem.with_memory_budget(run.budget.bytes());
    document.look.even |= run.balance;
    if let Some(Named(Some(algorithm))) = run.algorithm {
        if !algorithm.takes(document.graph()) {
            return Err(chromacut::api::Unanswered::RenamingWithLists.into());
        }
        document = document.with_algorithm(algorithm);
    }
    if document.randomized.form.is_some() {
        let seed = run.seed.or(document.randomized.seed);
        document.randomized.seed = Some(seed.unwrap_or_else(fresh_seed));
    }
    if let Some(path) = &run.bags {
        let decomposition = read(path, |bytes| bags::read(&decode(bytes)?.0, document.graph()))?;
        document = document.with_decomposition(decomposition.into());
    }
    if let Some(labels) = &run.vertices {
        let part = link::vertices(labels, document.graph()).map_err(Failure::Vertices)?;
        document.division = document.division.with_part(part);
    }
    if let Some(path) = &run.tree {
        document.division.joins = joins(path, &document)?.into();
    }
    Ok(Opened { document, step, notices, info })
}

/// The merges of the tree in a file. `auto` has none, which leaves them all to a search.
fn joins(path: &Path, document: &Document) -> Result<Vec<(Vertex, Vertex)>, Failure> {
    if path == Path::new("auto") {
        return Ok(Vec::new());
    }
    let tree = Tree::from_json(document.graph(), &read(path, decode)?.0);
    Ok(tree.map_err(|error| Failure::Tree { file: path.display().to_string(), error })?.joins())
}

/// The document in an order with small tables, if `--order` asks for that.
pub fn ordered(
    document: Document,
    run: &Run,
    supervisor: &Supervisor,
) -> Result<Document, Failure> {
    if run.order != Some(Order::Optimize) {
        return Ok(document);
    }
    let task = supervisor.run("ordering", async |pace| document.task().optimized(pace).await);
    Ok(document.with_task(task.map_err(Failure::Stopped)?))
}
