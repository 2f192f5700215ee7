//! The scheduler, for the worker's message loop.

use crate::work::{Request, Scheduler, post};
use wasm_bindgen::prelude::*;

/// A new request waits no longer than this. On the page, it also leaves time for drawing a frame.
const SLICE_MS: f64 = 8.0;
/// Each batch of replies costs the page a drawing, so they are gathered for this long.
const BATCH_MS: f64 = 25.0;

#[wasm_bindgen]
#[derive(Default)]
pub struct Jobs {
    scheduler: Scheduler,
    /// The work since the last batch.
    milliseconds: f64,
}

#[wasm_bindgen]
impl Jobs {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn accept(&mut self, requests: &[u8]) -> Result<(), JsError> {
        let requests: Vec<Request> = post::unpack(requests)?;
        requests.into_iter().for_each(|request| self.scheduler.accept(request));
        Ok(())
    }

    #[wasm_bindgen(getter)]
    pub fn busy(&self) -> bool {
        self.scheduler.is_busy() || self.scheduler.has_replies()
    }

    /// Works for a slice. Gives a batch of replies, or `undefined` if none is due.
    pub fn work(&mut self) -> Option<Vec<u8>> {
        let start = js_sys::Date::now();
        self.scheduler.work(|| js_sys::Date::now() < start + SLICE_MS);
        self.milliseconds += js_sys::Date::now() - start;
        let can_wait = self.scheduler.is_busy() && !self.scheduler.has_urgent_reply();
        if can_wait && self.milliseconds < BATCH_MS {
            return None;
        }
        self.milliseconds = 0.0;
        let replies = self.scheduler.take_replies();
        (!replies.is_empty()).then(|| post::pack(&replies))
    }
}
