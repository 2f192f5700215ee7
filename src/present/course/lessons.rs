//! The table of contents.

use super::idea::Idea;
use super::page::Page;
use super::pages::{
    cuts, explosion, limit, order, parts, polynomials, pruning, renaming, separators,
};

/// A sequence of pages on one topic.
#[derive(Debug)]
pub struct Lesson {
    /// Links have it, so it never changes.
    pub name: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    /// A link may give a page's number in this list, so a new page goes at its end.
    pub pages: &'static [Page],
    /// The names of the pages on the main way, in the order of reading. The others go further.
    pub way: &'static [&'static str],
    pub idea: Idea,
}

impl PartialEq for Lesson {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Lesson {
    /// Whether the main way passes it by.
    pub fn is_extra(&self) -> bool {
        self.way.is_empty()
    }

    /// The indices of its pages: the main way, and then the rest.
    pub fn reading_order(&self) -> Vec<usize> {
        let mut indices = Vec::from_iter(0..self.pages.len());
        let place_on_way = |page: &Page| self.way.iter().position(|&name| name == page.name);
        indices.sort_by_cached_key(|&index| place_on_way(&self.pages[index]).unwrap_or(usize::MAX));
        indices
    }
}

pub static QUIZ: Lesson = Lesson {
    name: "quiz",
    title: "Quiz",
    summary: "Questions about the graph that is open.",
    pages: &[],
    way: &[],
    idea: Idea::Table,
};

/// What `lesson=1` to `lesson=6` mean in a link.
pub const NUMBERED: [&str; 6] = ["cuts", "explosion", "pruning", "order", "polynomials", "limit"];

pub static LESSONS: [Lesson; 9] = [
    Lesson {
        name: "cuts",
        title: "From a map to a table",
        summary: "Color a map from left to right, and remember only what matters.",
        pages: cuts::PAGES,
        way: &["map", "cut", "forgetting", "row", "sweep", "back"],
        idea: Idea::Table,
    },
    Lesson {
        name: "explosion",
        title: "The table explodes",
        summary: "More colors make the problem easier and the table larger.",
        pages: explosion::PAGES,
        way: &["more-colors", "kept"],
        idea: Idea::Growth,
    },
    Lesson {
        name: "renaming",
        title: "Why not rename the colors?",
        summary: "Counting patterns wins at first. See where it stops.",
        pages: renaming::PAGES,
        way: &["patterns", "grids", "list"],
        idea: Idea::Renaming,
    },
    Lesson {
        name: "separators",
        title: "Vertices or edges",
        summary: "Treewidth against cutwidth: why a few edges are so cheap.",
        pages: separators::PAGES,
        way: &["splits", "treewidth"],
        idea: Idea::Growth,
    },
    Lesson {
        name: "pruning",
        title: "Why a row can go",
        summary: "From a line and a parabola to the bound, with numbers to check.",
        pages: pruning::PAGES,
        way: &[
            "line",
            "parabola",
            "combination",
            "multiply-out",
            "multipliers",
            "matrix",
            "products",
            "later",
            "columns",
            "nothing",
            "doubling",
        ],
        idea: Idea::Pruning,
    },
    Lesson {
        name: "parts",
        title: "Any part",
        summary: "No line is needed: prune any part, and merge two.",
        pages: parts::PAGES,
        way: &["part", "merge"],
        idea: Idea::Part,
    },
    Lesson {
        name: "polynomials",
        title: "Sums in place of rows",
        summary: "The randomized algorithm: add up, weigh, and keep only the sums.",
        pages: polynomials::PAGES,
        way: &["sum", "weights", "two-sums", "entry", "edge", "switch", "square-root"],
        idea: Idea::Sums,
    },
    Lesson {
        name: "limit",
        title: "Why doubling is the limit",
        summary: "A formula hides in a graph, one variable to an edge.",
        pages: limit::PAGES,
        way: &["formula", "variable", "stuck", "clause", "whole", "cutwidth", "conjecture"],
        idea: Idea::Doubling,
    },
    Lesson {
        name: "order",
        title: "The order matters",
        summary: "One graph, two orders, very different tables.",
        pages: order::PAGES,
        way: &[],
        idea: Idea::Order,
    },
];
