//! The views of a run: its cut on the line or on the drawing, and a randomized run's bags.

use super::{Entry, Framing, Place, Steps, Subject};
use crate::present::document::Document;
use crate::present::scene::bags::Strip;
use crate::present::scene::graph::{GraphView, Lens, whole_area};
use crate::present::scene::line::{LineView, Ruler, edges_cross};
use crate::present::scene::prose::excuse;
use crate::present::scene::{Ink, Item, Paint, Scene};
use crate::present::spreadsheet;
use crate::present::story::{Route, Sight};

pub const LAYOUT: Entry = Entry {
    name: "layout",
    title: "Along a line",
    place: Place::Tab,
    steps: Steps::All(Route::Line),
    scene: line,
    key: None,
    detail: cutwidth,
    sentence: |subject| subject.sight().narration(),
    data: |subject| spreadsheet::sizes(subject.run),
    study: None,
};

pub const DRAWING: Entry = Entry {
    name: "drawing",
    scene: |subject, framing| drawing(subject, framing, subject.paint, subject.cut()),
    detail: |subject| {
        edges_cross(subject.layout().cut(subject.cut()).size(), subject.document.words().edge)
    },
    ..LAYOUT
};

pub const BAGS: Entry = Entry { name: "bags", title: "Bags", scene: bags, ..LAYOUT };

pub fn cutwidth(subject: &Subject) -> String {
    format!("cutwidth {}", subject.layout().cutwidth())
}

fn line(subject: &Subject, framing: &Framing) -> Scene {
    let (problem, run) = (&subject.document.problem, Some(subject.run));
    let ruler = Ruler::whole(problem.layout().order().len(), framing.size);
    let (cut, paint) = (subject.cut(), subject.paint);
    LineView { problem, run, ruler, cut, paint, held: None, selected: None }.scene()
}

fn bags(subject: &Subject, framing: &Framing) -> Scene {
    match subject.sight() {
        Sight::Sums(moment) => Strip::new(moment, framing.size).scene(framing.notation),
        _ => line(subject, framing),
    }
}

/// The graph in these colors, with the vertices before this cut shaded.
pub fn drawing(subject: &Subject, framing: &Framing, paint: &Paint, cut: usize) -> Scene {
    let document = subject.document;
    let Some(points) = &document.points else {
        return excuse("Finding a good drawing…", framing.size);
    };
    let lens = Lens::new(framing.area.unwrap_or_else(|| whole_area(document)), framing.size);

    let view = GraphView::new(subject.layout(), points, lens, paint);
    let Framing { selected, names, .. } = *framing;
    let map = document.map().map(|map| (map, f64::from(document.look.fade.min(100)) / 100.0));
    let mut scene = GraphView { cut, selected, names, map, may_thin_out: true, ..view }.scene();
    if document.timetable().is_some() {
        scene.items.iter_mut().for_each(|item| name_cause(document, item));
    }
    scene
}

/// Lets an edge of a timetable say who causes its clash, and makes it wide enough to point at.
fn name_cause(document: &Document, item: &mut Item) {
    let Some((one, other)) = item.key.strip_prefix("edge ").and_then(|ends| ends.split_once('\n'))
    else {
        return;
    };
    let ends = document.graph().find(one).zip(document.graph().find(other));
    item.hint = ends.and_then(|(one, other)| document.clash_in_words(one, other));
    let target = item.shapes.first().map(|line| line.clone().outlined(Ink::Paper, 10.0).faded(0.0));
    item.shapes.extend(target);
}
