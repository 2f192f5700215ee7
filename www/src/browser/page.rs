//! The app on a page of its own: the address bar and the autosave follow the document.

use super::address::{self, Address};
use super::autosave::{self, Failure, Slot};
use super::claims::{Claims, Saved};
use super::{lessons, window};
use crate::state::{Action, Extras, Message, PlaybackAction, ScreenAction, State};
use chromacut::present::document::Document;
use chromacut::present::document::link::{self, Parameters};
use chromacut::present::gallery;

const NO_AUTOSAVE: &str = "Autosave is off: this browser's storage is blocked. \
    The address bar still holds your graph.";
const GRAPH_ONLY: &str = "The browser's storage is nearly full, so the autosave keeps only the graph. \
    The address bar and a saved document keep all of it.";
const BOTH_KEPT: &str =
    "This graph was changed in another tab. Both versions are now among your saved graphs.";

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
    address: Address,
    /// The document of someone's link, which is not saved until it is changed.
    visitor: Option<Document>,
    /// The last document that was packed, with its part of the fragment.
    packed: Option<(Document, String)>,
    claims: Claims,
    has_asked_to_persist: bool,
    /// Why the last write failed. Blocked storage is mentioned once, and full storage each time.
    failure: Option<Failure>,
    /// Whether the action at hand came from the address bar, which has its entry already.
    is_navigating: bool,
    /// Whether a document has been opened whose slot is yet to be looked for.
    is_welcome_due: bool,
}

fn linked() -> Option<Parameters> {
    Some(address::fragment()).filter(|hash| hash.len() > 1).map(|hash| Parameters::parse(&hash))
}

/// The action that opens the address bar's link. If the history's entry has no extras, it gets those
/// of the saved graph that it names.
fn link_opening() -> Option<Action> {
    let parameters = linked()?;
    let of_slot = || {
        let packed = format!("doc={}", parameters.get("doc")?);
        Some(autosave::slots().into_iter().find(|slot| slot.packed() == packed)?.extras)
    };
    let extras = Extras::from_json(&address::extras().or_else(of_slot).unwrap_or_default());
    Some(Action::OpenLink(parameters, extras))
}

/// Opens the link, or else the `preset` of an offline copy, or else the autosave.
pub fn first_state(preset: Option<String>) -> State {
    address::recover_extras();
    let default = gallery::open(gallery::DEFAULT).expect("the default example exists");
    let mut state = State::new(default, gallery::DEFAULT_STEP);
    state.progress = lessons::load().into();
    let preset = preset.map(|link| Action::OpenLink(Parameters::parse(&link), Extras::default()));
    let own = preset.or_else(|| autosave::slots().first().map(Slot::opening));
    for opening in own.into_iter().chain(link_opening()) {
        state.apply(opening);
        state.editor.history.forget_past();
    }
    state
}

impl Page {
    pub fn new(state: &State) -> Self {
        let mut page = Self {
            touched: false,
            address: Address::new(),
            visitor: None,
            packed: None,
            claims: Claims::default(),
            has_asked_to_persist: false,
            failure: None,
            is_navigating: false,
            is_welcome_due: true,
        };
        page.welcome(state);
        save_progress(state);
        page
    }

    /// The action that opens the link that has just come into the address bar.
    pub fn take_link(&mut self) -> Option<Action> {
        self.address.read();
        link_opening()
    }

    /// Whether the browser has gone to an entry with the same address, as it does from an undrawn
    /// graph or a critical subgraph.
    pub fn is_at_same_address(&self) -> bool {
        self.address.is_known()
    }

