//! The parts put together, and the questions that take more than one of them to answer.

use super::parts::detour::Detour;
use super::parts::editor::Editor;
use super::parts::findings::Findings;
use super::parts::jobs::Jobs;
use super::parts::playback::Track;
use super::parts::quiz::Quiz;
use super::parts::screen::Screen;
use super::parts::sources::Sources;
use super::{
    Bookmark, Computation, Exports, Game, Inquiry, Options, Panel, Playback, Pointed, Shown, View,
};
use chromacut::Color;
use chromacut::present::course::{CourseProgress, Idea, Place, Topic, Visit};
use chromacut::present::document::Document;
use chromacut::present::scene::Paint;
use chromacut::present::step::Step;
use chromacut::present::story::{Moment, Sentence, Sight};
use chromacut::present::view::matrices;
use std::rc::Rc;

/// Past this many vertices and edges, work that goes through them all is too slow for one task.
const LARGE: usize = 1500;
/// The same for packing a map or a timetable.
const LARGE_SETTING_BYTES: usize = 20_000;

#[derive(Clone)]
pub struct State {
    pub options: Options,
    pub editor: Editor,
    pub sources: Sources,
    pub computation: Computation,
    pub playback: Playback,
    /// For each route, the step at which it was left.
    pub(super) parked_steps: [Option<Step>; 3],
    pub screen: Screen,
    pub(super) game: Option<Game>,
    pub quiz: Option<Quiz>,
    /// It has the screen, in place of everything else.
    pub lesson: Option<Visit>,
    pub progress: Rc<CourseProgress>,
    /// A lesson's idea that the run has yet to reach, and the number of colors that the user had.
    pub(super) sought: Option<(Idea, Color)>,
    pub inquiry: Inquiry,
    /// The labels of the board's vertices, and the color of each.
    pub(super) board_colors: Rc<(Vec<String>, Vec<Color>)>,
    /// Counts the graphs and lessons that were opened. Each gets an entry in the browser's history.
    pub openings: u32,
    pub detour: Option<Rc<Detour>>,
    pub exports: Exports,
    pub findings: Findings,
    pub jobs: Jobs,
}

impl State {
    pub fn new(document: Document, step: Step) -> Self {
        Self {
            options: Options::default(),
            computation: Computation::new(&document),
            editor: Editor::new(document),
            sources: Sources::default(),
            playback: Playback::new(step),
            parked_steps: [None; 3],
            screen: Screen::default(),
            game: None,
            quiz: None,
            lesson: None,
            progress: Rc::default(),
            sought: None,
            inquiry: Inquiry::default(),
            board_colors: Rc::default(),
            openings: 0,
            detour: None,
            exports: Exports::default(),
            findings: Findings::default(),
            jobs: Jobs::default(),
        }
    }

    pub fn document(&self) -> &Document {
        self.editor.document()
    }

    /// The number of colors in the header's question.
    pub fn colors(&self) -> usize {
        let of_document = self.document().problem.colors().into();
        self.sources.undrawn.as_ref().map_or(of_document, |undrawn| undrawn.colors)
    }

    /// Whether the answer has the screen, in place of the run.
    pub fn shows_answer(&self) -> bool {
        let is_chosen = self.view() == View::Coloring && !self.editor.is_open;
        is_chosen || self.inquiry.why_not.is_some() || self.sources.undrawn.is_some()
    }

    /// A reason covers the board, which stays open beneath it.
    pub fn shows_board(&self) -> bool {
        self.editor.is_open && !self.shows_answer()
    }

    /// An embed has no header, and so seeks the answer only for a view that shows it.
    pub(super) fn seeks_answer(&self) -> bool {
        !self.options.embedded || self.editor.is_open || self.view() == View::Coloring
    }

    /// An embed keeps to its view, and a deck passes over one that has no steps.
    fn has_steps(&self) -> bool {
        !(self.hides_answer() || self.options.embedded && self.view() == View::Coloring)
    }

    pub fn is_large(&self) -> bool {
        let graph = self.document().graph();
        graph.vertex_count() + graph.edge_count() > LARGE
    }

