//! Putting another step on show, and what that ends.

use crate::state::parts::playback::Track;
use crate::state::{Game, GameAction, Options, PlaybackAction, State};
use chromacut::present::step::Step;
use chromacut::present::story::Stride;
use chromacut::present::view::Steps;

impl State {
    pub(super) fn apply_to_playback(&mut self, action: PlaybackAction) {
        let cut_before = self.cut();
        self.playback.apply(action, Track::new(&self.computation, &self.options));
        if action.shows_a_step() {
            self.leave_step(cut_before);
            self.inquiry.why_not = None;
        }
        if matches!(action, PlaybackAction::Play(true)) {
            self.editor.select(Vec::new());
        }
    }

    /// Whoever asks for a step in a view that has none is taken to the run. In a view of the cut alone,
    /// a step is a whole vertex. An embed keeps to its view and its stride.
    pub(super) fn move_on_request(&mut self, mut action: PlaybackAction) {
        let is_request = action.shows_a_step() && !matches!(action, PlaybackAction::Tick(_));
        match (self.view().entry().steps, &mut action) {
            _ if self.options.embedded || !is_request => {}
            (Steps::None, _) => self.screen.go_to_run(),
            (Steps::Cuts, PlaybackAction::Next(stride) | PlaybackAction::Previous(stride)) => {
                *stride = Stride::Vertex;
            }
            _ => {}
        }
        self.apply_to_playback(action);
    }

    pub(super) fn seek(&mut self, step: Step) {
        self.apply_to_playback(PlaybackAction::Seek(step));
    }

    pub(super) fn configure(&mut self, options: Options) {
        let cut_before = self.cut();
        self.playback.configure(&self.options, &options, Track::new(&self.computation, &options));
        self.screen.chosen_view = options.view;
        self.options = options;
        self.leave_step(cut_before);
    }

    /// Ends the game and the pointing. Only a matrix cell lasts, for as long as its cut is on show.
    fn leave_step(&mut self, cut_before: usize) {
        self.game = None;
        let cell_lasts = self.screen.pointed_cell().is_some() && self.cut() == cut_before;
        if !cell_lasts {
            self.screen.pointed = None;
        }
    }

    /// The first action starts a game at the cut that is on show.
    pub(super) fn apply_to_game(&mut self, action: GameAction) {
        self.playback.playing = false;
        self.playback.arriving = false;
        // The pointer is still on a row that it has just clicked.
        if !matches!(action, GameAction::Toggle(_)) {
            self.screen.pointed = None;
        }
        if !self.can_play_game() {
            return;
        }
        let shown = self.shown();
        let Some((trace, cut)) = shown.moment().map(|moment| (moment.trace, moment.cut())) else {
            return;
        };
        let tables = trace.at(cut);
        let row = self.moment().and_then(|moment| moment.current_row());
        let judged = row.zip(self.findings.combination.clone());
        let new_game = || Game { judged, ..Game::new(trace.problem.layout(), tables) };
        let game = self.game.take().unwrap_or_else(new_game);
        self.game = game.apply(action, tables);
    }
}