    /// Notes whether the user has acted.
    pub fn notice(&mut self, action: &Action) {
        self.is_navigating =
            matches!(action, Action::OpenLink(link, _) if linked().as_ref() == Some(link));
        match action {
            Action::Replies(_)
            | Action::Screen(ScreenAction::Point(_))
            | Action::Playback(PlaybackAction::Settle)
            | Action::Screen(ScreenAction::Say(_) | ScreenAction::Dismiss) => {}
            Action::OpenLink(..) => self.touched = !self.is_navigating,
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
        let is_own = |slot: &Slot| slot.key != autosave::EXAMPLE_SLOT && slot.packed() == packed;
        let own = autosave::slots().into_iter().find(is_own);
        self.visitor = (own.is_none() && !self.touched).then(|| document.clone());
        if let Some(slot) = own {
            self.claims.adopt(state.editor.history.lineage(), slot);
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
        if before.progress != after.progress {
            save_progress(after);
        }
        let has_opened = before.openings != after.openings && !self.is_navigating;
        let begins_detour = before.detour.is_none() && after.detour.is_some();
        if has_opened || begins_detour {
            // Back must find the step that was on show, even if its write was still to come.
            if let Some(fragment) = self.fragment(before) {
                self.address.show(&fragment, &before.extras().to_json());
            }
            self.address.starts_entry = true;
        }
        if begins_detour {
            self.address.show(&address::fragment(), &before.extras().to_json());
        }
        let has_been_packed = before.findings.packed.is_none() && after.findings.packed.is_some();
        if before.editor.history.lineage() != after.editor.history.lineage() {
            self.is_welcome_due = true;
        }
        self.welcome(after);
        let has_new_extras = before.extras() != after.extras();
        self.touched |= has_new_extras && !self.is_navigating;
        if !self.touched {
            self.visitor = self.visitor.take().map(|_| after.document().clone());
            return Due::Never;
        }
        let is_moving = |state: &State| state.playback.playing || state.editor.is_moving();
        let is_edited = before.document() != after.document() || has_been_packed || has_opened;
        let has_other_view =
            before.view() != after.view() || before.bookmark().why_not != after.bookmark().why_not;
        if (is_edited || has_new_extras || has_other_view || is_moving(before)) && !is_moving(after)
        {
            Due::Now
        } else if before.bookmark() != after.bookmark() {
            Due::Soon
        } else {
            Due::Unchanged
        }
    }

    /// Writes the address bar. Says whether that must wait.
    pub fn write_address(&mut self, state: &State) -> bool {
        let must_wait = self.address.is_hurried();
        if let Some(fragment) = self.fragment(state).filter(|_| !must_wait) {
            self.address.show(&fragment, &state.extras().to_json());
            set_title(state.document());
        }
        must_wait
    }

    /// `None` while the address is to stay as it is.
    fn fragment(&mut self, state: &State) -> Option<String> {
        if let Some(lesson) = state.bookmark().lesson_fragment() {
            return Some(format!("#{lesson}"));
        }
        Some(format!("#{}{}", self.own_fragment(state)?, state.bookmark().lesson_parameters()))
    }

    fn own_fragment(&mut self, state: &State) -> Option<String> {
        // A reload during a visit to a critical subgraph brings back the whole graph.
        if state.detour.is_some() && !state.editor.history.can_undo() {
            return None;
        }
        Some(self.pack(state)? + &state.bookmark().parameters_of_view())
    }

    /// Writes the autosave. Returns what the user should know of that.
    pub fn write_autosave(&mut self, state: &State) -> Option<Message> {
        let outcome = self.store(state)?;
        let failure_before = std::mem::replace(&mut self.failure, outcome.err());
        if outcome.is_ok() && !std::mem::replace(&mut self.has_asked_to_persist, true) {
            autosave::ask_to_persist();
        }
        match outcome {
            Ok(Saved::AsUsual) => None,
            Ok(Saved::BesideAnother) => Some(Message::notice(BOTH_KEPT)),
            Ok(Saved::GraphOnly) => Some(Message::notice(GRAPH_ONLY)),
            Err(Failure::Blocked) if failure_before == Some(Failure::Blocked) => None,
            Err(Failure::Blocked) => Some(Message::notice(NO_AUTOSAVE)),
            Err(Failure::Full) => Some(Message::storage_full()),
        }
    }

    /// `None` if there is nothing of the user's to save.
    fn store(&mut self, state: &State) -> Option<Result<Saved, Failure>> {
        let (document, lineage) = (state.document(), state.editor.history.lineage());
        // The board belongs to this tab, and a graph that is opened later starts with it closed.
        let extras = Extras { is_board_open: false, ..state.extras() };
        let has_text = !extras.unread_lines.is_empty();
        // Once it has a slot, an undo of all changes is a change too.
        let is_untouched_link =
            self.visitor.as_ref() == Some(document) && !has_text && !self.claims.has(lineage);
        // The quiz works on a copy.
        if is_untouched_link || state.place().is_some() {
            return None;
        }
        let slot = Slot::new(&document.title, self.own_fragment(state)?, &extras);
        if document.example.is_some() && !has_text {
            let _ = Slot { key: autosave::EXAMPLE_SLOT.to_owned(), ..slot }.store();
            return None;
        }
        if document.graph().vertex_count() == 0 && !has_text {
            self.claims.release(lineage, &slot);
            return None;
        }
        // Where storage is short, the user's own work comes first.
        let mut save_with = |extras: Extras| {
            self.claims.save(lineage, Slot { extras: extras.to_json(), ..slot.clone() })
        };
        let typed = Extras { unread_lines: extras.unread_lines.clone(), ..Extras::default() };
        let saved = save_with(extras.clone()).or_else(|_| save_with(extras.without_file()));
        let saved = saved.or_else(|_| save_with(typed));
        if saved != Err(Failure::Full) || document.setting.is_none() {
            return Some(saved);
        }
        let graph = link::fragment(&link::naming(&document.clone().without_setting()));
        let fragment = graph + &state.bookmark().parameters_of_view();
        let slot = Slot::new(&document.title, fragment, &Extras::default());
        Some(self.claims.save(lineage, slot).map(|_| Saved::GraphOnly))
    }
}

fn save_progress(state: &State) {
    if let Some(visit) = &state.lesson {
        lessons::save(&state.progress, visit.place());
    }
}

fn set_title(document: &Document) {
    if let Some(page) = window().document() {
        page.set_title(&format!("{} · chromacut", document.title));
    }
}
