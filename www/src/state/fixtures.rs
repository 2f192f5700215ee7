//! Documents and runs for the tests.

use crate::work::{Job, Reply, Request, Scheduler};
use chromacut::internal::pace::{Pace, run_slice};
use chromacut::present::document::Document;
use chromacut::present::gallery;
use chromacut::present::story::Run;

pub fn prism() -> Document {
    gallery::open("prism").unwrap()
}

pub fn finished_run(document: &Document) -> Run {
    let pace = Pace::default();
    let mut running = std::pin::pin!(Run::complete(document, usize::MAX, &pace));
    loop {
        if let Some(run) = run_slice(running.as_mut()) {
            return run;
        }
    }
}

/// All that the worker would reply to a job.
pub fn replies_to(job: Job) -> Vec<Reply> {
    let mut scheduler = Scheduler::default();
    scheduler.accept(Request::Start(1, job.into()));
    scheduler.finish().into_iter().map(|(_, reply)| reply).collect()
}
