//! How far the reader has come in the course, and what they did on each page.

use super::lessons::{LESSONS, Lesson};
use super::page::Page;
use super::place::Place;
use super::visit::{Move, Visit};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Of one page. Later moves still count while it is on show.
const MOST_MOVES: usize = 200;

/// Each title that has changed, with the one that its page is stored under.
const FORMER_TITLES: [(&str, &str); 2] =
    [("A map to color", "A coloring"), ("Switch half way", "Or the other way round")];

fn stored_title(page: &Page) -> &'static str {
    FORMER_TITLES.iter().find(|titles| titles.0 == page.title).map_or(page.title, |titles| titles.1)
}

/// It is stored as JSON. Pages go by their titles, which stay right when a lesson gains a page.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct CourseProgress {
    /// The name of the lesson that was on show last.
    latest: String,
    lessons: BTreeMap<String, LessonProgress>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
struct LessonProgress {
    /// The page that was on show last.
    latest: String,
    /// Each page that has been on show, with the moves made there.
    pages: BTreeMap<String, Vec<Move>>,
}

impl CourseProgress {
    /// The page as the reader left it. `None` in the quiz.
    pub fn visit(&mut self, place: Place) -> Option<Visit> {
        let mut visit = Visit::new(place)?;
        self.go_to(place)?.iter().for_each(|made| visit.make(made.clone()));
        Some(visit)
    }

    pub fn record(&mut self, place: Place, made: Move) {
        let Some(moves) = self.go_to(place) else { return };
        moves.pop_if(|last| made.outdates(last));
        if moves.len() < MOST_MOVES {
            moves.push(made);
        }
    }

    /// Takes this place, and the moves made there, from another record. The rest stays.
    pub fn update_from(&mut self, other: &Self, place: Place) {
        let made = other.moves(place).filter(|made| !made.is_empty());
        if let Some((own, made)) = self.go_to(place).zip(made) {
            own.clone_from(made);
        }
    }

    fn go_to(&mut self, place: Place) -> Option<&mut Vec<Move>> {
        let title = stored_title(place.page()?);
        place.lesson.name.clone_into(&mut self.latest);
        let lesson = self.lessons.entry(self.latest.clone()).or_default();
        title.clone_into(&mut lesson.latest);
        Some(lesson.pages.entry(title.to_owned()).or_default())
    }

    fn moves(&self, place: Place) -> Option<&Vec<Move>> {
        self.lessons.get(place.lesson.name)?.pages.get(stored_title(place.page()?))
    }

    /// Whether each page has been on show, apart from those that can be skipped.
    pub fn is_finished(&self, lesson: &'static Lesson) -> bool {
        let mut needed =
            Place::all_in(lesson).filter(|place| lesson.is_extra() || !place.is_extra());
        needed.all(|place| self.moves(place).is_some())
    }

    /// The page of this lesson that was on show last.
    pub fn place_in(&self, lesson: &'static Lesson) -> Option<Place> {
        let title = &self.lessons.get(lesson.name)?.latest;
        Some(Place {
            lesson,
            index: lesson.pages.iter().position(|page| stored_title(page) == title)?,
        })
    }

    /// Where the reader left off, or the next lesson if that was the end of a finished one.
    pub fn place_to_go_on(&self) -> Option<Place> {
        let lesson = LESSONS.iter().find(|lesson| lesson.name == self.latest)?;
        let place = self.place_in(lesson)?;
        let is_over = place.is_last() && self.is_finished(lesson);
        if is_over { place.next() } else { Some(place) }
    }
}
