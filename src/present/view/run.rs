//! The views of a run: its cut on the line or on the drawing, and a randomized run's bags.

use super::{Entry, Framing, Place, Steps, Subject};
use crate::present::scene::bags::Strip;
use crate::present::scene::graph::{GraphView, Lens};
use crate::present::scene::line::{LineView, Ruler, edges_cross};
use crate::present::scene::prose::excuse;
use crate::present::scene::{Paint, Scene};
use crate::present::spreadsheet;
use crate::present::story::Sight;

pub const LAYOUT: Entry = Entry {
    name: "layout",
    title: "Along a line",
    place: Place::Tab,
    steps: Steps::All,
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
    detail: |subject| edges_cross(subject.layout().cut(subject.cut()).size()),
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
        Sight::Rows(_) => line(subject, framing),
    }
}

/// The graph in these colors, with the vertices before this cut shaded.
pub fn drawing(subject: &Subject, framing: &Framing, paint: &Paint, cut: usize) -> Scene {
    let Some(points) = &subject.document.points else {
        return excuse("Finding a good drawing…", framing.size);
    };
    let lens = Lens::new(framing.area.unwrap_or_else(|| Lens::framing(points)), framing.size);

    let view = GraphView::new(subject.layout(), points, lens, paint);
    let Framing { selected, names, .. } = *framing;
    GraphView { cut, selected, names, may_thin_out: true, ..view }.scene()
}
