//! A lesson covers the screen and leaves the user's work alone, until its idea is tried on that.

use crate::state::{Aim, EditorAction, Message, Pointed, State, View};
use chromacut::Color;
use chromacut::internal::portfolio::Objective;
use chromacut::present::course::{Idea, Move, Place};
use chromacut::present::document::Edit;
use chromacut::present::step::Step;
use std::rc::Rc;

/// In search of a row to prune, colors are added up to this many.
const MOST_COLORS_TO_TRY: Color = 8;
const NOTHING_PRUNED: &str = "No row of this graph is pruned in the cuts that were computed.";

impl State {
    /// Goes to a place in the course, or with `None` back to the user's own work.
    pub(super) fn learn(&mut self, place: Option<Place>) {
        let lesson_at = |place: Option<Place>| place.map(|place| place.lesson);
        self.openings += u32::from(lesson_at(place) != lesson_at(self.place()));
        self.lesson = place.and_then(|place| Rc::make_mut(&mut self.progress).visit(place));
        match place {
            Some(question) if self.lesson.is_none() => self.go_to_question(question),
            _ => self.end_quiz(),
        }
        self.playback.playing = false;
        self.screen.dialog = None;
    }

    pub(super) fn make_move(&mut self, made: Move) {
        if let Some(visit) = &mut self.lesson {
            visit.make(made.clone());
            Rc::make_mut(&mut self.progress).record(visit.place(), made);
        }
    }

    /// A lesson that is on show is left too, since its page holds an answer.
    pub(super) fn start_over(&mut self) {
        self.progress = Rc::default();
        self.openings += u32::from(self.lesson.take().is_some());
    }

    /// Leaves the lesson, and shows its idea on the graph that is open.
    pub(super) fn try_idea(&mut self, idea: Idea) {
        self.learn(None);
        if self.sources.undrawn.is_some() {
            return;
        }
        self.inquiry.why_not = None;
        self.editor.set_open(false);
        self.apply_to_editor(EditorAction::Edit(Edit::Algorithm(idea.algorithm())));
        self.screen.chosen_view = match idea {
            Idea::Growth => View::Growth,
            Idea::Part => View::Part,
            _ => View::default(),
        };
        self.screen.shows_residues = false;
        self.seek(Step::Start);
        self.sought = Some((idea, self.document().problem.colors()));
        if idea == Idea::Order {
            self.apply_to_editor(EditorAction::SearchOrder(Aim::Objective(Objective::Cutwidth)));
        }
    }

    /// Goes to the step that shows the idea, as soon as the run has one.
    pub(super) fn seek_idea(&mut self) {
        let Some((idea, own_colors)) = self.sought.take() else { return };
        let colors = self.document().problem.colors();
        if let Some(step) = idea.step(self.computation.run()) {
            self.seek(step);
            // The Why panel then opens the first entry.
            self.screen.pointed = (idea == Idea::Sums).then_some(Pointed::Row(0));
            if colors != own_colors {
                let line =
                    format!("With {own_colors} colors nothing is pruned, so this has {colors}.");
                self.screen.message = Some(Message::notice(line));
            }
        } else if self.computation.is_computing() {
            self.sought = Some((idea, own_colors));
        } else if colors < MOST_COLORS_TO_TRY && self.computation.is_over() {
            self.apply_to_editor(EditorAction::Edit(Edit::Colors(colors + 1)));
            self.sought = Some((idea, own_colors));
        } else {
            self.apply_to_editor(EditorAction::Edit(Edit::Colors(own_colors)));
            self.screen.message = Some(Message::notice(NOTHING_PRUNED));
        }
    }
}
