//! Part by part: parts merge on the drawing, above the tree of all merges.

use super::{Entry, Framing, Place, Steps, Subject, run};
use crate::graph::plane::{Point, point};
use crate::graph::words::compact;
use crate::present::scene::Scene;
use crate::present::scene::dendrogram::Dendrogram;
use crate::present::spreadsheet;
use crate::present::story::{Merge, Route, Sight};

/// Of the height, for the tree.
const TREE_SHARE: f64 = 0.36;

pub const ENTRY: Entry = Entry {
    name: "tree",
    title: "Part by part",
    place: Place::Tab,
    steps: Steps::All(Route::Tree),
    scene,
    key: None,
    detail,
    sentence: |subject| subject.sight().narration(),
    data: |subject| spreadsheet::sizes(subject.run),
    study: None,
};

pub fn merge<'a>(subject: &Subject<'a>) -> Option<Merge<'a>> {
    if let Sight::Merge(merge) = subject.sight() { Some(merge) } else { None }
}

fn scene(subject: &Subject, framing: &Framing) -> Scene {
    let size = framing.size;
    let upper = point(size.x, (1.0 - TREE_SHARE) * size.y);
    let both = drawing(subject, &Framing { size: upper, ..*framing })
        .with(tree(subject, size - point(0.0, upper.y)), point(0.0, upper.y));
    Scene { size, ..both }
}

pub fn drawing(subject: &Subject, framing: &Framing) -> Scene {
    run::drawing(subject, framing, subject.paint, 0)
}

pub fn tree(subject: &Subject, size: Point) -> Scene {
    let drawn = merge(subject).and_then(|merge| Dendrogram::new(merge, size));
    drawn.map_or(Scene { size, items: Vec::new() }, |drawn| drawn.scene())
}

fn detail(subject: &Subject) -> String {
    let Some(run) = merge(subject).map(|merge| merge.run) else { return String::new() };
    let Some(own) = run.largest_table() else { return String::new() };
    let line = run
        .rivals
        .and_then(|rivals| rivals.line)
        .map(|rows| format!(", best line {}", compact(rows as f64)));
    format!("largest table {}{}", compact(own as f64), line.unwrap_or_default())
}
