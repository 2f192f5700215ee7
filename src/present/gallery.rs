//! The examples as documents, and the ones that the app offers.

use super::document::Document;
use super::step::{Phase, Step};
use crate::graph::examples;
use crate::graph::plane::Point;
use crate::graph::setting::{Setting, Timetable};

pub const DEFAULT: &str = "prism";
/// The default example's first pruned row with a combination worth reading.
pub const DEFAULT_STEP: Step = Step::At(3, Phase::Row(4));

/// An entry of the gallery.
pub struct Example {
    pub name: &'static str,
    /// What it shows.
    pub lesson: &'static str,
}

const fn example(name: &'static str, lesson: &'static str) -> Example {
    Example { name, lesson }
}

pub const GALLERY: [Example; 18] = [
    example("prism", "At the last cut, 8 rows do the work of 48."),
    example("path", "One edge crosses each cut, so two rows always suffice."),
    example("cycle-7", "An odd cycle: two colors fail only at the last vertex."),
    example("grid-3-4", "The tables repeat from one column to the next."),
    example("grid-4-6", "One more row of vertices doubles the bound."),
    example("petersen", "No order is narrow: its cutwidth is 6."),
    example("moser", "Two diamonds force one color onto both ends of an edge."),
    example("grotzsch", "No triangle, and yet three colors are too few."),
    example("complete-5", "Every vertex has many crossing edges, so little is pruned."),
    example("wheel", "An odd rim and a hub need four colors."),
    example("map", "Australia's states and territories. Tasmania is on its own."),
    example("islands-24-1", "A frontier moves across the map. Any size and seed can be made."),
    example("timetable", "Exams that share a student need different slots."),
    example("hanoi-4", "Part by part, 16 rows are enough. A line needs more."),
    example("clusters-4", "Two edges hold each branch, so a tree of parts stays small."),
    example("lists", "Bipartite, two colors on every list, and still no coloring."),
    example("ladder", "Rung by rung, at most three edges cross."),
    example("ladder-bad", "The same graph rail by rail: the tables swell."),
];

/// The example with this name, such as `prism` or `grid-3-4`.
pub fn open(name: &str) -> Result<Document, String> {
    let name = name.to_lowercase();
    let sketch = examples::build(&name)?;
    let document = Document::new(&sketch.title, sketch.graph);
    let student = |(number, exams)| (format!("s{number}"), exams);
    let sharers = Vec::from_iter((1..).zip(sketch.sharers).map(student));
    let timetable = Timetable { thing: "exam".to_owned(), sharer: "student".to_owned(), sharers };
    let document = Document {
        setting: (!timetable.sharers.is_empty()).then(|| Setting::Timetable(timetable.into())),
        problem: document.problem.with_colors(sketch.colors).map_err(|error| error.to_string())?,
        // Without points of its own, an example is placed at run time and is linked in full.
        example: (sketch.points.is_some() || !sketch.outlines.is_empty()).then_some(name),
        points: sketch.points.map(|points| points.into_iter().map(Point::rounded).collect()),
        ..document
    };
    if sketch.outlines.is_empty() { Ok(document) } else { document.with_outlines(&sketch.outlines) }
}
