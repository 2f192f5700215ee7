//! All the algorithms side by side, on this graph and order.

use super::{Entry, Place, Steps, Studies, Subject};

use crate::graph::words::compact;
use crate::present::document::Document;
use crate::present::explain::compare::{Contender, Entrant, Finish, compare};
use crate::present::scene::comparison::{self, duration, title};
use crate::present::spreadsheet::{cell, table};
use crate::present::story::{Sentence, Span, say};
use crate::solve::pace::Pace;

pub const ENTRY: Entry = Entry {
    name: "compare",
    title: "Compare",
    place: Place::More,
    steps: Steps::None,
    scene: |subject, framing| comparison::scene(&subject.studies.contenders, framing.size),
    key: None,
    detail: |_| "measured, log scale".to_owned(),
    sentence,
    data,
    study: Some(|document, _, studies, pace| Box::pin(study(document, studies, pace))),
};

fn sentence(subject: &Subject) -> Sentence {
    let contenders = &subject.studies.contenders;
    let least = |measure: fn(&Contender) -> Option<f64>| {
        let answered = contenders.iter().filter(|contender| contender.milliseconds().is_some());
        let values = answered.filter_map(|one| Some((title(one.entrant), measure(one)?)));
        values.min_by(|one, other| one.1.total_cmp(&other.1))
    };
    match least(|contender| contender.largest_table).zip(least(Contender::milliseconds)) {
        _ if contenders.len() < Entrant::all().len() => {
            say!["Timing each algorithm on this order…"]
        }
        None => say!["No algorithm finishes on this order."],
        Some(((smallest, rows), (quickest, milliseconds))) => say![
            "On this order, ",
            Span::Strong(smallest.to_owned()),
            format!(" has the smallest tables ({}), and ", compact(rows)),
            Span::Strong(quickest.to_owned()),
            format!(" answers soonest ({}).", duration(milliseconds)),
        ],
    }
}

fn data(subject: &Subject) -> String {
    let row = |contender: &Contender| {
        let verdict = match contender.finish {
            Finish::Answered { colorable: true, .. } => "yes",
            Finish::Answered { colorable: false, .. } => "no",
            Finish::OverBudget => "over budget",
            Finish::OutOfTime => "out of time",
            Finish::Refused => "takes no lists",
        };
        let largest = contender.largest_table.filter(|size| size.is_finite());
        let milliseconds = contender.milliseconds().map(|time| format!("{time:.3}"));
        vec![contender.entrant.name().into(), cell(largest), cell(milliseconds), verdict.into()]
    };
    table("algorithm,largest,milliseconds,verdict", subject.studies.contenders.iter().map(row))
}

async fn study(document: &Document, studies: &mut Studies, pace: &Pace) {
    if studies.contenders.len() < Entrant::all().len() {
        studies.contenders.clear();
        compare(&document.task(), &document.division.joins, pace, |contender| {
            studies.contenders.push(contender)
        })
        .await;
    }
}
