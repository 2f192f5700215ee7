//! What the portfolio has found out about the graph: the header's answer, and its reason.

use crate::state::fresh_seed;
use crate::work::{Ask, Reply, Subject};
use chromacut::internal::portfolio::Decision;
use chromacut::present::document::SharedGraph;
use chromacut::present::explain::completion::carried_over;
use chromacut::present::explain::obstacle::Obstacle;
use chromacut::{Bounds, Color, Critical, Method};
use std::rc::Rc;

const FIRST_SEED: u64 = 1;

#[derive(Clone, Default, PartialEq)]
pub struct Inquiry {
    pub subject: Subject,
    /// `None` until the worker's first reply. They ignore lists.
    pub bounds: Option<Rc<Bounds>>,
    /// For a graph with lists: the last number of colors that was decided.
    decided: Option<Rc<(usize, Decision)>>,
    /// The upper bound and the colors for which [`Self::carry_over`] has been tried.
    carried: Option<(usize, Color)>,
    /// The last number of colors whose failure was explained.
    explained: Option<Rc<(usize, Obstacle)>>,
    /// The searches that have ended by themselves.
    over: Vec<Ask>,
    is_stopped: bool,
    /// The number of colors of a "Why not?" that covers the view.
    pub why_not: Option<usize>,
    /// On the drawing board and in the view of the coloring, every "no" gets its reason unasked.
    pub explains_always: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum InquiryAction {
    /// Why this many colors do not suffice. With `None`, goes back to the view.
    WhyNot(Option<usize>),
    /// Ends the searches, and keeps what they have found.
    Stop,
    /// Searches again, and with no limit.
    SearchOn,
}

/// Whether some number of colors suffices.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Colorable<'a> {
    Yes(&'a [u32], Method),
    No,
    Unknown,
}

impl Inquiry {
    /// Starts over if this is another graph. Its seed is always the same, so that a reload, an undo
    /// or a link gives the coloring that the user has seen.
    pub fn follow(&mut self, graph: SharedGraph) {
        let earlier = &self.subject.graph;
        if graph != *earlier {
            let may_be_alike = graph.has_lists() || earlier.has_lists();
            let is_alike = may_be_alike && graph.without_lists() == earlier.without_lists();
            let bounds = self.bounds.take().filter(|_| is_alike);
            let subject = Subject { graph, seed: FIRST_SEED, is_tireless: false };
            *self = Self { subject, bounds, ..Self::default() };
        }
    }

    /// Where the user has given colors, changes the best coloring around them, and keeps the rest of it.
    pub fn carry_over(&mut self, colors: Color) {
        let graph = &self.subject.graph;
        let Some(bounds) = self.bounds.as_ref().filter(|_| graph.has_lists()) else { return };
        let attempt = Some((bounds.upper, colors));
        if bounds.upper > colors.into() || std::mem::replace(&mut self.carried, attempt) == attempt
        {
            return;
        }
        let named = |(vertex, &color): (_, &u32)| (graph.label(vertex).to_owned(), color as Color);
        let earlier = graph.vertices().zip(&bounds.coloring).map(named).collect();
        let carried =
            Vec::from_iter(carried_over(graph, colors, &earlier).into_iter().map(u32::from));
        if graph.is_proper(&carried) && carried.iter().all(|&color| color <= colors.into()) {
            self.decided = Some(Rc::new((colors.into(), Decision::Yes(carried, bounds.upper_by))));
        }
    }

    pub fn answer(&self, colors: usize) -> Colorable<'_> {
        match (self.decided.as_deref(), self.bounds.as_deref()) {
            (Some((asked, Decision::Yes(coloring, method))), _) if *asked <= colors => {
                Colorable::Yes(coloring, *method)
            }
            (Some((asked, Decision::No(_))), _) if colors <= *asked => Colorable::No,
            (_, Some(bounds)) if colors < bounds.lower => Colorable::No,
            (_, Some(bounds)) if bounds.upper <= colors && !self.subject.graph.has_lists() => {
                Colorable::Yes(&bounds.coloring, bounds.upper_by)
            }
            _ => Colorable::Unknown,
        }
    }

