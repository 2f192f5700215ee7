//! What each vertex of an instance is for, in words.

use super::instance::Source;
use super::{Formula, Instance, Literal};
use crate::graph::words::{listing, shortened};
use crate::{Color, Vertex};

/// The part that a vertex plays. Clauses and places count from 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// The copy of a literal beside one clause.
    Literal {
        literal: Literal,
        clause: usize,
    },
    /// The start of a chain that carries a group of variables, in Theorem 5.
    Carrier {
        group: usize,
    },
    ClausePath {
        clause: usize,
        place: usize,
    },
    /// It always has this color.
    Palette(Color),
    Gadget,
}

impl Formula {
    /// "x" or "not x".
    pub fn literal_in_words(&self, literal: Literal) -> String {
        let name = shortened(&self.variables[literal.variable], 12);
        if literal.negated { format!("not {name}") } else { name }
    }

    /// "not x or y".
    pub fn clause_in_words(&self, clause: usize) -> String {
        let literals = self.clauses[clause].iter().map(|&literal| self.literal_in_words(literal));
        literals.collect::<Vec<_>>().join(" or ")
    }
}

impl Instance {
    pub fn role(&self, vertex: Vertex) -> Role {
        match (self.sources[vertex], self.groups) {
            // A gadget on its own has inputs, and no formula.
            _ if self.formula.variables.is_empty() => Role::Gadget,
            (Source::Input { index, .. }, Some((_, chains))) => {
                Role::Carrier { group: index / chains }
            }
            (source @ Source::Input { index, flipped }, None) => {
                // The order goes through the clauses in turn, and each has one copy.
                let earlier = self.sources[..vertex].iter().filter(|&&other| other == source);
                let literal = Literal { variable: index, negated: flipped };
                Role::Literal { literal, clause: earlier.count() }
            }
            (Source::Clause { clause, place }, _) => Role::ClausePath { clause, place },
            (Source::Fixed(color), _) => Role::Palette(color),
            (Source::Free, _) => Role::Gadget,
        }
    }

    /// A sentence on what this vertex is for.
    pub fn describe(&self, vertex: Vertex) -> String {
        let (label, formula) = (self.graph().label(vertex), &self.formula);
        match self.role(vertex) {
            Role::Literal { literal, clause } => format!(
                "{label} stands for “{}” beside clause {}.",
                formula.literal_in_words(literal),
                clause + 1
            ),
            Role::Carrier { group } => {
                let size = self.groups.map_or(1, |(variables, _)| variables);
                let names = listing(formula.variables.iter().skip(group * size).take(size));
                format!("{label} starts a chain whose color carries {names}.")
            }
            Role::ClausePath { clause, .. } => format!(
                "{label} is on the path that checks clause {}, “{}”.",
                clause + 1,
                shortened(&formula.clause_in_words(clause), 60)
            ),
            Role::Palette(color) => format!("{label} keeps color {color} off its neighbors."),
            Role::Gadget => {
                format!("{label} is part of a gadget, which passes on or checks colors.")
            }
        }
    }

    /// How its colors are read as truth values.
    pub fn color_key(&self) -> &'static str {
        match self.groups {
            Some(_) => "Each coloring of a group's chains is one way to set its variables.",
            None => "On a variable, color 2 means true and color 3 means false.",
        }
    }
}
