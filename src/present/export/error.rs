//! Why a file was not written, and the limits behind that.

use crate::ReadError;
use crate::api::TreeTooLarge;
use crate::present::step::Step;
use crate::solve::task::Refusal;

pub const MOST_SLIDES: usize = 300;
pub const MOST_GIF_STEPS: usize = 150;
/// Most mail servers take an attachment of this size.
pub const MOST_GIF_MEGABYTES: usize = 10;
/// TeX holds a whole picture in its fixed memory.
pub const MOST_TIKZ_EDGES: usize = 2_000;
/// Of pictures that wait in memory.
pub const MOST_MEGABYTES: usize = 150;

const SHORTEN: &str = "choose a shorter range or a longer stride";

#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error("the range is backwards: {0} comes after {1}")]
    Backwards(Step, Step),
    #[error("there is no cut {0}: the graph has {1} vertices")]
    NoSuchCut(usize, usize),
    #[error("there is no panel to draw; choose from layout, graph, why, table and narration")]
    NoPanel,
    #[error("that makes more than {MOST_SLIDES} slides; {SHORTEN}")]
    TooManySlides,
    #[error("that makes a GIF of more than {MOST_GIF_STEPS} steps; {SHORTEN}")]
    TooLong,
    #[error("that makes a GIF of more than {MOST_GIF_MEGABYTES} MB, too much to mail; {SHORTEN}")]
    TooHeavy,
    #[error("that makes more than {MOST_MEGABYTES} MB of pictures; {SHORTEN}")]
    TooMuch,
    #[error("TeX cannot draw more than {MOST_TIKZ_EDGES} edges; export SVG instead")]
    TooManyEdges,
    #[error("the graph cannot be drawn, being {0}")]
    TooLarge(#[from] ReadError),
    #[error("a lesson has no table sizes")]
    NoSizes,
    #[error(transparent)]
    Budget(#[from] Refusal),
    #[error(transparent)]
    TreeBudget(#[from] TreeTooLarge),
    #[error("the GIF could not be encoded: {0}")]
    Gif(#[from] gif::EncodingError),
    #[error("the slides could not be packed: {0}")]
    Zip(#[from] zip::result::ZipError),
}
