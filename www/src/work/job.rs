//! The jobs, and how each is done.

use super::preview::preview;
use super::{Ask, Extent, File, Question, Reply, Subject, run};
use chromacut::Vertex;
use chromacut::internal::dp::{self, CELLS_TO_DRAW, Crossing, Table, Watched, count_naive};
use chromacut::internal::pace::Pace;
use chromacut::internal::parts::good_parts;
use chromacut::internal::portfolio::{Effort, Objective, balance, cheapest_bags, search_order};
use chromacut::internal::random::{Decomposition, Plan};
use chromacut::present::course::Visit;
use chromacut::present::document::{Document, SharedGraph, link};
use chromacut::present::explain::challenge::find_orphan;
use chromacut::present::explain::combine;
use chromacut::present::explain::compare::compare;
use chromacut::present::explain::matrices::Matrices;
use chromacut::present::explain::sweep::Growing;
use chromacut::present::export::Export;
use chromacut::present::placement;
use chromacut::present::story::{Route, Run};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// A piece of work with all its input, so that two equal jobs give the same replies.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Open {
        file: Rc<File>,
        is_embedded: bool,
    },
    Preview(Rc<File>),
    /// Finds a position for each vertex of the drawing.
    Place(Question),
    /// Looks for a run that will finish.
    ChooseRun(Question),
    /// Searches for the order that needs the least memory.
    Slim(Question),
    /// Records the run that the page shows.
    Run(Question, Extent),
    /// The same for a part or a tree.
    RunAlong(Route, Question),
    /// Finds parts that prune well.
    GoodParts(Question),
    /// Counts the naive tables, to show beside a run that prunes.
    CountNaive(Question),
    /// Counts the paper's tables, to show beside a two-sided run.
    CountPaper(Question),
    /// Searches for a better order, or for better bags.
    Order(Question, Objective),
    /// Writes a candidate, the last of `rows`, as a combination of the kept rows before it.
    Combine {
        question: Question,
        cut: usize,
        rows: Table,
        pruned: bool,
    },
    /// Searches for a coloring of the right side that fits a candidate, but no standing one.
    FindOrphan {
        question: Question,
        cut: usize,
        candidates: Table,
        standing: Vec<usize>,
    },
    /// Ranks the matrices of this cut.
    Ranks(Question, usize),
    /// Finds the largest tables as the colors or a grid grow.
    Sweep(Growing, Question),
    /// Times every algorithm.
    Compare(Question),
    Inquire(Subject, Ask),
    /// Evens out the classes of this coloring.
    Balance(SharedGraph, Vec<u32>),
    /// Makes a document of the subgraph on these vertices, with a run that will finish.
    Excerpt(Question, Vec<Vertex>),
    /// Writes a document for a link.
    Pack(Document),
    Export(Question, Export),
    ExportLesson(Visit, Export),
    ExportCourse(Export),
}

impl Job {
    /// Whether its first reply comes within a frame or so.
    pub fn is_quick(&self) -> bool {
        match self {
            Self::Combine { rows, .. } => rows.len() <= 24,
            Self::Place(question) => question.document.graph().vertex_count() <= 50,
            Self::Inquire(Subject { graph, .. }, _) | Self::Balance(graph, _) => {
                graph.vertex_count() <= 200
            }
            _ => false,
        }
    }

    /// Whether its replies are recorded in the run.
    pub fn feeds_the_run(&self) -> bool {
        matches!(
            self,
            Self::Run(..) | Self::RunAlong(..) | Self::CountNaive(_) | Self::CountPaper(_)
        )
    }

