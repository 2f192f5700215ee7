//! The largest table against the number of colors, and against the size of a graph.

use super::{Entry, Place, Steps, Studies, Subject, run};
use crate::Algorithm;
use crate::graph::plane::Point;
use crate::graph::words::{compact, count};
use crate::present::document::Document;
use crate::present::explain::sweep::{Growing, Largest};
use crate::present::scene::Scene;
use crate::present::scene::chart::Chart;
use crate::present::spreadsheet::{cell, table};
use crate::present::story::{Formula, Sentence, Span, Symbol, say};
use crate::solve::pace::Pace;

pub const COLORS: Entry = Entry {
    name: "growth",
    title: "Any number of colors",
    place: Place::More,
    steps: Steps::None,
    scene: |subject, framing| scene(Growing::Colors, subject, framing.size),
    key: None,
    detail: |subject| match next_point(Growing::Colors, subject.document, subject.studies) {
        None => run::cutwidth(subject),
        Some(colors) => format!("computing q = {colors}…"),
    },
    sentence: bound_for_any_colors,
    data: |subject| data("colors", subject.studies),
    study: Some(|document, _, studies, pace| {
        Box::pin(study(Growing::Colors, document, studies, pace))
    }),
};

pub const GRIDS: Entry = Entry {
    name: "grids",
    title: "Ever larger grids",
    scene: |subject, framing| scene(Growing::Grid, subject, framing.size),
    detail: |subject| match next_point(Growing::Grid, subject.document, subject.studies) {
        None => "swept column by column".to_owned(),
        Some(height) => format!("computing height {height}…"),
    },
    sentence: where_the_curves_cross,
    data: |subject| data("height", subject.studies),
    study: Some(|document, _, studies, pace| {
        Box::pin(study(Growing::Grid, document, studies, pace))
    }),
    ..COLORS
};

fn scene(growing: Growing, subject: &Subject, size: Point) -> Scene {
    let (problem, points) = (&subject.document.problem, &subject.studies.sweep);
    Chart { growing, problem, points, size }.scene()
}

/// `None` once the sweep is complete.
fn next_point(growing: Growing, document: &Document, studies: &Studies) -> Option<u8> {
    growing.range(&document.problem).nth(studies.sweep.len())
}

fn bound_for_any_colors(subject: &Subject) -> Sentence {
    let cutwidth = subject.layout().cutwidth();
    say![
        "However large ",
        Symbol::Colors,
        " grows, ",
        Span::Strong("reduce".to_owned()),
        " keeps at most ",
        Span::Formula(Formula::parse(&format!("2^{cutwidth}"))),
        format!(" = {} rows, ", compact((cutwidth as f64).exp2())),
        format!("since no cut has more than {}.", count(cutwidth, "edge")),
    ]
}

fn where_the_curves_cross(subject: &Subject) -> Sentence {
    let both = |point: &Largest| {
        Some((point.at, point.of(Algorithm::Renaming)?, point.of(Algorithm::Reduce)?))
    };
    let points = Vec::from_iter(subject.studies.sweep.iter().filter_map(both));
    let opening = format!("With {}, ", count(subject.document.problem.colors().into(), "color"));
    let [renaming, reduce] = ["renaming", "reduce"].map(|name| Span::Strong(name.to_owned()));
    match points.iter().find(|(_, patterns, kept)| kept < patterns) {
        Some(&(height, patterns, kept)) => say![
            opening,
            renaming,
            " wins on low grids, and ",
            reduce,
            format!(
                " from height {height} on: it keeps {} rows there, against {} patterns.",
                compact(kept as f64),
                compact(patterns as f64)
            ),
        ],
        None if next_point(Growing::Grid, subject.document, subject.studies).is_some() => {
            say!["Counting the rows of ever taller grids…"]
        }
        None => say![
            opening,
            renaming,
            " keeps no more rows than ",
            reduce,
            " on the grids drawn here. With more colors, the patterns outgrow it sooner.",
        ],
    }
}

fn data(first: &str, studies: &Studies) -> String {
    let row =
        |point: &Largest| [Some(point.at.into())].into_iter().chain(point.rows).map(cell).collect();
    let header = format!("{first},naive,reduce,two_sided,renaming,renaming_reduce");
    table(&header, studies.sweep.iter().map(row))
}

async fn study(growing: Growing, document: &Document, studies: &mut Studies, pace: &Pace) {
    if next_point(growing, document, studies).is_some() {
        studies.sweep.clear();
        growing.sweep(&document.problem, pace, |point| studies.sweep.push(point)).await;
    }
}