    /// The coloring behind a "yes". Without lists there is always one, with more colors if need be.
    pub fn best_coloring(&self, colors: usize) -> Option<(&[u32], Method)> {
        match (self.answer(colors), &self.bounds) {
            (Colorable::Yes(coloring, method), _) => Some((coloring, method)),
            (_, Some(bounds)) if !self.subject.graph.has_lists() => {
                Some((&bounds.coloring, bounds.upper_by))
            }
            _ => None,
        }
    }

    /// The number of colors that "Why not?" is about, while `colors` is asked.
    pub fn colors_to_explain(&self, colors: usize) -> Option<usize> {
        if self.answer(colors) == Colorable::No {
            return Some(colors);
        }
        let bounds = self.bounds.as_ref().filter(|_| !self.subject.graph.has_lists())?;
        bounds.lower.checked_sub(1).filter(|&fewer| fewer > 0)
    }

    /// The number of colors whose failure is on show, while `colors` is asked.
    pub fn colors_explained(&self, colors: usize) -> Option<usize> {
        self.why_not
            .or((self.explains_always && self.answer(colors) == Colorable::No).then_some(colors))
    }

    /// The smallest subgraph so far that this many colors cannot color.
    pub fn obstacle(&self, colors: usize) -> Option<&Obstacle> {
        let (explained, obstacle) = self.explained.as_deref()?;
        (*explained == colors).then_some(obstacle)
    }

    pub fn critical(&self, colors: usize) -> Option<&Critical> {
        self.obstacle(colors).map(|obstacle| &obstacle.critical)
    }

    /// What is still to be found out, while `colors` is asked.
    pub fn open_questions(&self, colors: usize) -> Vec<Ask> {
        let mut open = Vec::new();
        if self.bounds.as_ref().is_none_or(|bounds| bounds.exact().is_none()) {
            open.push(Ask::ChromaticNumber);
        }
        // The search for the chromatic number is at the lower bound already.
        let is_above_lower = self.bounds.as_ref().is_some_and(|bounds| colors > bounds.lower);
        if self.answer(colors) == Colorable::Unknown
            && (self.subject.graph.has_lists() || is_above_lower)
        {
            open.push(Ask::Whether(colors));
        }
        if let Some(colors) = self.colors_explained(colors)
            && self.critical(colors).is_none_or(|critical| !critical.minimal)
        {
            open.push(Ask::WhyNot(colors));
        }
        open
    }

    /// The open questions that the worker is to be busy with.
    pub fn searches(&self, colors: usize) -> Vec<Ask> {
        let mut open = self.open_questions(colors);
        open.retain(|ask| !self.is_stopped && !self.over.contains(ask));
        open
    }

    pub fn apply(&mut self, action: InquiryAction) {
        match action {
            InquiryAction::WhyNot(colors) => {
                self.why_not = colors;
                if let Some(colors) = colors {
                    self.explain_anew(colors);
                }
            }
            InquiryAction::Stop => self.is_stopped = true,
            InquiryAction::SearchOn => {
                self.subject.seed = fresh_seed();
                self.subject.is_tireless = true;
                self.is_stopped = false;
                self.over.clear();
            }
        }
    }

    /// A stop was for the searches of its time, which stay stopped, and not for a reason asked later.
    fn explain_anew(&mut self, colors: usize) {
        if std::mem::take(&mut self.is_stopped) {
            self.over.push(Ask::ChromaticNumber);
        }
        self.over.retain(|&ask| ask != Ask::WhyNot(colors));
    }

