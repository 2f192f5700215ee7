//! Tables for a spreadsheet, as CSV.

use crate::Pruning;
use crate::api::CutSizes;
pub use crate::formats::{guard_notice, text_cell};
use crate::present::document::Document;
use crate::present::story::{PartRun, Run, TreeRun};
use crate::solve::random::{Node, Plan};
use crate::solve::trace::Trace;

/// A number, or an empty cell where it is not known.
pub fn cell(number: Option<impl ToString>) -> String {
    number.map(|number| number.to_string()).unwrap_or_default()
}

/// The cells must need no quotes, or have them already.
pub fn table(header: &str, rows: impl Iterator<Item = Vec<String>>) -> String {
    let lines = rows.map(|cells| cells.join(",") + "\r\n");
    format!("{header}\r\n{}", String::from_iter(lines))
}

/// One line for each vertex that has a color, under a header line.
pub fn coloring(document: &Document, coloring: &[u32]) -> String {
    let (graph, is_timetable) = (document.graph(), document.timetable().is_some());
    let row = |(vertex, &color): (_, &u32)| {
        let name = is_timetable.then(|| text_cell(&document.slot_name(color)));
        [text_cell(graph.label(vertex)), color.to_string()].into_iter().chain(name).collect()
    };
    let header = match document.timetable() {
        Some(timetable) => format!("{},slot,name", text_cell(&timetable.thing)),
        None => format!("{},color", document.words().vertex),
    };
    table(&header, graph.vertices().zip(coloring).map(row))
}

/// One line for each cut or bag, under a header line.
pub fn sizes(run: &Run) -> String {
    match run {
        Run::Rows(trace) => by_cut(trace),
        Run::Sums(recording) => by_bag(&recording.plan),
        Run::Part(run) => of_part(run),
        Run::Tree(run) => by_merge(run),
    }
}

/// The kept rows, under the names of the boundary.
fn of_part(run: &PartRun) -> String {
    let Some(tables) = run.trace.as_ref().map(|trace| trace.at(trace.last_cut())) else {
        return String::new();
    };
    let names =
        tables.cut.left.iter().map(|end| text_cell(run.problem.layout().graph().label(end.vertex)));
    let rows = tables.kept_rows().map(|row| row.iter().map(u8::to_string).collect());
    table(&Vec::from_iter(names).join(","), rows)
}

fn by_merge(run: &TreeRun) -> String {
    let rows = run.stepper().into_iter().flat_map(|stepper| {
        let leaves = stepper.tree.leaves();
        stepper.tables.iter().enumerate().skip(leaves).map(move |(node, tables)| {
            let (vertices, crossing) = (stepper.part(node).len(), tables.seam.crossing());
            let sizes = [tables.fitting as usize, tables.candidates.len(), tables.kept.len()];
            [node + 1 - leaves, vertices, crossing]
                .iter()
                .chain(&sizes)
                .map(usize::to_string)
                .collect()
        })
    });
    table("merge,vertices,crossing,fitting,candidates,kept", rows)
}

fn by_bag(plan: &Plan) -> String {
    let label = |vertex| text_cell(plan.graph().label(vertex));
    let lines = (1..).zip(plan.nodes()).zip(&plan.bounds).map(|((bag, node), bounds)| {
        let node = match *node {
            Node::Introduce(vertex) => format!("introduce,{},", label(vertex)),
            Node::Edge(from, to) => format!("edge,{},{}", label(from), label(to)),
            Node::Forget(vertex) => format!("forget,{},", label(vertex)),
        };
        let sizes = [bounds.table, bounds.by_cut, bounds.by_degree, bounds.naive].map(|bits| {
            match bits.exp2() {
                size @ ..1e12 => format!("{size:.0}"),
                size => format!("{size:.3e}"),
            }
        });
        format!("{bag},{node},{}\r\n", sizes.join(","))
    });
    "bag,kind,vertex,other,entries,theorem_2,theorem_3,naive\r\n".to_owned()
        + &lines.collect::<String>()
}

fn by_cut(trace: &Trace) -> String {
    let layout = trace.problem.layout();
    let lines = (1..=trace.last_cut()).map(|after| {
        let tables = trace.at(after);
        let sizes = CutSizes::new(trace, &tables.cut);
        let two_sided = sizes.two_sided.as_ref();
        let more =
            two_sided.map(|more| format!(",{},{}", cell(more.right_bound), cell(more.paper_kept)));
        format!(
            "{after},{},{},{},{},{},{}{}\r\n",
            text_cell(layout.graph().label(layout.order()[after - 1])),
            sizes.crossing,
            cell(sizes.naive),
            tables.candidates.len(),
            tables.kept.len(),
            cell(sizes.least_bound()),
            more.unwrap_or_default(),
        )
    });
    let more =
        if trace.problem.pruning() == Pruning::TwoSided { ",right_bound,paper_kept" } else { "" };
    format!("cut,vertex,crossing,naive,candidates,kept,bound{more}\r\n{}", String::from_iter(lines))
}
