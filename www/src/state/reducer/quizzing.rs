//! Entering and leaving the quiz, which sets the user's own work aside.

use crate::state::parts::quiz::{OwnWork, Quiz};
use crate::state::{
    Action, EditorAction, PlaybackAction, Pointed, QuizAction, ScreenAction, State, View,
};
use chromacut::Algorithm;
use chromacut::present::course::Place;
use std::rc::Rc;

impl State {
    pub(super) fn apply_to_quiz(&mut self, action: QuizAction) {
        let Some(quiz) = &mut self.quiz else { return };
        if let Some(step) = quiz.apply(action, self.editor.document()) {
            self.apply_to_playback(PlaybackAction::Advance(step));
        }
    }

    /// Whether the action would show the answer to the quiz's question, or find it for the user.
    pub(super) fn gives_answer_away(&self, action: &Action) -> bool {
        match action {
            Action::Playback(action) => self.hides_answer() && action.shows_a_step(),
            Action::Screen(ScreenAction::Point(Some(Pointed::Cut(_)))) | Action::Game(_) => {
                self.hides_answer()
            }
            Action::Editor(EditorAction::SearchOrder(_)) => self.asks_for_order(),
            _ => false,
        }
    }

    /// The notices of a graph that has just been opened stay.
    pub(super) fn go_to_question(&mut self, place: Place) {
        self.end_detour();
        self.sources.undrawn = None;
        self.inquiry.why_not = None;
        let message = self.screen.message.take();
        let own_work = match self.quiz.take() {
            Some(quiz) => quiz.own_work,
            None => self.set_own_work_aside(),
        };
        self.screen.message = message;
        self.screen.chosen_view = View::default();
        self.editor.set_open(false);
        self.quiz = Some(Quiz::new(place, own_work));
    }

    fn set_own_work_aside(&mut self) -> Rc<OwnWork> {
        let own_work = OwnWork {
            history: self.editor.history.clone(),
            step: self.playback.wanted(),
            extent: self.computation.extent,
        };
        let document = self.document().clone().with_algorithm(Algorithm::Reduce);
        self.change_document(|history| history.start_afresh(document));
        Rc::new(own_work)
    }

    pub(super) fn end_quiz(&mut self) {
        let Some(Quiz { own_work, .. }) = self.quiz.take() else { return };
        let first = self.editor.history.oldest();
        let last = self.document().clone();
        // The quiz asks for reordering. Any other edit was the user's own idea, and is kept.
        let was_edited = first.graph() != last.graph() || first.points != last.points;
        self.change_document(|history| {
            history.resume(&own_work.history);
            if was_edited {
                history.load(last);
            }
        });
        self.seek(own_work.step);
        self.set_extent(own_work.extent);
    }

    /// Asks as soon as the run allows, and anew when an edit has outdated the question.
    pub(super) fn pose_question(&mut self) {
        let Some(quiz) = &mut self.quiz else { return };
        quiz.follow(self.computation.run());
        if self.computation.is_computing() || self.editor.history.gesture().is_some() {
            return;
        }
        if let Some(step) = quiz.ask(self.computation.run()) {
            self.seek(step);
            self.screen.chosen_view = View::Layout;
        }
    }
}
