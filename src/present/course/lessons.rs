//! The table of contents.

use super::idea::Idea;
use super::page::Page;
use super::pages::{cuts, explosion, limit, order, polynomials, pruning};

/// A sequence of pages on one topic.
#[derive(Debug)]
pub struct Lesson {
    /// Links name a lesson by this or by its number, so neither ever changes.
    pub name: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    /// Links name pages too, so a lesson never gets shorter.
    pub pages: &'static [Page],
    pub idea: Idea,
}

impl PartialEq for Lesson {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Lesson {
    /// Whether the argument is whole without it.
    pub fn is_extra(&self) -> bool {
        self.pages.iter().all(|page| page.is_extra)
    }
}

pub static QUIZ: Lesson = Lesson {
    name: "quiz",
    title: "Quiz",
    summary: "Questions about the graph that is open.",
    pages: &[],
    idea: Idea::Table,
};

pub static LESSONS: [Lesson; 6] = [
    Lesson {
        name: "cuts",
        title: "Cuts and rows",
        summary: "Color a graph from left to right, and remember only what matters.",
        pages: cuts::PAGES,
        idea: Idea::Table,
    },
    Lesson {
        name: "explosion",
        title: "The table explodes",
        summary: "More colors make the problem easier and the table larger.",
        pages: explosion::PAGES,
        idea: Idea::Growth,
    },
    Lesson {
        name: "pruning",
        title: "Why a row can go",
        summary: "From a line and a parabola to the bound, with numbers to check.",
        pages: pruning::PAGES,
        idea: Idea::Pruning,
    },
    Lesson {
        name: "order",
        title: "The order matters",
        summary: "One graph, two orders, very different tables.",
        pages: order::PAGES,
        idea: Idea::Order,
    },
    Lesson {
        name: "polynomials",
        title: "Sums in place of rows",
        summary: "The randomized algorithm: add up, weigh, and keep only the sums.",
        pages: polynomials::PAGES,
        idea: Idea::Sums,
    },
    Lesson {
        name: "limit",
        title: "Why doubling is the limit",
        summary: "A formula hides in a graph, one variable to an edge.",
        pages: limit::PAGES,
        idea: Idea::Doubling,
    },
];
