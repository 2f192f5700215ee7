//! The address bar and the browser's history.

use super::window;
use std::collections::VecDeque;
use wasm_bindgen::prelude::*;

/// Safari throws after 100 calls in a short span. In any such span, this many go through at once,
/// and the rest one a pause.
const SPAN_MS: f64 = 30_000.0;
const CALLS_AT_ONCE: usize = 25;
pub const PAUSE_MS: u32 = 500;

/// In the tab's own storage, a copy of the current entry's extras.
const SPARE_EXTRAS: &str = "chromacut.extras";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = getEntriesByType)]
    fn performance_entries(kind: &str) -> js_sys::Array;
}

pub struct Address {
    /// The fragment as last read or written. Any other is a new link whose event is yet to come.
    known: String,
    /// The extras that the history's entry holds, as JSON.
    known_extras: String,
    /// When the latest calls were made.
    calls: VecDeque<f64>,
    /// Whether the next fragment gets an entry of its own.
    pub starts_entry: bool,
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The extras of the history's entry, as JSON. `None` for a link that has just come from outside.
pub fn extras() -> Option<String> {
    window().history().ok()?.state().ok()?.as_string()
}

/// Chromium drops an entry's extras if the address is written while a reload is under way.
pub fn recover_extras() {
    let kind = js_sys::Reflect::get(&performance_entries("navigation").get(0), &"type".into());
    let is_lost = extras().is_none() && kind.is_ok_and(|kind| kind == "reload");
    let spare = tab_storage().and_then(|storage| storage.get_item(SPARE_EXTRAS).ok()?);
    if let Some(spare) = spare.filter(|_| is_lost) {
        let _ = window().history().and_then(|history| history.replace_state(&spare.into(), ""));
    }
}

fn keep_spare(extras: &str) {
    let _ = tab_storage().map(|storage| match extras {
        "" => storage.remove_item(SPARE_EXTRAS),
        _ => storage.set_item(SPARE_EXTRAS, extras),
    });
}

fn tab_storage() -> Option<web_sys::Storage> {
    window().session_storage().ok()?
}

impl Address {
    pub fn new() -> Self {
        let known_extras = extras().unwrap_or_default();
        keep_spare(&known_extras);
        Self { known: fragment(), known_extras, calls: VecDeque::new(), starts_entry: false }
    }

    /// Takes note of the fragment that is there now.
    pub fn read(&mut self) {
        self.known = fragment();
        let before = std::mem::replace(&mut self.known_extras, extras().unwrap_or_default());
        if self.known_extras != before {
            keep_spare(&self.known_extras);
        }
        self.starts_entry = false;
    }

    pub fn is_known(&self) -> bool {
        fragment() == self.known
    }

    /// Whether [`Self::show`] should wait for a pause.
    pub fn is_hurried(&mut self) -> bool {
        let now = js_sys::Date::now();
        self.calls.retain(|&time| now - time < SPAN_MS);
        let is_soon = self.calls.back().is_some_and(|&last| now - last < f64::from(PAUSE_MS));
        self.calls.len() >= CALLS_AT_ONCE && is_soon
    }

    pub fn show(&mut self, shown: &str, extras: &str) {
        let is_shown = shown == self.known && extras == self.known_extras;
        if !self.is_known() || (is_shown && !self.starts_entry) {
            return;
        }
        let starts_entry = std::mem::take(&mut self.starts_entry);
        // A sandboxed frame may refuse, and then there is no address bar to keep.
        let _ = window().history().and_then(|history| match starts_entry {
            true => history.push_state_with_url(&extras.into(), "", Some(shown)),
            false => history.replace_state_with_url(&extras.into(), "", Some(shown)),
        });
        self.calls.push_back(js_sys::Date::now());
        self.read();
    }
}
