//! What the jobs report.

use super::ask::Ask;
use super::choice::Choice;
use super::file::Contents;
use super::preview::Preview;
use chromacut::api::TooLarge;
use chromacut::internal::dp::{CutTables, Outcome, Overflow};
use chromacut::internal::portfolio::{Decision, Found};
use chromacut::internal::random::{Decomposition, RandomizedAnswer, RoundEvent};
use chromacut::present::document::Document;
use chromacut::present::explain::Combination;
use chromacut::present::explain::compare::Contender;
use chromacut::present::explain::matrices::Ranks;
use chromacut::present::explain::obstacle::Obstacle;
use chromacut::present::explain::sweep::Largest;
use chromacut::present::export::Written;
use chromacut::present::plane::Point;
use chromacut::present::story::{PartNews, TreeNews};
use chromacut::{Algorithm, Bounds, Color, Vertex};
use serde::{Deserialize, Serialize};

/// Why a deterministic run may not fit its budget, and what would.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Forecast {
    /// The most memory that it may need.
    pub bytes: f64,
    pub overflow: Overflow,
    /// An algorithm that fits, in the same order.
    pub alternative: Option<Algorithm>,
}

/// One piece of a job's result. Most jobs send several as they go.
#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    Opened(Result<Contents, String>),
    Previewed(Preview),
    Placed(Vec<Point>),

    /// The best run, if any is sure to finish.
    Chosen(Option<Choice>),
    /// The order that needs the least memory, and the bytes before and after.
    Slimmed(Choice, [f64; 2]),
    /// Comes only if a run takes a while, and its tables may not fit.
    Forecast(Forecast),
    /// The next cut of a deterministic run.
    Tables(CutTables),
    /// The end of a deterministic run.
    Finished(Outcome),
    /// The end of a run through only the first cuts.
    StoppedShort,
    /// The size of the naive table at the next cut.
    NaiveSize(u64),
    /// The size of the paper's table at the next cut.
    PaperSize(u64),
    /// The next table or round of a randomized run.
    Summing(RoundEvent),
    /// The end of a randomized run.
    Summed(Result<RandomizedAnswer, TooLarge>),

    Part(PartNews),
    Tree(TreeNews),
    GoodParts(Vec<Vec<Vertex>>),

    BetterOrder(Vec<Vertex>),
    /// The end of a search for an order.
    BestOrder(Found),
    BetterBags(Decomposition),
    /// The end of a search for bags, whose best has been sent already.
    BestBags,

    Bounds(Bounds),
    /// Whether this many colors suffice.
    Decided(usize, Decision),
    /// The smallest subgraph so far that this many colors cannot color.
    Critical(usize, Obstacle),
    /// The portfolio has nothing more to say to this.
    SearchOver(Ask),
    Balanced(Vec<u32>),
    /// `None` if it has no run to watch.
    Excerpt(Option<Document>),
    /// The document's part of a link.
    Packed(String),

    Contender(Contender),
    Combination(Option<Combination>),
    /// A coloring of the right side that has lost all its partners, if there is one.
    Orphan(Option<Vec<Color>>),
    Ranks(Ranks),
    /// The largest tables for the next number of colors.
    Largest(Largest),
    /// So many of an export's steps are drawn, of so many.
    Exporting(usize, usize),
    Exported(Result<Written, String>),
}
