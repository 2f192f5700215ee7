//! The app on a page of its own: the address bar and the autosave follow the document.

use super::{autosave, window};
use crate::state::{Action, Message, PlaybackAction, ScreenAction, State};
use chromacut::present::document::Document;
use chromacut::present::document::link::{self, Parameters};
use chromacut::present::gallery;
use std::collections::HashMap;
use wasm_bindgen::JsValue;

const NO_AUTOSAVE: &str = "Autosave is off: this browser's storage is blocked or full. \
    The address bar still holds your graph.";

/// When the address bar and the autosave are to be written.
pub enum Due {
    /// Not at all, even if a write was waiting.
    Never,
    /// Whenever it was due before.
    Unchanged,
    /// Once the state has been at rest for a moment.
    Soon,
    Now,
}

pub struct Page {
    /// Until the user acts, a link stays as it was typed.
    touched: bool,
    /// The fragment as last read or written. Any other is a new link whose event is yet to come.
    known_fragment: String,
    /// The document of someone's link, which is not saved until it is changed.
    visitor: Option<Document>,
    /// The last document that was packed, with its part of the fragment.
    packed: Option<(Document, String)>,
    slot_of_lineage: HashMap<u32, String>,
    has_warned: bool,
    /// Whether a document has been opened whose slot is yet to be looked for.
    is_welcome_due: bool,
}

fn shown_fragment() -> String {
    window().location().hash().unwrap_or_default()
}

fn linked() -> Option<Parameters> {
    Some(shown_fragment()).filter(|hash| hash.len() > 1).map(|hash| Parameters::parse(&hash))
}

/// Opens the link, or else the `preset` of an offline copy, or else the autosave.
pub fn first_state(preset: Option<String>) -> State {
    let default = gallery::open(gallery::DEFAULT).expect("the default example exists");
    let mut state = State::new(default, gallery::DEFAULT_STEP);
    let own = preset.or_else(|| autosave::slots().into_iter().next().map(|slot| slot.fragment));
    let own = own.map(|fragment| Parameters::parse(&fragment));
    for parameters in own.into_iter().chain(linked()) {
        state.apply(Action::OpenLink(parameters));
        state.editor.history.forget_past();
    }
    state
}

impl Page {
    pub fn new(state: &State) -> Self {
        let mut page = Self {
            touched: false,
            known_fragment: shown_fragment(),
            visitor: None,
            packed: None,
            slot_of_lineage: HashMap::new(),
            has_warned: false,
            is_welcome_due: true,
        };
        page.welcome(state);
        page
    }

    /// The link that has just come into the address bar.
    pub fn take_link(&mut self) -> Option<Parameters> {
        self.known_fragment = shown_fragment();
        linked()
    }

    /// Notes whether the user has acted.
    pub fn notice(&mut self, action: &Action) {
        match action {
            Action::Replies(_)
            | Action::Screen(ScreenAction::Point(_))
            | Action::Playback(PlaybackAction::Settle)
            | Action::Screen(ScreenAction::Say(_) | ScreenAction::Dismiss) => {}
            Action::OpenLink(link) => self.touched = linked().as_ref() != Some(link),
            _ => self.touched = true,
        }
    }

    /// A document that has just been opened goes on in its own slot, if it has one.
    fn welcome(&mut self, state: &State) {
        if !self.is_welcome_due {
            return;
        }
        set_title(state.document());
        let Some(packed) = self.pack(state) else { return };
        self.is_welcome_due = false;
        let document = state.document();
        if state.quiz.is_some() || self.visitor.as_ref() == Some(document) {
            return;
        }
        let is_own = |slot: &autosave::Slot| {
            slot.key != autosave::EXAMPLE_SLOT && slot.fragment.split('&').next() == Some(&packed)
        };
        let own = autosave::slots().into_iter().find(is_own);
        self.visitor = (own.is_none() && !self.touched).then(|| document.clone());
        if let Some(slot) = own {
            self.slot_of_lineage.entry(state.editor.history.lineage()).or_insert(slot.key);
        }
    }

    /// The document's part of the fragment. `None` while the worker is still writing it.
    fn pack(&mut self, state: &State) -> Option<String> {
        if state.is_packed_by_worker() {
            return state.findings.packed.as_deref().map(str::to_owned);
        }
        let document = state.document();
        self.packed.take_if(|(packed, _)| packed != document);
        let pack = || (document.clone(), link::fragment(&link::naming(document)));
        Some(self.packed.get_or_insert_with(pack).1.clone())
    }

    pub fn follow(&mut self, before: &State, after: &State) -> Due {
        let has_been_packed = before.findings.packed.is_none() && after.findings.packed.is_some();
        if before.editor.history.lineage() != after.editor.history.lineage() {
            self.is_welcome_due = true;
        }
        self.welcome(after);
        if !self.touched {
            self.visitor = self.visitor.take().map(|_| after.document().clone());
            return Due::Never;
        }
        let is_moving = |state: &State| state.playback.playing || state.editor.is_moving();
        let is_edited = before.document() != after.document() || has_been_packed;
        if (is_edited || is_moving(before)) && !is_moving(after) {
            Due::Now
        } else if before.bookmark() != after.bookmark() {
            Due::Soon
        } else {
            Due::Unchanged
        }
    }

    /// Writes the address bar and the autosave. Returns a warning the first time that saving fails.
    pub fn write(&mut self, state: &State) -> Option<Message> {
        if self.store(state) || self.has_warned {
            return None;
        }
        self.has_warned = true;
        Some(Message::notice(NO_AUTOSAVE))
    }

    fn show(&mut self, fragment: &str) {
        if shown_fragment() == self.known_fragment {
            // A sandboxed frame may refuse, and then there is no address bar to keep.
            let _ = window().history().and_then(|history| {
                history.replace_state_with_url(&JsValue::NULL, "", Some(fragment))
            });
            self.known_fragment = shown_fragment();
        }
    }

    /// Says whether nothing of the user's went unsaved.
    fn store(&mut self, state: &State) -> bool {
        let document = state.document();
        if let Some(lesson) = state.bookmark().lesson_fragment() {
            self.show(&format!("#{lesson}"));
            return true;
        }
        // A reload during a visit to a critical subgraph brings back the whole graph.
        if state.detour.is_some() && !state.editor.history.can_undo() {
            return true;
        }
        let Some(packed) = self.pack(state) else { return true };
        let fragment = format!("{packed}&cut={}", state.step_to_keep());
        self.show(&format!("#{fragment}{}", state.bookmark().lesson_parameters()));
        set_title(document);
        // The quiz works on a copy.
        if self.visitor.as_ref() == Some(document) || state.quiz.is_some() {
            return true;
        }
        if document.example.is_some() {
            autosave::save(autosave::EXAMPLE_SLOT, &document.title, &fragment);
            return true;
        }
        let key = self
            .slot_of_lineage
            .entry(state.editor.history.lineage())
            .or_insert_with(autosave::new_key);
        autosave::save(key, &document.title, &fragment)
    }
}

fn set_title(document: &Document) {
    if let Some(page) = window().document() {
        page.set_title(&format!("{} · chromacut", document.title));
    }
}
