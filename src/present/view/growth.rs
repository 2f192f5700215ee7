//! The largest table against the number of colors.

use super::{Entry, Place, Steps, Studies, Subject, run};
use crate::graph::words::{compact, count};
use crate::present::document::Document;
use crate::present::explain::sweep::{Largest, last_colors, sweep};
use crate::present::scene::chart::Chart;
use crate::present::spreadsheet::{cell, table};
use crate::present::story::{Formula, Sentence, Span, Symbol, say};
use crate::solve::pace::Pace;

pub const ENTRY: Entry = Entry {
    name: "growth",
    title: "Any number of colors",
    place: Place::More,
    steps: Steps::None,
    scene: |subject, framing| {
        let (problem, points) = (&subject.document.problem, &subject.studies.sweep);
        Chart { problem, points, size: framing.size }.scene()
    },
    key: None,
    detail: |subject| match is_complete(subject.document, subject.studies) {
        true => run::cutwidth(subject),
        false => format!("computing q = {}…", subject.studies.sweep.len() + 1),
    },
    sentence,
    data,
    study: Some(|document, _, studies, pace| Box::pin(study(document, studies, pace))),
};

fn is_complete(document: &Document, studies: &Studies) -> bool {
    studies.sweep.len() >= last_colors(document.problem.colors()).into()
}

fn sentence(subject: &Subject) -> Sentence {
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

fn data(subject: &Subject) -> String {
    let row = |&Largest { colors, naive, reduce, two_sided }: &Largest| {
        [Some(colors.into()), naive, reduce, two_sided].map(cell).to_vec()
    };
    table("colors,naive,reduce,two_sided", subject.studies.sweep.iter().map(row))
}

async fn study(document: &Document, studies: &mut Studies, pace: &Pace) {
    if !is_complete(document, studies) {
        studies.sweep.clear();
        sweep(&document.problem, pace, |point| studies.sweep.push(point)).await;
    }
}
