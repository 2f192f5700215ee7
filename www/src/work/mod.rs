//! Everything that can take long. It runs in a worker, in slices, and can be cancelled.

mod ask;
mod choice;
mod file;
mod inquiry;
mod job;
pub mod post;
mod preview;
mod question;
mod reply;
mod run;
mod scheduler;

pub use ask::Ask;
pub use choice::Choice;
pub use file::{Contents, File, Undrawn};
pub use inquiry::Subject;
pub use job::Job;
pub use preview::{Card, Preview};
pub use question::Question;
pub use reply::{Forecast, Reply};
pub use run::Extent;
pub use scheduler::{JobId, Request, Scheduler};
