//! One merge: its counts, and its rows as they pair up, clash, fall together and are pruned.

use super::prose::excuse;
use super::tally::{Count, factors, tally};
use super::{Ink, Item, Motion, SMALLEST_TEXT, Scene, Shape, fitted_label, text_width};
use crate::graph::plane::{Point, point};
use crate::graph::words::{compact, count};
use crate::present::label::listed;
use crate::present::step::{Phase, Step};
use crate::present::story::{Merge, Rivals, TreeRun, say};
use crate::solve::tree::merge::NodeTables;
use crate::{Color, Graph, Vertex};

const ROW: f64 = 26.0;
const HEADER: f64 = 22.0;
const PITCH: [f64; 2] = [24.0, 84.0];
/// Between two tables, and after the last for a word on each row.
const GAP: f64 = 26.0;
const STATUS: f64 = 52.0;

/// A table as far as it is shown.
struct Sheet {
    columns: Vec<Vertex>,
    /// Each with the word that stands beside it, if it is to go.
    rows: Vec<(Vec<Color>, Option<&'static str>)>,
    all_rows: usize,
}

pub fn scene(merge: Merge, size: Point) -> Scene {
    let (Step::At(_, phase), Some((children, own))) = (merge.step, merge.tables()) else {
        return standings(merge.run, size);
    };
    let graph = merge.run.problem.layout().graph();
    let height = if size.y > 480.0 { 230.0 } else { 140.0f64.min(size.y) };
    let mut items = vec![counts(merge, children, own, phase, point(size.x, height))];
    let most_rows = ((size.y - height - HEADER - ROW) / ROW) as usize;
    if most_rows == 0 {
        return Scene { size, items };
    }
    let result = match phase {
        Phase::Extend => pairs(children, own, most_rows),
        _ => Sheet::of(own, most_rows, phase == Phase::Done),
    };
    let kept = |child: &NodeTables| Sheet {
        rows: child.kept_rows().take(most_rows).map(|row| (row.to_vec(), None)).collect(),
        all_rows: child.kept.len(),
        ..Sheet::of(child, 0, false)
    };
    let mut sheets = vec![kept(children[0]), kept(children[1]), result];
    let names = sheets
        .iter()
        .flat_map(|sheet| &sheet.columns)
        .map(|&vertex| text_width(graph.label(vertex), SMALLEST_TEXT));
    let wanted = (names.fold(0.0, f64::max) + 6.0).clamp(PITCH[0], PITCH[1]);
    // The children are shown at every phase or at none, so the pairs count, which are the widest.
    let pair_columns = (sheets[0].columns.len() + sheets[1].columns.len()).max(1) as f64;
    if 2.0 * pair_columns * wanted + 2.0 * GAP + STATUS > size.x {
        sheets.drain(..2);
    }
    let room = size.x - STATUS - 8.0;
    let pitch = wanted.min(room / sheets[0].columns.len().max(1) as f64).max(PITCH[0]);
    let mut corner = point(8.0, height);
    for (index, sheet) in sheets.iter().enumerate() {
        let is_result = index + 1 == sheets.len();
        let name = if is_result {
            merge.step.to_string()
        } else {
            format!("{} child {index}", merge.begun())
        };
        let columns = sheet.columns.len().min((room / pitch) as usize);
        items.extend(sheet.items(graph, &name, corner, pitch, columns, is_result));
        corner.x += pitch * columns.max(1) as f64 + GAP;
        let sign = Shape::text(
            corner + point(-GAP / 2.0, HEADER + ROW / 2.0),
            ["×", "→", ""][index],
            16.0,
            Ink::Muted,
        );
        items.extend((!is_result).then(|| Item::fixed(format!("sign {index}"), vec![sign])));
    }
    Scene { size, items }.thinned()
}

fn counts(
    merge: Merge,
    [one, other]: [&NodeTables; 2],
    own: &NodeTables,
    phase: Phase,
    size: Point,
) -> Item {
    let (graph, edge) = (merge.run.problem.layout().graph(), merge.words.edge);
    let boundary = match own.seam.boundary.len() {
        0 => format!("is left, as no {edge} leads out"),
        1..=3 => {
            format!("differ on {}", listed(graph, own.seam.boundary.iter().map(|end| end.vertex)))
        }
        many => format!("differ on the {many} with {} out", merge.words.an_edge()),
    };
    let all = [
        Count::new(one.kept.len() as f64 * other.kept.len() as f64, Ink::Naive, say!["pairs"]),
        Count::new(
            own.fitting as f64,
            Ink::Naive,
            say![format!("fit across the {} between", count(own.seam.between.len(), edge))],
        ),
        Count::new(own.candidates.len() as f64, Ink::AccentSoft, say![boundary]),
        Count::new(
            own.kept.len() as f64,
            Ink::Accent,
            say![format!("are enough{}", factors(&own.seam.boundary, own.kept.len() as f64))],
        ),
    ];
    let reached = match phase {
        Phase::Extend => 1,
        Phase::Project => 3,
        _ => 4,
    };
    tally("Two parts merge", &all, reached, size)
}

/// Before the first merge and after the last: how this tree does against the others.
fn standings(run: &TreeRun, size: Point) -> Scene {
    if let Some(Err(_)) = run.outcome {
        return excuse("This tree is too wide to run. Any part still works on small parts.", size);
    }
    let Some(Rivals { line, tree }) = run.rivals else {
        return excuse("Comparing with the best line…", size);
    };
    let entry = |rows: Option<u64>, ink, words: &str| match rows {
        Some(rows) => Count::new(rows as f64, ink, say![format!("rows {words}")]),
        None => Count::unknown(ink, say![format!("too many to run {words}")]),
    };
    let mut counts = Vec::from_iter(
        (!run.joins.is_empty()).then(|| entry(run.largest_table(), Ink::Accent, "along your tree")),
    );
    counts.push(entry(tree, Ink::AccentSoft, "along the best tree found"));
    counts.push(entry(line, Ink::Naive, "along the best line found"));
    Scene { size, items: vec![tally("The largest table", &counts, counts.len(), size)] }
}

fn pairs([one, other]: [&NodeTables; 2], own: &NodeTables, most: usize) -> Sheet {
    let columns =
        [one, other].iter().flat_map(|child| &child.seam.boundary).map(|end| end.vertex).collect();
    let ends = Vec::from_iter(
        own.seam.between.iter().filter_map(|&(from, to)| one.column(from).zip(other.column(to))),
    );
    let all =
        one.kept_rows().flat_map(|first| other.kept_rows().map(move |second| (first, second)));
    let row = |(first, second): (&[Color], &[Color])| {
        (
            [first, second].concat(),
            ends.iter().any(|&(from, to)| first[from] == second[to]).then_some("clash"),
        )
    };
    Sheet {
        columns,
        rows: all.take(most).map(row).collect(),
        all_rows: one.kept.len().saturating_mul(other.kept.len()),
    }
}

impl Sheet {
    fn of(tables: &NodeTables, most: usize, is_judged: bool) -> Self {
        let is_pruned = |row: u32| is_judged && tables.kept.binary_search(&row).is_err();
        let rows = (0..)
            .zip(tables.candidates.rows())
            .map(|(index, row)| (row.to_vec(), is_pruned(index).then_some("pruned")));
        let columns = tables.seam.boundary.iter().map(|end| end.vertex).collect();
        Self { columns, rows: rows.take(most).collect(), all_rows: tables.candidates.len() }
    }

