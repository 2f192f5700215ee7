//! A recorded run, told step by step: where each step lies, what it shows and what it says.

mod bag_moment;
mod formula;
mod moment;
mod narration;
mod part_run;
mod patterns;
mod reason;
mod run;
mod sentence;
mod timeline;
mod tree_run;

pub use bag_moment::BagMoment;
pub use formula::{Formula, Token};
pub use moment::{Frame, Moment, Status};
pub use part_run::{PartMoment, PartNews, PartRun};
pub use reason::Reason;
pub use run::{Route, Run, Sight};
pub use tree_run::{Merge, Rivals, TreeNews, TreeRun};

pub(crate) use sentence::say;
pub use sentence::{Notation, Sentence, Span, Symbol};
pub use timeline::{Clock, Stride, Timeline};
