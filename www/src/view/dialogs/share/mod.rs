//! Ways to take the document elsewhere: first where to, then a preview, the range and one button.

mod course;
mod destination;
mod dialog;
mod download;
mod embed;
mod recipe;
mod slides;
mod snippet;

pub use course::CourseDownload;
pub use dialog::view;
