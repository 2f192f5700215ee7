//! Any part: the colorings of a set of vertices, and how few of them are enough.

use super::{Entry, Framing, Place, Steps, Subject, coloring, run};
use crate::Vertex;
use crate::graph::plane::Point;
use crate::graph::polygon::encloses;
use crate::graph::words::{compact, count, grouped};
use crate::present::document::Document;
use crate::present::label::listed;
use crate::present::scene::prose::excuse;
use crate::present::scene::tally::{Count, factors, tally};
use crate::present::scene::{Blobs, Ink, Scene};
use crate::present::spreadsheet;
use crate::present::story::{PartRun, Route, Run, say};
use crate::solve::dp::crossing::rough_product;
use crate::solve::dp::forecast::{left_bound, most_colorings};

pub const ENTRY: Entry = Entry {
    name: "part",
    title: "Any part",
    place: Place::Tab,
    steps: Steps::All(Route::Part),
    scene,
    key: None,
    detail: |subject| count(inside(subject).len(), subject.document.words().vertex),
    sentence: |subject| subject.sight().narration(),
    data: |subject| spreadsheet::sizes(subject.run),
    study: None,
};

/// The user's own part, which the run may lag behind, or else the one that the run has found.
pub fn inside<'a>(subject: &Subject<'a>) -> &'a [Vertex] {
    match (&subject.document.division.part, subject.run) {
        (Some(own), _) => own,
        (_, Run::Part(PartRun { counts: Some(counts), problem, .. }))
            if problem.layout() == subject.layout() =>
        {
            &counts.inside
        }
        _ => &[],
    }
}

/// The vertices within a loop, whose two ends are taken to be joined.
pub fn enclosed(points: &[Point], stroke: &[Point]) -> Vec<Vertex> {
    let ring = [stroke.to_vec()];
    (0..points.len()).filter(|&vertex| encloses(&ring, points[vertex])).collect()
}

fn scene(subject: &Subject, framing: &Framing) -> Scene {
    let (document, inside) = (subject.document, inside(subject));
    let paint =
        subject.paint.clone().with_blobs(Blobs::of_part(inside, document.graph().vertex_count()));
    let framing =
        Framing { area: framing.area.or_else(|| coloring::close_up(document, inside)), ..*framing };
    run::drawing(subject, &framing, &paint, 0)
}

/// The three numbers. One that is too large to count gives way to its bound.
pub fn numbers(document: &Document, run: &PartRun, size: Point) -> Scene {
    let Some(counts) = &run.counts else { return excuse("Counting…", size) };
    let (problem, words) = (&run.problem, document.words());
    let boundary = Vec::from_iter(counts.boundary.iter().map(|end| end.vertex));
    let entry = |exact: Option<f64>, bound: f64, ink, words: String| match exact {
        Some(number) => Count::new(number, ink, say![words]),
        None => Count::at_most(bound, ink, say![words]),
    };
    let most_colorings_of_all = f64::from(problem.colors()).powi(counts.inside.len() as i32);
    let most_differing =
        counts.differing.map_or(most_colorings(problem, &boundary), |rows| rows as f64);
    // Long names would push the last number out of a small panel.
    let on = match listed(problem.layout().graph(), boundary.iter().copied()) {
        names if (1..=3).contains(&boundary.len()) && names.chars().count() <= 24 => names,
        _ => "its boundary".to_owned(),
    };
    let enough = run.enough().map(|rows| rows as f64);
    let most_enough = left_bound(problem, &counts.boundary).min(most_differing);
    let all = [
        entry(
            counts.colorings,
            most_colorings_of_all,
            Ink::Naive,
            "colorings of the part".to_owned(),
        ),
        entry(
            counts.differing.map(|rows| rows as f64),
            most_differing,
            Ink::AccentSoft,
            format!("differ on {on}"),
        ),
        entry(
            enough,
            most_enough,
            Ink::Accent,
            format!("are enough{}", factors(&counts.boundary, enough.unwrap_or(most_enough))),
        ),
    ];
    let lead = if counts.crossing() == 1 { "leads" } else { "lead" };
    let title = format!(
        "{} · {} {lead} out",
        count(counts.inside.len(), words.vertex),
        count(counts.crossing(), words.edge)
    );
    Scene { size, items: vec![tally(&title, &all, all.len(), size)] }
}

/// A larger number of colors, and what to say after naming it.
pub fn with_more_colors(run: &PartRun) -> Option<(usize, String)> {
    let counts = run.counts.as_ref()?;
    let (colors, differing) = counts.with_more?;
    let most = left_bound(&run.problem.clone().with_colors(colors).ok()?, &counts.boundary);
    let is_same = run.enough() == Some(most as u64) && most == rough_product(&counts.boundary);
    let enough = if is_same {
        format!("Still {}", compact(most))
    } else {
        format!("At most {}", compact(most))
    };
    Some((colors.into(), format!(", {} differ. {enough} are enough.", grouped(differing))))
}
