//! Replacing the document: by a file, a link, an example or an empty graph.

use super::editing::messages;
use crate::state::parts::options;
use crate::state::parts::sources::{Effect, with_algorithm_of};
use crate::state::{
    Bookmark, Dialog, Extras, InquiryAction, Options, Origin, SourceAction, State, Tool, View,
};
use crate::work::{Contents, File};
use chromacut::internal::reading::{FormatInfo, bags};
use chromacut::present::course::{self, Place};
use chromacut::present::document::link::{self, Parameters};
use chromacut::present::document::{Opened, SharedGraph};
use chromacut::present::words::quoted;
use chromacut::{Algorithm, Notice, NoticeKind};
use std::rc::Rc;

impl State {
    pub(super) fn apply_to_sources(&mut self, action: SourceAction) {
        match self.sources.apply(action, &self.document_as_asked()) {
            Effect::Nothing => {}
            Effect::Open(opened) => self.open(opened),
            Effect::Draw(opened) => {
                self.open(opened);
                self.editor.is_open = true;
                self.editor.tool = Tool::Draw;
            }
            Effect::Preview => {
                if self.screen.dialog.replace(Dialog::Readings) != Some(Dialog::Readings) {
                    self.sources.preview = None;
                    self.playback.playing = false;
                }
            }
            Effect::Refuse { what, cause } => self.screen.refuse(what, &cause),
        }
    }

    fn open(&mut self, opened: Opened) {
        self.return_to_own_document();
        self.editor.set_open(false);
        self.load(opened);
    }

    /// Opening a graph of one's own ends the course, and a visit to a critical subgraph.
    fn return_to_own_document(&mut self) {
        self.end_detour();
        self.end_quiz();
        self.lesson = None;
        self.openings += 1;
    }

    pub(super) fn open_link(&mut self, parameters: &Parameters, extras: Extras) {
        match Place::named(parameters) {
            Ok(None) => {
                // An element passes on only the attributes that have changed.
                self.lesson.take_if(|_| !self.options.embedded);
                self.open_linked_graph(parameters, extras);
            }
            Ok(Some(place)) => {
                // A link to a lesson may hold a graph too, which then waits beneath the lesson.
                if place.page().is_none() || parameters.graph() != Ok(None) {
                    self.open_linked_graph(parameters, extras);
                }
                self.learn(Some(place));
            }
            Err(cause) => self.screen.refuse("The lesson", &cause),
        }
    }

    fn open_linked_graph(&mut self, parameters: &Parameters, extras: Extras) {
        if let Err(cause) = self.try_linked_graph(parameters, extras) {
            let what = if self.options.embedded { "The graph" } else { "The link" };
            self.screen.refuse(what, &cause);
        }
    }

    /// A link that names no graph changes the current one.
    fn try_linked_graph(&mut self, parameters: &Parameters, extras: Extras) -> Result<(), String> {
        if let Some(linked) = parameters.graph()? {
            self.open(apply_link(parameters, linked)?);
            self.restore(extras);
        } else {
            let current =
                Opened { step: Some(self.playback.wanted()), ..self.document().clone().into() };
            self.revise(apply_link(parameters, current)?);
        }
        // An element's view is among its options.
        if !self.options.embedded {
            self.screen.choose(options::view(parameters).unwrap_or_default());
            if self.route() != self.computation.route {
                // The link's step is of the link's view.
                self.follow_route();
                self.parked_steps = [None; 3];
                self.seek(parameters.step("cut")?.unwrap_or(self.first_step()));
            }
            self.follow_graph();
            self.apply_to_inquiry(InquiryAction::WhyNot(why_not(parameters).unwrap_or_default()));
        }
        Ok(())
    }

    /// Takes what the worker has read from the file.
    pub(super) fn finish_reading(&mut self, contents: Result<Contents, String>) {
        let Some((file, parameters)) = self.sources.reading.take() else { return };
        match contents {
            Ok(Contents::Memberships) => {
                self.sources.preview = None;
                self.apply_to_sources(SourceAction::Preview(file));
            }
            Ok(Contents::Bags(text)) => self.open_bags(&file.name, &text),
            Ok(Contents::Formula(text)) => {
                self.sources.formula = text.into();
                self.screen.dialog = Some(Dialog::Bounds);
            }
            Ok(Contents::Graph(opened, cutwidth_of_file)) => {
                self.open_graph_file(file, &parameters, opened, cutwidth_of_file);
            }
            Ok(Contents::Undrawn(undrawn, notices, info)) => {
                self.return_to_own_document();
                self.playback.playing = false;
                self.editor.search = None;
                self.editor.set_open(false);
                self.screen.dialog = None;
                self.screen.presenting = false;
                self.screen.replace_message(None);
                self.show_notices(messages(&self.notices_to_show(notices)));
                let graph = undrawn.document.shared_graph();
                self.sources.undrawn = Some(undrawn);
                self.sources.origin = info.map(|info| origin(info, file, graph));
            }
            Err(cause) => {
                self.screen.refuse(&file.name, &cause);
                self.screen.reopenable = (!self.options.embedded).then_some(file);
            }
        }
    }

