//! The matrices of one cut, above the line that shows which cut it is.

use super::{Entry, Framing, Place, Steps, Studies, Subject};
use crate::graph::plane::{Point, point};
use crate::graph::words::compact;
use crate::present::document::Document;
use crate::present::explain::matrices::{Matrices, Ranks};
use crate::present::scene::line::{LineView, Ruler};
use crate::present::scene::matrix::{MatrixView, Window};
use crate::present::scene::prose::excuse;
use crate::present::scene::{Paint, Scene};
use crate::present::spreadsheet::{cell, table};
use crate::present::step::Step;
use crate::present::story::{Sentence, Span, Symbol, say};
use crate::solve::pace::Pace;
use crate::{Cut, Layout, Problem};

const NO_EDGES: &str = "No edge crosses this cut, so each matrix is a single 1.";
const TOO_LARGE: &str =
    "This cut's matrices have more than 17 trillion rows or columns: too many to draw.";
const LONGEST_TELLING: u64 = 1024;
/// A lower view is all for the matrices.
const LOWEST_WITH_LINE: f64 = 340.0;

pub const ENTRY: Entry = Entry {
    name: "matrices",
    title: "Matrices",
    place: Place::More,
    steps: Steps::Cuts,
    scene,
    key: None,
    detail: |subject| format!("at cut {}", cut_at(subject.layout(), subject.step)),
    sentence,
    data,
    study: Some(|document, cut, studies, pace| Box::pin(study(document, cut, studies, pace))),
};

/// The step's cut. No edge crosses at either end of the line, so there it is the next one inside.
/// The matrices need no run, and so do not wait for one.
pub fn cut_at(layout: &Layout, step: Step) -> usize {
    let vertices = layout.order().len();
    step.cut(vertices).max(1).min(vertices.saturating_sub(1))
}

/// The first of the widest cuts whose matrices are small enough to take in.
pub fn telling_cut(problem: &Problem) -> usize {
    let is_small = |cut: &Cut| {
        Matrices::new(problem, cut).is_some_and(|all| all.rows.max(all.columns) <= LONGEST_TELLING)
    };
    let small = problem.layout().cuts().filter(is_small);
    small.min_by_key(|cut| std::cmp::Reverse(cut.size())).map_or(1, |cut| cut.after)
}

/// The matrices on show, or why there are none.
pub fn of(document: &Document, step: Step) -> Result<Matrices, &'static str> {
    let cut = document.layout().cut(cut_at(document.layout(), step));
    let matrices = Matrices::new(&document.problem, &cut).ok_or(TOO_LARGE)?;
    if cut.left.is_empty() { Err(NO_EDGES) } else { Ok(matrices) }
}

pub fn ranks(subject: &Subject) -> Option<Ranks> {
    let (cut, ranks) = subject.studies.ranks?;
    (cut == cut_at(subject.layout(), subject.step)).then_some(ranks)
}

/// The upper part of a view, which is the matrices' own.
pub fn upper(size: Point) -> Point {
    let line = if size.y < LOWEST_WITH_LINE { 0.0 } else { (0.28 * size.y).clamp(112.0, 170.0) };
    size - point(0.0, line)
}

/// The rest of the view: the line, in these colors.
pub fn lower(subject: &Subject, paint: &Paint, size: Point) -> Scene {
    let (scene, top) = (Scene { size, items: Vec::new() }, upper(size).y);
    if top == size.y {
        return scene;
    }
    let (problem, run) = (&subject.document.problem, Some(subject.run));
    let ruler = Ruler::whole(problem.layout().order().len(), size - point(0.0, top + 6.0));
    let (ruler, cut) = (ruler.without_bars(), cut_at(subject.layout(), subject.step));
    let line = LineView { problem, run, ruler, cut, paint, held: None, selected: None };
    scene.with(line.scene(), point(0.0, top + 6.0))
}

fn scene(subject: &Subject, &Framing { size, .. }: &Framing) -> Scene {
    let matrices = match of(subject.document, subject.step) {
        Ok(matrices) => {
            MatrixView::new(&matrices, Window::default(), upper(size)).scene(ranks(subject))
        }
        Err(cause) => excuse(cause, upper(size)),
    };
    lower(subject, &Paint::default(), size).with(matrices, Point::default())
}

fn sentence(subject: &Subject) -> Sentence {
    let Ok(matrices) = of(subject.document, subject.step) else {
        return say![
            "A row for each coloring left of the cut, and a column for each on its right."
        ];
    };
    say![
        Symbol::Fitting,
        format!(" has a row for each of {} colorings on the left. ", compact(matrices.rows as f64)),
        Symbol::Product,
        " has the same zeros, and its factor ",
        Symbol::LeftFactor,
        " has ",
        Span::Strong(format!("{} columns", compact(matrices.monomials as f64))),
        ": no more rows are needed.",
    ]
}

fn data(subject: &Subject) -> String {
    let (matrices, ranks) = (of(subject.document, subject.step).ok(), ranks(subject));
    let row = matrices.map(|Matrices { rows, columns, monomials, .. }| {
        let cut = cut_at(subject.layout(), subject.step) as u64;
        let ranks = [ranks.and_then(|ranks| ranks.fitting), ranks.and_then(|ranks| ranks.product)];
        [cut, rows, columns, monomials].map(Some).into_iter().chain(ranks).map(cell).collect()
    });
    table("cut,rows,columns,columns_of_l,rank_of_m,rank_of_m_prime", row.into_iter())
}

async fn study(document: &Document, cut: usize, studies: &mut Studies, pace: &Pace) {
    let cut = cut_at(document.layout(), Step::done(cut));
    if studies.ranks.is_none_or(|(known, _)| known != cut)
        && let Ok(matrices) = of(document, Step::done(cut))
    {
        studies.ranks = Some((cut, matrices.ranks(pace).await));
    }
}