    pub fn record(&mut self, reply: Reply) {
        match reply {
            Reply::Bounds(mut bounds) => {
                // An earlier search may have come further.
                if let Some(known) = &self.bounds {
                    bounds.offer_coloring(&known.coloring, known.upper_by);
                    bounds.offer_lower(known.lower, known.lower_by, known.error_bound);
                }
                self.bounds = Some(Rc::new(bounds));
            }
            Reply::Decided(colors, decision) => self.take_decision(colors, decision),
            Reply::Critical(colors, found) => {
                let size = found.critical.vertices.len();
                if found.critical.minimal
                    || self.critical(colors).is_none_or(|known| size <= known.vertices.len())
                {
                    self.explained = Some(Rc::new((colors, found)));
                }
            }
            // A decision that was found has been taken, and may have to be found again later.
            Reply::SearchOver(Ask::Whether(colors))
                if self.answer(colors) != Colorable::Unknown => {}
            Reply::SearchOver(ask) => self.over.push(ask),
            _ => {}
        }
        // A link may ask why some colors fail that do not.
        if self.why_not.is_some_and(|colors| matches!(self.answer(colors), Colorable::Yes(..))) {
            self.why_not = None;
        }
    }

    fn take_decision(&mut self, colors: usize, decision: Decision) {
        let Some(bounds) = self.bounds.as_mut().filter(|_| !self.subject.graph.has_lists()) else {
            self.decided = Some(Rc::new((colors, decision)));
            return;
        };
        let bounds = Rc::make_mut(bounds);
        match decision {
            Decision::Yes(coloring, method) => bounds.offer_coloring(&coloring, method),
            Decision::No(no) => bounds.offer_lower(colors + 1, no.method, no.error_bound),
            Decision::Unknown => false,
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::fixtures::{prism, replies_to};
    use crate::work::Job;
    use chromacut::ColorSet;
    use chromacut::present::document::{Document, Edit};

    fn about(document: &Document) -> Inquiry {
        let mut inquiry = Inquiry::default();
        inquiry.follow(document.shared_graph());
        inquiry
    }

    fn search(inquiry: &mut Inquiry, colors: usize) {
        while let Some(&ask) = inquiry.searches(colors).first() {
            let replies = replies_to(Job::Inquire(inquiry.subject.clone(), ask));
            replies.into_iter().for_each(|reply| inquiry.record(reply));
        }
    }

    #[test]
    fn the_chromatic_number_answers_for_every_number_of_colors() {
        let mut inquiry = about(&prism());
        assert_eq!(inquiry.answer(4), Colorable::Unknown);
        search(&mut inquiry, 4);
        assert!(
            matches!(inquiry.answer(3), Colorable::Yes(..)) && inquiry.answer(2) == Colorable::No
        );
        assert_eq!(
            [4, 2, 1].map(|colors| inquiry.colors_to_explain(colors)),
            [Some(2), Some(2), Some(1)]
        );
    }

    #[test]
    fn lists_can_forbid_what_the_chromatic_number_allows() {
        let fix = |vertex| Edit::List(vec![vertex], Some(ColorSet::from_iter([4])));
        let mut inquiry = about(&prism().edited(&fix(0)).unwrap());
        for (colors, suffice) in [(3, false), (4, true), (3, false)] {
            search(&mut inquiry, colors);
            assert_ne!(inquiry.answer(colors), Colorable::Unknown);
            assert_eq!(inquiry.answer(colors) != Colorable::No, suffice);
        }
    }

    #[test]
    fn a_reason_is_found_even_after_a_stop() {
        let mut inquiry = about(&prism());
        inquiry.apply(InquiryAction::Stop);
        assert_eq!(inquiry.searches(4), []);
        inquiry.apply(InquiryAction::WhyNot(Some(2)));
        search(&mut inquiry, 4);
        assert_eq!((inquiry.critical(2).unwrap().vertices.len(), &inquiry.bounds), (3, &None));
    }

    #[test]
    fn only_another_graph_starts_it_over() {
        let mut inquiry = about(&prism());
        search(&mut inquiry, 4);
        inquiry.follow(prism().edited(&Edit::MoveInOrder(0, 3)).unwrap().shared_graph());
        assert!(inquiry.bounds.is_some());
        inquiry.follow(prism().edited(&Edit::AddEdge(0, 4)).unwrap().shared_graph());
        assert!(inquiry.bounds.is_none());
    }
}
