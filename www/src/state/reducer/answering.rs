//! The header's question: what changes it, and the way to a critical subgraph and back.

use crate::state::parts::detour::Detour;
use crate::state::{EditorAction, Gesture, InquiryAction, PlaybackAction, State, View};
use crate::work::{Ask, Extent, Job, Question, Reply};
use chromacut::present::document::{Edit, Look};
use chromacut::present::step::Step;
use chromacut::{Algorithm, Color, MAX_COLORS};
use std::rc::Rc;

/// The speeds at which a critical subgraph plays to its end in a few seconds.
const SPEED_FOR_A_FEW: f64 = 4.0;
const SPEED_FOR_MORE: f64 = 8.0;

impl State {
    pub(super) fn apply_to_inquiry(&mut self, action: InquiryAction) {
        if let InquiryAction::WhyNot(Some(_)) = action {
            self.playback.playing = false;
            self.screen.pointed = None;
        }
        self.inquiry.apply(action);
    }

    pub(super) fn follow_graph(&mut self) {
        if self.seeks_answer() {
            self.inquiry.follow(self.document_on_show().shared_graph());
            if self.document().setting.is_some() && self.sources.undrawn.is_none() {
                self.inquiry.carry_over(self.document().problem.colors());
            }
        }
        self.inquiry.explains_always = self.sources.undrawn.is_none()
            && (self.editor.is_open || self.view() == View::Coloring);
    }

    pub(super) fn change_look(&mut self, look: Look, gesture: Option<Gesture>) {
        // The line on how the file was read is as true as before.
        let message = self.screen.message.clone();
        match (&mut self.sources.undrawn, gesture) {
            (Some(undrawn), _) => undrawn.document.look = look,
            (None, Some(gesture)) => {
                self.apply_to_editor(EditorAction::Amend(gesture, Edit::Look(look)))
            }
            (None, None) => self.apply_to_editor(EditorAction::Edit(Edit::Look(look))),
        }
        self.screen.message = message;
    }

    pub(super) fn ask_for(&mut self, colors: usize) {
        if let Some(undrawn) = &mut self.sources.undrawn {
            undrawn.colors = colors;
            undrawn.is_chosen = false;
        } else {
            self.keep_part();
            let colors = Color::try_from(colors).unwrap_or(Color::MAX);
            self.apply_to_editor(EditorAction::Edit(Edit::Colors(colors)));
        }
        // A reason for other colors than those that now fail would answer another question.
        if self.inquiry.why_not.is_some() {
            self.inquiry
                .apply(InquiryAction::WhyNot(self.inquiry.colors_to_explain(self.colors())));
        }
    }

    /// Takes one of the portfolio's replies. Colors that the app chose follow a better coloring.
    pub(super) fn record_finding(&mut self, reply: Reply) {
        let upper = |state: &Self| Some(state.inquiry.bounds.as_ref()?.upper.max(1));
        let before = upper(self);
        self.inquiry.record(reply);
        let Some(fewer) = upper(self).filter(|&now| now < self.colors()) else { return };
        if self.inquiry.subject.graph.has_lists() || before == Some(fewer) {
            return;
        }
        if let Some(undrawn) = &mut self.sources.undrawn {
            if undrawn.is_chosen {
                undrawn.colors = fewer;
            }
        } else if self.is_as_chosen() {
            self.adjust_document(self.document().clone().with_colors_near(fewer));
        }
    }

    /// Whether the user has neither changed the question that the app chose, nor begun to watch.
    fn is_as_chosen(&self) -> bool {
        let problem = self.sources.origin.as_ref().and_then(|origin| origin.problem.as_ref());
        problem == Some(&self.document().problem)
            && self.playback.wanted() == Step::Start
            && !self.playback.playing
    }

    /// A reason on show is tried out as soon as it stops shrinking, so that its run can be offered.
    pub(super) fn job_for_the_excerpt(&self) -> Option<Job> {
        let colors = self.inquiry.colors_explained(self.colors())?;
        let is_final = !self.inquiry.searches(self.colors()).contains(&Ask::WhyNot(colors));
        let is_offered = !self.options.embedded && colors <= MAX_COLORS.into();
        let critical = self.inquiry.critical(colors).filter(|_| is_final && is_offered)?;
        let whole = self.document_on_show().clone().with_colors_near(colors);
        let question = Question::with_drawing(&whole, self.computation.megabytes);
        Some(Job::Excerpt(question, critical.vertices.clone()))
    }

    pub(super) fn begin_detour(&mut self) {
        let Some(excerpt) = self.findings.excerpt.clone().flatten() else { return };
        self.inquiry.apply(InquiryAction::WhyNot(None));
        self.end_quiz();
        let detour = self.detour.take().unwrap_or_else(|| {
            Rc::new(Detour {
                history: self.editor.history.clone(),
                sources: self.sources.clone(),
                inquiry: self.inquiry.clone(),
                playback: self.playback,
                extent: self.computation.extent,
                awaited_choice: self.computation.awaits_choice,
                replaced: self.computation.replaced,
                was_drawing: self.editor.is_open,
                view: self.screen.chosen_view,
            })
        });
        self.editor.set_open(false);
        self.screen.go_to_run();
        let is_usual = excerpt.algorithm() == Algorithm::default();
        let has_few = excerpt.graph().vertex_count() <= 4;
        self.editor.history.start_afresh(self.document().clone());
        self.load(excerpt.into());
        self.editor.history.forget_past();
        self.set_extent(Extent::FirstCuts);
        self.computation.replaced = (!is_usual).then(Algorithm::default);
        self.detour = Some(detour);
        self.playback.speed = if has_few { SPEED_FOR_A_FEW } else { SPEED_FOR_MORE };
        self.apply_to_playback(PlaybackAction::Play(true));
    }

    pub(super) fn end_detour(&mut self) {
        let Some(detour) = self.detour.take() else { return };
        self.change_document(|history| history.resume(&detour.history));
        self.sources = detour.sources.clone();
        self.inquiry = detour.inquiry.clone();
        self.playback = detour.playback;
        self.editor.set_open(detour.was_drawing);
        self.screen.chosen_view = detour.view;
        self.set_extent(detour.extent);
        self.computation.awaits_choice = detour.awaited_choice;
        self.computation.replaced = detour.replaced;
    }
}