    fn open_graph_file(
        &mut self,
        file: Rc<File>,
        parameters: &Parameters,
        mut opened: Opened,
        cutwidth_of_file: usize,
    ) {
        opened.notices = self.notices_to_show(opened.notices);
        let too_large = opened.document.too_large_to_link().filter(|_| !self.options.embedded);
        opened.notices.splice(..0, too_large.map(|line| Notice::new(NoticeKind::Remark, line)));
        // A saved document has no format to tell of, and an embed takes its graph as it is.
        let info = opened.info.clone().filter(|_| !self.options.embedded);
        if info.is_some() {
            opened.document = with_algorithm_of(&self.document_as_asked(), opened.document);
        }
        let notices = messages(&opened.notices);
        match parameters.applied_to(opened) {
            Ok(opened) => self.open(opened),
            Err(cause) => return self.screen.refuse(&file.name, &cause),
        }
        if let Some(info) = info {
            let origin = origin(info, file, self.document().shared_graph());
            let problem = Some(self.document().problem.clone());
            self.sources.origin = Some(Origin { problem, cutwidth_of_file, ..origin });
            self.show_notices_of_file(notices);
            self.leave_run_open();
            self.screen.chosen_view = View::Coloring;
        }
        if let Ok(Some(place)) = Place::named(parameters) {
            self.learn(Some(place));
        }
    }

    /// The app has a line of its own for other readings, which an embed lacks.
    fn notices_to_show(&self, mut notices: Vec<Notice>) -> Vec<Notice> {
        let has_rivals =
            |notice: &Notice| notice.kind == NoticeKind::Doubt && !notice.advice.is_empty();
        notices.retain(|notice| !has_rivals(notice) || self.options.embedded);
        notices
    }

    fn open_bags(&mut self, name: &str, text: &str) {
        match bags::read(text, self.document().graph()) {
            Ok(decomposition) => {
                let mut document = self.document().clone().with_decomposition(decomposition.into());
                if document.randomized.form.is_none() {
                    document = document.with_algorithm(Algorithm::Random);
                }
                self.change_document(|history| history.commit(None, document));
            }
            Err(cause) => self.screen.refuse(name, &cause.to_string()),
        }
    }
}

fn origin(info: FormatInfo, file: Rc<File>, graph: SharedGraph) -> Origin {
    let rivals = info.rivals.into_iter().map(|rival| rival.description).collect();
    Origin::new(info.format, rivals, Some(file), graph)
}

fn why_not(parameters: &Parameters) -> Result<Option<usize>, String> {
    let colors = |text: &str| {
        let wrong = || {
            format!("{}: expected a number of colors, found {}", Bookmark::WHY_NOT, quoted(text))
        };
        text.parse().ok().filter(|&colors| colors > 0).ok_or_else(wrong)
    };
    parameters.get(Bookmark::WHY_NOT).map(colors).transpose()
}

/// Applies a link's parameters, with a notice for each one that means nothing.
fn apply_link(parameters: &Parameters, opened: Opened) -> Result<Opened, String> {
    let mut opened = parameters.applied_to(opened)?;
    for cause in [options::view(parameters).err(), why_not(parameters).err()].into_iter().flatten()
    {
        opened
            .notices
            .push(Notice::new(NoticeKind::Dropped, format!("Ignored the link's {cause}.")));
    }
    for name in parameters.names() {
        let is_known = link::NAMES.contains(&name)
            || course::NAMES.contains(&name)
            || Options::NAMES.contains(&name)
            || name == Bookmark::WHY_NOT;
        if !is_known {
            let message = format!("Ignored {} in the link.", quoted(name));
            opened.notices.push(Notice::new(NoticeKind::Dropped, message));
        }
    }
    Ok(opened)
}
