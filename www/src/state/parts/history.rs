//! Undo and redo.

use chromacut::present::document::Document;
use std::rc::Rc;

const MOST_ENTRIES: usize = 500;

/// A run of changes that one undo takes back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gesture {
    Drag,
    Typing,
    Titling,
    Search,
}

#[derive(Clone)]
struct Entry {
    document: Document,
    /// The same for a document and all its edits, which share one autosave.
    lineage: u32,
    /// The lines of the board's text that cannot be read yet.
    unread_lines: Rc<[String]>,
}

#[derive(Clone)]
pub struct History {
    past: Vec<Entry>,
    present: Entry,
    future: Vec<Entry>,
    gesture: Option<Gesture>,
    lineages: u32,
}

impl History {
    pub fn new(document: Document) -> Self {
        let present = Entry { document, lineage: 0, unread_lines: Rc::default() };
        Self { past: Vec::new(), present, future: Vec::new(), gesture: None, lineages: 0 }
    }

    pub fn document(&self) -> &Document {
        &self.present.document
    }

    /// A number that is the same for a document and all its edits.
    pub fn lineage(&self) -> u32 {
        self.present.lineage
    }

    pub fn unread_lines(&self) -> &Rc<[String]> {
        &self.present.unread_lines
    }

    /// For lines that were stored with the document, which are nothing to undo.
    pub fn restore_unread_lines(&mut self, lines: Rc<[String]>) {
        self.present.unread_lines = lines;
    }

    /// The gesture that is under way.
    pub fn gesture(&self) -> Option<Gesture> {
        self.gesture
    }

    /// The document from before this gesture began.
    pub fn before(&self, gesture: Gesture) -> &Document {
        match self.past.last() {
            Some(entry) if self.gesture == Some(gesture) => &entry.document,
            _ => self.document(),
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Makes an undo step of an edit, or adds it to the step of the gesture under way.
    pub fn commit(&mut self, gesture: Option<Gesture>, document: Document) {
        self.commit_with_lines(gesture, document, self.unread_lines().clone());
    }

    /// The same, for an edit of the board's text.
    pub fn commit_with_lines(
        &mut self,
        gesture: Option<Gesture>,
        document: Document,
        unread_lines: Rc<[String]>,
    ) {
        if document == self.present.document && unread_lines == self.present.unread_lines {
            return;
        }
        if gesture.is_none() || gesture != self.gesture {
            self.end_gesture();
            self.past.push(self.present.clone());
            self.past.drain(..self.past.len().saturating_sub(MOST_ENTRIES));
            self.future.clear();
        }
        self.present = Entry { document, unread_lines, lineage: self.present.lineage };
        self.gesture = gesture;
    }

    /// Makes an undo step of opening a document, which starts a new lineage.
    pub fn load(&mut self, document: Document) {
        if document != self.present.document {
            self.commit_with_lines(None, document, Rc::default());
            self.lineages += 1;
            self.present.lineage = self.lineages;
        }
    }

    /// Starts over on a document that is no edit of any other.
    pub fn start_afresh(&mut self, document: Document) {
        let lineage = self.lineages + 1;
        *self = Self { lineages: lineage, ..Self::new(document) };
        self.present.lineage = lineage;
    }

    /// Goes back to a history that was set aside.
    pub fn resume(&mut self, earlier: &Self) {
        *self = Self { lineages: self.lineages, ..earlier.clone() };
    }

    /// The document that undoing everything would bring back.
    pub fn oldest(&self) -> &Document {
        &self.past.first().unwrap_or(&self.present).document
    }

    /// For what the app adds by itself, which is nothing to undo.
    pub fn document_mut(&mut self) -> &mut Document {
        &mut self.present.document
    }

    /// Makes the present document the first, as if nothing had been open before it.
    pub fn forget_past(&mut self) {
        self.past.clear();
    }

    /// A gesture that came back to where it began leaves nothing to undo.
    pub fn end_gesture(&mut self) {
        let is_back = |before: &Entry| {
            let (then, now) = (&before.document, self.document());
            then.asks_the_same_as(now)
                && (&then.points, &then.title, &then.look) == (&now.points, &now.title, &now.look)
                && then.division == now.division
                && before.unread_lines == self.present.unread_lines
        };
        if self.gesture.is_some() && self.past.last().is_some_and(is_back) {
            self.abandon_gesture();
        }
        self.gesture = None;
    }

    /// Takes back the gesture under way, and leaves nothing to redo.
    pub fn abandon_gesture(&mut self) {
        if self.gesture.take().is_none() {
            return;
        }
        if let Some(before) = self.past.pop() {
            self.present = before;
        }
    }

    pub fn undo(&mut self) {
        self.end_gesture();
        if let Some(earlier) = self.past.pop() {
            self.future.push(std::mem::replace(&mut self.present, earlier));
        }
    }

    pub fn redo(&mut self) {
        self.end_gesture();
        if let Some(later) = self.future.pop() {
            self.past.push(std::mem::replace(&mut self.present, later));
        }
    }
}
