//! A page of a lesson, as the reader has left it.

use super::figure::Effect;
use super::page::{Page, Sheet};
use super::place::Place;
use super::task::{Reply, Turn};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeSet, VecDeque};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Visit {
    place: Place,
    turn: Turn,
}

/// What a reader can do on a page. Moves are stored, so a variant keeps its name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Move {
    /// Presses the figure's spot with this index.
    Press(usize),
    Slide {
        knob: usize,
        value: u8,
    },
    /// As in [`Turn::answer`].
    Answer(Vec<i64>),
    /// Takes the answer back, with its marking.
    Withdraw,
}

impl Move {
    /// Whether this leaves nothing of the move just before it.
    pub(super) fn outdates(&self, last: &Self) -> bool {
        match (last, self) {
            (Self::Slide { knob: before, .. }, Self::Slide { knob, .. }) => before == knob,
            (Self::Answer(_) | Self::Withdraw, Self::Answer(_) | Self::Withdraw) => true,
            _ => false,
        }
    }
}

impl Visit {
    /// `None` in the quiz, which has no pages.
    pub fn new(place: Place) -> Option<Self> {
        let knobs = place.page()?.knobs.iter().map(|knob| knob.start).collect();
        Some(Self { place, turn: Turn { knobs, moves: 0, answer: None } })
    }

    pub fn place(&self) -> Place {
        self.place
    }

    pub fn page(&self) -> &'static Page {
        &self.place.lesson.pages[self.place.index]
    }

    pub fn knobs(&self) -> &[u8] {
        &self.turn.knobs
    }

    /// As in [`Turn::answer`].
    pub fn answer(&self) -> Option<&[i64]> {
        self.turn.answer.as_deref()
    }

    pub fn sheet(&self) -> Sheet {
        (self.page().sheet)(&self.turn)
    }

    /// The title and the text, as plain words.
    pub fn narration(&self) -> String {
        let paragraphs = self.sheet().paragraphs.into_iter().map(|text| format!(" {text}"));
        format!("{}.{}", self.page().title, paragraphs.collect::<String>())
    }

    /// The page with its task done: answered rightly, or after the fewest moves that reach its goal.
    pub fn solved(&self) -> Self {
        let after = |visit: &Self, made: Move| {
            let mut next = visit.clone();
            next.make(made);
            next
        };
        let task = self.sheet().task;
        if task.reply != Reply::Moves {
            return after(self, Move::Answer(task.key));
        }
        let (mut waiting, mut seen) = (VecDeque::from([self.clone()]), BTreeSet::new());
        while let Some(visit) = waiting.pop_front() {
            for next in visit.moves().into_iter().map(|made| after(&visit, made)) {
                if !seen.insert(next.turn.knobs.clone()) {
                    continue;
                }
                if next
                    .sheet()
                    .task
                    .feedback
                    .is_some_and(|feedback| feedback.is_right == Some(true))
                {
                    return next;
                }
                waiting.push_back(next);
            }
        }
        self.clone()
    }

    /// Every way to turn a knob.
    fn moves(&self) -> Vec<Move> {
        let spots = self.sheet().figure.spots.into_iter().enumerate();
        let presses = spots.filter(|(_, spot)| matches!(spot.effect, Effect::Turn(_)));
        let knobs = self.page().knobs.iter().enumerate();
        let slides = knobs.flat_map(|(knob, own)| {
            let values = own.slider.into_iter().flat_map(|slider| slider.least..=slider.most);
            values.map(move |value| Move::Slide { knob, value })
        });
        presses.map(|(spot, _)| Move::Press(spot)).chain(slides).collect()
    }

    /// A move that the page does not offer changes nothing.
    pub fn make(&mut self, made: Move) {
        let changes = match made {
            Move::Answer(answer) => return self.turn.answer = Some(answer),
            Move::Withdraw => return self.turn.answer = None,
            Move::Press(spot) => match self.sheet().figure.spots.get(spot).map(|spot| &spot.effect)
            {
                Some(Effect::Turn(changes)) => changes.clone(),
                _ => return,
            },
            Move::Slide { knob, value } => {
                let Some(slider) = self.page().knobs.get(knob).and_then(|knob| knob.slider) else {
                    return;
                };
                vec![(knob, value.clamp(slider.least, slider.most))]
            }
        };
        for (knob, value) in changes {
            self.turn.knobs[knob] = value;
        }
        // The answer was to a question about other numbers.
        self.turn.answer = None;
        self.turn.moves += 1;
    }
}