    pub async fn run(self, pace: &Pace, reply: &dyn Fn(Reply)) {
        match self {
            Self::Open { file, is_embedded } => {
                let contents =
                    file.open(is_embedded, pace).await.map_err(|error| error.to_string());
                reply(Reply::Opened(contents));
            }
            Self::Preview(file) => reply(Reply::Previewed(preview(&file, pace).await)),
            Self::Place(question) => {
                let points = placement::place(question.document.layout(), pace).await;
                reply(Reply::Placed(points));
            }
            Self::ChooseRun(question) => {
                reply(Reply::Chosen(run::choose(&question, Watched::Any, pace).await));
            }
            Self::Slim(question) => {
                let (choice, bytes) = run::slim(&question, pace).await;
                reply(Reply::Slimmed(choice, bytes));
            }
            Self::Run(question, extent) => run::record(&question, extent, pace, reply).await,
            Self::RunAlong(route, question) => match Run::along(route, &question.document()) {
                Run::Part(run) => run.compute(pace, |news| reply(Reply::Part(news))).await,
                Run::Tree(run) => run.compute(pace, |news| reply(Reply::Tree(news))).await,
                Run::Rows(_) | Run::Sums(_) => {}
            },
            Self::GoodParts(question) => {
                reply(Reply::GoodParts(good_parts(&question.problem(), pace).await))
            }
            Self::CountNaive(question) => {
                let report = |size| reply(Reply::NaiveSize(size));
                count_naive(&question.problem(), CELLS_TO_DRAW, pace, report).await;
            }
            Self::CountPaper(question) => {
                let report = |size| reply(Reply::PaperSize(size));
                dp::count_kept(&question.problem(), pace, report).await;
            }
            Self::Order(question, Objective::Bags { .. }) => {
                search_bags(&question, pace, reply).await;
            }
            Self::Order(question, objective) => {
                improve_order(&question, objective, pace, reply).await;
            }
            Self::Combine { question, cut, rows, pruned } => {
                let cut = question.document.layout().cut(cut);
                let combination = combine(&question.problem(), &cut, &rows, pruned, pace).await;
                reply(Reply::Combination(combination));
            }
            Self::FindOrphan { question, cut, candidates, standing } => {
                let layout = question.document.layout();
                let crossing = Crossing::new(layout, &layout.cut(cut));
                let colors = question.problem().colors();
                let orphan = find_orphan(&crossing, colors, &candidates, &standing, pace).await;
                reply(Reply::Orphan(orphan));
            }
            Self::Ranks(question, cut) => {
                let cut = question.document.layout().cut(cut);
                if let Some(matrices) = Matrices::new(&question.problem(), &cut) {
                    reply(Reply::Ranks(matrices.ranks(pace).await));
                }
            }
            Self::Sweep(growing, question) => {
                growing
                    .sweep(&question.problem(), pace, |point| reply(Reply::Largest(point)))
                    .await;
            }
            Self::Compare(question) => {
                let report = |contender| reply(Reply::Contender(contender));
                compare(
                    &question.document().task(),
                    &question.document.division.joins,
                    pace,
                    report,
                )
                .await;
            }
            Self::Inquire(subject, ask) => subject.answer(ask, pace, reply).await,
            Self::Balance(graph, coloring) => {
                reply(Reply::Balanced(balance(&graph, coloring, pace).await))
            }
            Self::Excerpt(whole, vertices) => {
                reply(Reply::Excerpt(run::excerpt(&whole, &vertices, pace).await));
            }
            Self::Pack(document) => reply(Reply::Packed(link::fragment(&link::naming(&document)))),
            Self::ExportLesson(visit, export) => {
                reply(Reply::Exported(
                    export.write_lesson(&visit).map_err(|error| error.to_string()),
                ));
            }
            Self::ExportCourse(export) => {
                let progress = |done, all| reply(Reply::Exporting(done, all));
                let written = export.write_course(pace, &progress).await;
                reply(Reply::Exported(written.map_err(|error| error.to_string())));
            }
            Self::Export(question, export) => {
                let progress = |done, all| reply(Reply::Exporting(done, all));
                let written = export.write(&question.document(), pace, &progress).await;
                reply(Reply::Exported(written.map_err(|error| error.to_string())));
            }
        }
    }
}

async fn improve_order(
    question: &Question,
    objective: Objective,
    pace: &Pace,
    reply: &dyn Fn(Reply),
) {
    let layout = question.document.layout();
    let report = |order: &[Vertex]| reply(Reply::BetterOrder(order.to_vec()));
    let found = search_order(layout, objective, Effort::Thorough, pace, report).await;
    reply(Reply::BestOrder(found));
}

async fn search_bags(question: &Question, pace: &Pace, reply: &dyn Fn(Reply)) {
    if let Some(plan) = question.document.plan() {
        let report =
            |plan: &Plan| reply(Reply::BetterBags(Decomposition::clone(&plan.decomposition)));
        cheapest_bags(plan, false, pace, report).await;
    }
    reply(Reply::BestBags);
}
