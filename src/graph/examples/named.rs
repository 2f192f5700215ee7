//! The examples that have no size to choose.

use super::families;
use super::sketch::{Sketch, cycle_edges, ring};
use crate::graph::plane::{Point, point};
use crate::{ColorSet, Vertex};

/// The example with this name, if there is one.
pub fn sketch(name: &str) -> Option<Sketch> {
    Some(match name {
        "prism" => Sketch::new(
            "Triangular prism",
            4,
            points(&[(0, 0), (70, 70), (0, 140), (290, 0), (220, 70), (290, 140)]),
            edges("ab bc ac de ef df ad be cf"),
        ),
        "path" => Sketch::new(
            "Path",
            4,
            (0..6).map(|index| point(f64::from(index) * 70.0, f64::from(index % 2) * 80.0)),
            edges("ab bc cd de ef"),
        ),
        "petersen" => Sketch::new(
            "Petersen graph",
            4,
            ring(5, 150.0).chain(ring(5, 75.0)),
            edges("ab bc cd de ea af bg ch di ej fh hj jg gi if"),
        ),
        "moser" => Sketch::new(
            "Moser spindle",
            3,
            points(&[(-60, 190), (-150, 90), (-45, 105), (0, 0), (45, 105), (150, 90), (60, 190)]),
            edges("ab ac bc bd cd de df ef eg fg ag"),
        ),
        "grotzsch" => Sketch::new(
            "Grötzsch graph",
            3,
            // The 5-cycle is a pentagram, and each twin stands on the rim between its two neighbors.
            (0..10)
                .map(|vertex| {
                    Point::on_circle(170.0, f64::from(4 * vertex + vertex / 5 * 5) / 10.0)
                })
                .chain([Point::default()]),
            edges("ab bc cd de ea fb fe ga gc hb hd ic ie ja jd kf kg kh ki kj"),
        ),
        "wheel" => Sketch::new(
            "Wheel",
            4,
            [Point::default()].into_iter().chain(ring(7, 120.0)),
            cycle_edges(7).flat_map(|(from, to)| [(from + 1, to + 1), (0, from + 1)]),
        ),
        "map" => map(),
        "timetable" => timetable(),
        "lists" => lists(),
        "ladder" => Sketch { title: "Ladder, good order".into(), ..families::grid(2, 5) },
        "ladder-bad" => rail_by_rail(),
        _ => return None,
    })
}

fn points(pairs: &[(i32, i32)]) -> impl Iterator<Item = Point> {
    pairs.iter().map(|&(x, y)| point(x.into(), y.into()))
}

/// Each word is an edge between two of the vertices a, b, c, ...
fn edges(words: &str) -> impl Iterator<Item = (Vertex, Vertex)> {
    let vertex = |letter: u8| Vertex::from(letter - b'a');
    words.split(' ').map(str::as_bytes).map(move |ends| (vertex(ends[0]), vertex(ends[1])))
}

fn map() -> Sketch {
    let places =
        [(0, 80), (110, 0), (130, 115), (240, 20), (255, 115), (345, 150), (210, 190), (290, 235)];
    let borders = edges("ab ac bc bd cd ce cg de ef eg");
    let mut sketch = Sketch::new("Map of Australia", 3, points(&places), borders);
    for (vertex, name) in ["WA", "NT", "SA", "QLD", "NSW", "ACT", "VIC", "TAS"].iter().enumerate() {
        sketch.graph.rename(vertex, name);
    }
    Sketch { outlines: super::australia::outlines(), ..sketch }
}

fn timetable() -> Sketch {
    const EXAMS: [&str; 9] = [
        "Algebra",
        "Logic",
        "Physics",
        "Chemistry",
        "Biology",
        "Statistics",
        "Economics",
        "History",
        "Latin",
    ];
    let students: [&[usize]; 9] =
        [&[0, 1, 2], &[0, 1], &[2, 3], &[3, 4, 5], &[1, 5], &[0, 4], &[5, 6], &[6, 7, 8], &[4, 7]];
    let places = [
        (0, 0),
        (0, 200),
        (90, 100),
        (210, 100),
        (300, 0),
        (300, 200),
        (430, 200),
        (430, 0),
        (520, 100),
    ];
    let pairs = |exams: &'static [usize]| {
        (0..exams.len())
            .flat_map(move |last| exams[..last].iter().map(move |&other| (other, exams[last])))
    };
    let mut sketch =
        Sketch::new("Exam timetable", 4, points(&places), students.into_iter().flat_map(pairs));
    EXAMS.iter().enumerate().for_each(|(vertex, name)| sketch.graph.rename(vertex, name));
    Sketch { sharers: students.map(Vec::from).into(), ..sketch }
}

fn lists() -> Sketch {
    let places = [(0, 0), (130, 0), (260, 0), (0, 140), (130, 140), (260, 140)];
    let mut sketch =
        Sketch::new("K₃,₃ with lists", 3, points(&places), edges("ad ae af bd be bf cd ce cf"));
    for vertex in 0..6 {
        sketch.graph.set_list(vertex, Some(ColorSet::up_to(3).without(3 - vertex as u8 % 3)));
    }
    sketch
}

/// The ladder with one whole rail before the other, so that every rung crosses the middle cut.
fn rail_by_rail() -> Sketch {
    let ladder = families::grid(2, 5);
    let order = [0, 2, 4, 6, 8, 1, 3, 5, 7, 9];
    Sketch {
        title: "Ladder, bad order".into(),
        graph: ladder.graph.induced(&order),
        points: ladder.points.map(|points| order.map(|vertex| points[vertex]).to_vec()),
        ..ladder
    }
}
