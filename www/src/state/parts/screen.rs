//! What is open, what is pointed at, and what the app has to say.

use crate::state::Message;
use crate::work::File;
use chromacut::present::scene::matrix::Cell;
use chromacut::present::story::{Notation, Route};
use chromacut::present::view::{Steps, View};
use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Screen {
    pub chosen_view: View,
    /// Whether the drawing was last on the stage in the line's place.
    pub is_swapped: bool,
    pub pointed: Option<Pointed>,
    pub presenting: bool,
    pub notation: Notation,
    /// Whether a small graph's randomized table shows the residues of the run itself.
    pub shows_residues: bool,
    pub dialog: Option<Dialog>,
    pub message: Option<Message>,
    /// The file that the message refuses, which may be read in another way.
    pub reopenable: Option<Rc<File>>,
}

#[derive(Clone, Debug)]
pub enum ScreenAction {
    View(View),
    Point(Option<Pointed>),
    Present(bool),
    Notation(Notation),
    ShowResidues(bool),
    OpenDialog(Dialog),
    CloseDialog,
    Say(Message),
    /// Closes the message.
    Dismiss,
}

/// What the pointer or the keyboard is on, which the other panels then show too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pointed {
    Row(usize),
    Cut(usize),
    Cell(Cell),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Gallery,
    Lessons,
    Share,
    Keys,
    Bounds,
    Readings,
    Bags,
}

impl Screen {
    /// The chosen view, unless it is one of the other kind of run.
    pub fn view(&self, is_randomized: bool) -> View {
        self.chosen_view.for_run(is_randomized)
    }

    /// The view of the tab "Along a line".
    pub fn line_view(&self) -> View {
        if self.is_swapped { View::Drawing } else { View::Layout }
    }

    /// Where someone goes who asks for a step in a view that has none.
    pub fn go_to_run(&mut self) {
        self.chosen_view = if self.is_swapped { View::Drawing } else { View::default() };
    }

    /// Goes to a view, and notes which way round the line and the drawing are.
    pub fn choose(&mut self, view: View) {
        self.chosen_view = view;
        self.is_swapped = view == View::Drawing
            || (self.is_swapped && view.entry().steps != Steps::All(Route::Line));
    }

    /// Whether a cut that is pointed at is on show, in place of the transport's step.
    pub fn is_previewing(&self) -> bool {
        matches!(self.pointed, Some(Pointed::Cut(_)))
    }

    pub fn pointed_row(&self) -> Option<usize> {
        match self.pointed {
            Some(Pointed::Row(row)) => Some(row),
            _ => None,
        }
    }

    pub fn pointed_cell(&self) -> Option<Cell> {
        match self.pointed {
            Some(Pointed::Cell(cell)) => Some(cell),
            _ => None,
        }
    }

    pub fn apply(&mut self, action: ScreenAction, is_randomized: bool) {
        match action {
            ScreenAction::View(view) => {
                // Whoever is on a deterministic run's first tab gets a randomized run's first tab.
                let is_first_tab = view == View::Layout && !is_randomized;
                self.choose(if is_first_tab { View::Bags } else { view });
                self.pointed = None;
            }
            ScreenAction::Point(pointed) => self.pointed = pointed,
            ScreenAction::Present(presenting) => self.presenting = presenting,
            ScreenAction::Notation(notation) => self.notation = notation,
            ScreenAction::ShowResidues(shows) => self.shows_residues = shows,
            ScreenAction::OpenDialog(dialog) => self.dialog = Some(dialog),
            ScreenAction::CloseDialog => self.dialog = None,
            ScreenAction::Say(message) => self.replace_message(Some(message)),
            ScreenAction::Dismiss => self.replace_message(None),
        }
    }

    /// Also drops the file that the old message was about.
    pub fn replace_message(&mut self, message: Option<Message>) {
        self.message = message;
        self.reopenable = None;
    }

    /// Says that something could not be opened, and closes the dialog that would hide the message.
    pub fn refuse(&mut self, what: &str, cause: &str) {
        self.dialog = None;
        self.replace_message(Some(Message::not_opened(what, cause)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_drawing_keeps_the_lines_place_during_a_visit_to_another_view() {
        let mut screen = Screen::default();
        for view in [View::Drawing, View::Coloring] {
            screen.apply(ScreenAction::View(view), false);
        }
        assert_eq!(screen.line_view(), View::Drawing);
        screen.apply(ScreenAction::View(View::Layout), false);
        assert_eq!(screen.line_view(), View::Layout);
    }

    #[test]
    fn the_layout_stays_in_a_randomized_run_only_if_it_was_chosen_there() {
        let mut screen = Screen::default();
        screen.apply(ScreenAction::View(View::Layout), false);
        assert_eq!(screen.view(true), View::Bags);
        screen.apply(ScreenAction::View(View::Layout), true);
        assert_eq!(screen.view(true), View::Layout);
    }

    #[test]
    fn a_file_is_forgotten_with_the_message_about_it() {
        let file = Rc::new(File::new("a.g6".into(), Vec::new()));
        let mut screen = Screen { reopenable: Some(file), ..Screen::default() };
        screen.apply(ScreenAction::Dismiss, false);
        assert!(screen.reopenable.is_none());
    }
}
