//! The one function that changes the state. It hands an action to its part, and does here only what
//! spans the parts.

mod answering;
mod choosing;
mod editing;
mod learning;
mod moving;
mod opening;
mod planning;
mod quizzing;
mod replies;
mod routing;

use super::{Action, ComputationAction, ExportAction, Pointed, ScreenAction, State};
use chromacut::present::view::Steps;

impl State {
    pub fn apply(&mut self, action: impl Into<Action>) {
        let action = action.into();
        if self.gives_answer_away(&action) {
            return;
        }
        // What the user does next comes before the search for a lesson's idea.
        if matches!(
            action,
            Action::Editor(_) | Action::Sources(_) | Action::OpenLink(..) | Action::Colors(_)
        ) {
            self.sought = None;
        }
        match action {
            Action::Editor(action) => self.apply_to_editor(action),
            Action::Sources(action) => self.apply_to_sources(action),
            Action::Computation(action) => self.apply_to_computation(action),
            Action::Playback(action) => self.move_on_request(action),
            Action::Screen(action) => self.apply_to_screen(action),
            Action::Game(action) => self.apply_to_game(action),
            Action::Quiz(action) => self.apply_to_quiz(action),
            Action::Inquiry(action) => self.apply_to_inquiry(action),
            Action::Exports(action) => self.exports.apply(action),
            Action::OpenLink(parameters, extras) => self.open_link(&parameters, extras),
            Action::Learn(place) => self.learn(place),
            Action::Lesson(made) => self.make_move(made),
            Action::StartOver => self.start_over(),
            Action::Try(idea) => self.try_idea(idea),
            Action::Colors(colors) => self.ask_for(colors),
            Action::Look(look, gesture) => self.change_look(look, gesture),
            Action::BeginDetour => self.begin_detour(),
            Action::EndDetour => self.end_detour(),
            Action::Configure(options) => self.configure(options),
            Action::Replies(replies) => self.receive(replies),
            Action::WorkerFailed(cause) => self.worker_failed(&cause),
        }
        self.pose_question();
        self.seek_idea();
        self.plan_jobs();
        self.take_chosen_run();
        self.recolor_board();
    }

    fn apply_to_computation(&mut self, action: ComputationAction) {
        self.computation.apply(action, self.editor.document());
        match action {
            ComputationAction::Cancel => self.playback.playing = false,
            ComputationAction::CloseNotice => {}
            ComputationAction::Rerun(_) | ComputationAction::Extent(_) => self.forget_old_run(),
        }
    }

    fn apply_to_screen(&mut self, action: ScreenAction) {
        match action {
            // A pointer that rests on a gap does not interrupt playback.
            ScreenAction::Point(Some(Pointed::Cut(_))) if self.playback.playing => return,
            // The rows have arrived once, and do not do so again when the preview ends.
            ScreenAction::Point(_) if self.screen.is_previewing() => self.playback.arriving = false,
            ScreenAction::Present(_) => self.editor.set_open(false),
            ScreenAction::View(view) => {
                self.inquiry.why_not = None;
                self.editor.set_open(false);
                self.playback.playing &= view.entry().steps != Steps::None;
            }
            ScreenAction::OpenDialog(_) | ScreenAction::CloseDialog => self.switch_dialog(),
            _ => {}
        }
        self.screen.apply(action, self.is_randomized());
    }

    /// Pauses, and drops the work of the dialog that was open.
    fn switch_dialog(&mut self) {
        self.playback.playing = false;
        self.exports.apply(ExportAction::Cancel);
    }
}