    /// The rows of a merge's result come in one after another.
    fn items(
        &self,
        graph: &Graph,
        name: &str,
        corner: Point,
        pitch: f64,
        columns: usize,
        moves: bool,
    ) -> Vec<Item> {
        let x = |column: usize| pitch * (column as f64 + 0.5);
        let width = pitch * columns.max(1) as f64;
        let heading = |(column, &vertex): (usize, &Vertex)| {
            Shape::text(
                point(x(column), HEADER / 2.0),
                fitted_label(graph, vertex, SMALLEST_TEXT, pitch - 3.0),
                SMALLEST_TEXT,
                Ink::Text,
            )
            .bold()
        };
        let mut items = vec![Item::new(
            format!("{name} names"),
            corner,
            self.columns.iter().take(columns).enumerate().map(heading).collect(),
        )];
        for (index, (colors, fate)) in self.rows.iter().enumerate() {
            let chips = colors
                .iter()
                .take(columns)
                .enumerate()
                .flat_map(|(column, &color)| Shape::chip(point(x(column), 0.0), 10.5, color));
            let mut shapes = Vec::from_iter(
                chips.map(|shape| shape.faded(if fate.is_some() { 0.45 } else { 1.0 })),
            );
            shapes.extend(
                colors
                    .is_empty()
                    .then(|| Shape::text(point(x(0), 0.0), "( )", SMALLEST_TEXT, Ink::Muted)),
            );
            if let Some(fate) = fate {
                shapes.push(Shape::line(Point::default(), point(width, 0.0), Ink::Danger, 1.5));
                shapes.push(
                    Shape::text(point(width + STATUS / 2.0, 0.0), fate, SMALLEST_TEXT, Ink::Danger)
                        .bold(),
                );
            }
            let motion = if moves {
                Motion::Enter(point(-GAP, 0.0), 0.05 * index as f64)
            } else {
                Motion::Still
            };
            let at = corner + point(0.0, HEADER + ROW * (index as f64 + 0.5));
            items.push(
                Item::new(format!("{name} {index}"), at, shapes)
                    .moving(motion)
                    .fact("data-row", index)
                    .fact("data-status", fate.unwrap_or_default()),
            );
        }
        let left_out = self.all_rows - self.rows.len();
        let note = match left_out {
            0 if columns < self.columns.len() => "some columns".to_owned(),
            0 => return items,
            _ => format!("+{}", compact(left_out as f64)),
        };
        let at = corner + point(width / 2.0, HEADER + ROW * (self.rows.len() as f64 + 0.5));
        items.push(Item::new(
            format!("{name} more"),
            at,
            vec![Shape::text(Point::default(), note, SMALLEST_TEXT, Ink::Muted)],
        ));
        items
    }
}
