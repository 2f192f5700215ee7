//! Runs jobs side by side, a slice each in turn.

use super::{Job, Reply};
use chromacut::internal::pace::{Pace, run_slice};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::pin::Pin;
use std::rc::Rc;

pub type JobId = u32;

/// What the page asks of the worker.
#[derive(Serialize, Deserialize)]
pub enum Request {
    Start(JobId, Box<Job>),
    Cancel(JobId),
    /// From now on just these jobs wait, and keep what they have done.
    Hold(Vec<JobId>),
}

type Running = Pin<Box<dyn Future<Output = ()>>>;

#[derive(Default)]
pub struct Scheduler {
    running: VecDeque<(JobId, Running)>,
    held: Vec<JobId>,
    replies: Rc<RefCell<Vec<(JobId, Reply)>>>,
}

impl Scheduler {
    pub fn accept(&mut self, request: Request) {
        match request {
            Request::Cancel(id) => self.running.retain(|(running, _)| *running != id),
            Request::Hold(ids) => self.held = ids,
            Request::Start(id, job) => {
                let replies = self.replies.clone();
                let reply = move |reply: Reply| {
                    let mut replies = replies.borrow_mut();
                    // Of the orders found since the last batch, only the best is worth drawing.
                    replies.pop_if(|(_, last)| {
                        matches!((last, &reply), (Reply::BetterOrder(_), Reply::BetterOrder(_)))
                    });
                    replies.push((id, reply));
                };
                let work = async move { job.run(&Pace::default(), &reply).await };
                self.running.push_back((id, Box::pin(work)));
            }
        }
    }

    pub fn is_busy(&self) -> bool {
        self.next_in_turn().is_some()
    }

    fn next_in_turn(&self) -> Option<usize> {
        self.running.iter().position(|(id, _)| !self.held.contains(id))
    }

    /// Works until nothing is left, time is up, or there is a reply that someone is waiting for.
    pub fn work(&mut self, has_time: impl Fn() -> bool) {
        while let Some((id, mut job)) = self.next_in_turn().and_then(|at| self.running.remove(at)) {
            if run_slice(job.as_mut()).is_none() {
                self.running.push_back((id, job));
            }
            if !has_time() || self.has_urgent_reply() {
                break;
            }
        }
    }

    pub fn has_replies(&self) -> bool {
        !self.replies.borrow().is_empty()
    }

    /// A part's numbers follow the user's hand.
    pub fn has_urgent_reply(&self) -> bool {
        self.replies.borrow().last().is_some_and(|(_, reply)| matches!(reply, Reply::Part(_)))
    }

    pub fn take_replies(&mut self) -> Vec<(JobId, Reply)> {
        self.replies.take()
    }

    /// Works until nothing is left, and hands over the replies.
    #[cfg(test)]
    pub fn finish(&mut self) -> Vec<(JobId, Reply)> {
        while self.is_busy() {
            self.work(|| true);
        }
        self.take_replies()
    }
}
