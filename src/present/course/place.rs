//! Where the reader is in the course, and what they have done there.

use super::lessons::{LESSONS, Lesson, NUMBERED, QUIZ};
use super::page::Page;
use crate::graph::words::quoted;
use crate::present::document::link::{self, Parameters};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// The parameters that name a place in the course.
pub const NAMES: [&str; 2] = ["lesson", "page"];

/// A page of a lesson, or a question of the quiz.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    pub lesson: &'static Lesson,
    /// Among the lesson's pages. In the quiz, the number of the question.
    pub index: usize,
}

impl Place {
    pub fn start(lesson: &'static Lesson) -> Self {
        Self { lesson, index: 0 }
    }

    /// `None` if the parameters name no lesson.
    pub fn named(parameters: &Parameters) -> Result<Option<Self>, String> {
        let Some(name) = parameters.get("lesson") else { return Ok(None) };
        let lesson = find_lesson(name)?;
        let page = parameters.get("page").unwrap_or("1");
        if let Some(index) = lesson.pages.iter().position(|own| own.name.eq_ignore_ascii_case(page))
        {
            return Ok(Some(Self { lesson, index }));
        }
        // The quiz has no pages, and goes on for as long as anyone likes.
        let last = if lesson.pages.is_empty() { 9999 } else { lesson.pages.len() };
        match page.parse::<usize>() {
            Ok(number) if (1..=last).contains(&number) => {
                Ok(Some(Self { lesson, index: number - 1 }))
            }
            _ => {
                let names =
                    String::from_iter(lesson.pages.iter().map(|page| format!("{}, ", page.name)));
                let or = if names.is_empty() { "" } else { "or " };
                Err(format!(
                    "page: expected {names}{or}a number from 1 to {last}, found {}",
                    quoted(page)
                ))
            }
        }
    }

    pub fn parameters(self) -> [(&'static str, String); 2] {
        let page =
            self.page().map_or_else(|| (self.index + 1).to_string(), |page| page.name.to_owned());
        [("lesson", self.lesson.name.to_owned()), ("page", page)]
    }

    /// The fragment of a link to this place.
    pub fn fragment(self) -> String {
        link::fragment(&self.parameters())
    }

    /// `None` in the quiz, which asks about whatever graph is open.
    pub fn page(self) -> Option<&'static Page> {
        self.lesson.pages.get(self.index)
    }

    /// The lesson's number, from 1.
    pub fn number(self) -> Option<usize> {
        LESSONS.iter().position(|lesson| lesson.name == self.lesson.name).map(|index| index + 1)
    }

    /// Every page of a lesson, in the order of reading.
    pub fn all_in(lesson: &'static Lesson) -> impl DoubleEndedIterator<Item = Self> {
        lesson.reading_order().into_iter().map(move |index| Self { lesson, index })
    }

    /// The pages that a reader meets who only ever goes on.
    pub fn main_way() -> impl Iterator<Item = Self> {
        LESSONS.iter().flat_map(Self::all_in).filter(|place| !place.is_extra())
    }

    /// How many pages of its lesson are read before it.
    pub fn position(self) -> usize {
        Self::all_in(self.lesson).position(|place| place == self).unwrap_or(self.index)
    }

    /// Whether the main way passes it by.
    pub fn is_extra(self) -> bool {
        self.position() >= self.lesson.way.len()
    }

    /// Whether it ends its lesson's main way, or the pages that go further.
    pub fn is_last(self) -> bool {
        [self.lesson.way.len(), self.lesson.pages.len()].contains(&(self.position() + 1))
    }

    /// Before a lesson's first page comes the end of the main way through the lesson before.
    pub fn previous(self) -> Option<Self> {
        let Some(number) = self.number() else {
            return Some(Self { index: self.index.checked_sub(1)?, ..self });
        };
        match self.position() {
            0 => {
                Self::all_in(LESSONS.get(number.checked_sub(2)?)?).rfind(|place| !place.is_extra())
            }
            position => Self::all_in(self.lesson).nth(position - 1),
        }
    }

    /// After a last page comes the next lesson of the main way.
    pub fn next(self) -> Option<Self> {
        match self.number() {
            None => Some(Self { index: self.index + 1, ..self }),
            // A lesson's number, from 1, is the next one's index.
            Some(number) if self.is_last() => {
                LESSONS[number..].iter().find(|lesson| !lesson.is_extra()).map(Self::start)
            }
            Some(_) => Self::all_in(self.lesson).nth(self.position() + 1),
        }
    }
}

impl Serialize for Place {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.fragment().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Place {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let named = Self::named(&Parameters::parse(&String::deserialize(deserializer)?));
        named.map_err(D::Error::custom)?.ok_or_else(|| D::Error::custom("it names no lesson"))
    }
}

/// The lesson with this name or number.
fn find_lesson(name: &str) -> Result<&'static Lesson, String> {
    let all = || LESSONS.iter().chain([&QUIZ]);
    let numbered = name.parse().ok().and_then(|number: usize| NUMBERED.get(number.checked_sub(1)?));
    let wanted = numbered.unwrap_or(&name);
    all().find(|lesson| lesson.name.eq_ignore_ascii_case(wanted)).ok_or_else(|| {
        let names: Vec<_> = all().map(|lesson| lesson.name).collect();
        format!("lesson: expected one of {}, found {}", names.join(", "), quoted(name))
    })
}