    /// Whether the worker writes the document for the address bar.
    pub fn is_packed_by_worker(&self) -> bool {
        let is_large = self.is_large() || self.document().setting_bytes() > LARGE_SETTING_BYTES;
        is_large && self.document().example.is_none() && !self.options.embedded
    }

    pub fn is_randomized(&self) -> bool {
        self.document().randomized.form.is_some()
    }

    /// The view that is chosen, which a reason or the board may cover.
    pub fn view(&self) -> View {
        if self.hides_answer() { View::Layout } else { self.screen.view(self.is_randomized()) }
    }

    /// The same, unless a reason covers it.
    pub fn view_on_show(&self) -> View {
        if self.shows_answer() { View::Coloring } else { self.view() }
    }

    fn track(&self) -> Track<'_> {
        Track::new(&self.computation, &self.options)
    }

    /// The step that the transport is at.
    pub fn step(&self) -> Step {
        self.playback.step(self.track())
    }

    pub fn can_go_back(&self) -> bool {
        self.has_steps() && self.playback.can_go_back(self.track())
    }

    /// Also true while the next step is still being computed.
    pub fn can_go_on(&self) -> bool {
        self.has_steps() && self.playback.can_go_on(self.track())
    }

    /// Whether the worker has yet to reach the step that was asked for.
    pub fn is_behind(&self) -> bool {
        self.playback.is_behind(self.track())
    }

    /// The step for a link or a saved file, which does not wait for the worker.
    pub fn step_to_keep(&self) -> Step {
        if self.computation.is_over() { self.step() } else { self.playback.wanted() }
    }

    pub fn bookmark(&self) -> Bookmark {
        let usual = View::default().for_run(self.is_randomized());
        Bookmark {
            view: (self.view() != usual).then(|| self.view().entry().name),
            why_not: self.inquiry.why_not.filter(|_| self.sources.undrawn.is_none()),
            document: self.document().clone(),
            step: self.step_to_keep(),
            place: self.place(),
        }
    }

    /// The transport's step, unless a cut is being previewed or challenged.
    fn step_on_show(&self) -> Step {
        match (self.screen.pointed, &self.game) {
            (Some(Pointed::Cut(cut)), _) => Step::done(cut),
            (_, Some(game)) => self.computation.shown_run().judging(game.cut, game.candidates - 1),
            _ => self.playback.wanted(),
        }
    }

    /// The run at the step that is on show.
    pub fn sight(&self) -> Sight<'_> {
        self.computation.shown_run().at(self.step_on_show()).in_words(self.document().words())
    }

    /// The same as [`Self::sight`], as a value for a component to hold.
    pub fn shown(&self) -> Shown {
        Shown {
            setting: self.document().setting.clone(),
            ..self.computation.shown_at(self.step_on_show())
        }
    }

    /// `None` unless a deterministic run is on show.
    pub fn moment(&self) -> Option<Moment<'_>> {
        self.sight().moment()
    }

    /// Where the drawings have the cut. During a drag this does not wait for the worker.
    pub fn cut(&self) -> usize {
        self.sight().cut().min(self.document().graph().vertex_count())
    }

    /// Whether the rows of the table should move into place.
    pub fn is_arriving(&self) -> bool {
        self.playback.arriving && !self.screen.is_previewing() && self.game.is_none()
    }

    /// The game, unless the preview of another cut hides it.
    pub fn game(&self) -> Option<&Game> {
        if self.screen.is_previewing() { None } else { self.game.as_ref() }
    }

    pub fn can_play_game(&self) -> bool {
        !self.computation.is_stale() && self.moment().is_some_and(Game::can_be_played_at)
    }

    pub fn narration(&self) -> Sentence {
        let (view, panels) = (self.view(), self.panels());
        let is_at_last_step = self.step_on_show() >= self.computation.timeline().last();
        let stop = self.computation.stop_in_words().filter(|_| is_at_last_step && view.shows_run());
        match (self.game().zip(self.moment()), stop) {
            (Some((game, moment)), _) if moment.trace.is_of_part() => {
                game.challenge.narration(moment.tables()).of_part()
            }
            (Some((game, moment)), _) => game.challenge.narration(moment.tables()),
            (None, Some(stop)) => Sentence(vec![stop.into()]),
            _ if view.shows_run() => self.sight().narration(),
            _ => view.sentence(&self.staged(view).subject(), &panels),
        }
    }

    /// The colors on the two drawings of the graph.
    pub fn paint(&self) -> Paint {
        // A stale run may be of a graph with other vertices.
        let painted = self.computation.shown_run().problem().layout().order().len();
        if painted != self.document().graph().vertex_count() {
            return Paint::default();
        }
        if let Some(cell) = self.screen.pointed_cell() {
            let matrices = matrices::of(self.document(), self.sight().step());
            return matrices.map(|all| Paint::of_cell(&all, painted, cell)).unwrap_or_default();
        }
        if !self.view().shows_run() && !self.options.embedded {
            return Paint::default();
        }
        let Some(moment) = self.moment() else { return Paint::of_step(self.sight(), false) };
        let pointed_row = self.screen.pointed_row();
        let Some(game) = self.game() else {
            let shows_why = self.shows(Panel::Why) && !self.screen.presenting;
            return Paint::of_row(moment, pointed_row, shows_why);
        };
        let row = pointed_row.or_else(|| game.best_partner(moment.tables())).unwrap_or(0);
        Paint::new(moment, Some(row)).facing(&game.challenge.crossing, &game.challenge.right)
    }

    /// Where the user is in the course.
    pub fn place(&self) -> Option<Place> {
        self.lesson.as_ref().map(Visit::place).or(self.quiz.as_ref().map(|quiz| quiz.place))
    }

    pub fn next_place(&self) -> Option<Place> {
        let place = self.place()?;
        // A deck steps through all the pages of its lesson, and not just the main way.
        if self.options.embedded && self.lesson.is_some() {
            return Place::all_in(place.lesson).nth(place.position() + 1);
        }
        place.next()
    }

    pub fn previous_place(&self) -> Option<Place> {
        self.place()?.previous().filter(|&place| self.can_turn_to(place))
    }

    /// An embed shows only the lesson that its author chose.
    fn can_turn_to(&self, place: Place) -> bool {
        !self.options.embedded || self.place().is_some_and(|own| own.lesson == place.lesson)
    }

    /// The topic of a question that is not answered yet, whose answer the screen must not show.
    pub fn open_topic(&self) -> Option<Topic> {
        self.quiz.as_ref()?.open_topic()
    }

    /// Whether the run must stay at its step and in its view, since any other could show the answer.
    pub fn hides_answer(&self) -> bool {
        self.open_topic().is_some_and(|topic| topic != Topic::Order)
    }

    /// Whether the user is asked for a narrower order, which the app must not find for them.
    pub fn asks_for_order(&self) -> bool {
        self.quiz.as_ref().and_then(Quiz::topic) == Some(Topic::Order)
    }

    /// Whether a panel is on the screen. A question overrules the options.
    pub fn shows(&self, panel: Panel) -> bool {
        let gives_the_answer_away = matches!(
            (panel, self.open_topic()),
            (Panel::Table, Some(Topic::Crossing | Topic::Bound))
                | (Panel::Graph | Panel::Why, Some(_))
        );
        !gives_the_answer_away && self.panels().contains(&panel)
    }

    /// An embed has the panels that it names, and the page those that its view has a use for.
    fn panels(&self) -> Vec<Panel> {
        let mut panels = self.options.panels.clone();
        panels.retain(|&panel| {
            if self.options.embedded {
                self.view().allows(panel)
            } else {
                self.view().has_use_for(panel)
            }
        });
        panels
    }

    /// What the selected vertex or the newest one stands for, in a lower-bound instance.
    pub fn role_in_words(&self) -> Option<String> {
        let instance = self.sources.instance_of(self.document())?;
        let newest = self.document().layout().order().get(self.cut().saturating_sub(1));
        let vertex = self.editor.selected_vertex().or(newest.copied())?;
        Some(format!("{} {}", instance.describe(vertex), instance.color_key()))
    }

    /// What the verdict says of the formula, while the graph is that of a lower-bound instance.
    pub fn decoded_verdict(&self) -> Option<String> {
        if self.computation.is_stale() || self.sight().verdict().is_none() {
            return None;
        }
        self.sources.decode(self.document(), self.computation.run().coloring())
    }
}
