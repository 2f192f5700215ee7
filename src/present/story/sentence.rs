//! Text with emphasis and the paper's symbols, for any renderer.

use super::Formula;
use crate::Color;
use crate::graph::setting::Words;
use crate::graph::words::subscript;
use std::fmt;

/// Text as a sequence of spans. `say!` builds one.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sentence(pub Vec<Span>);

#[derive(Clone, Debug, PartialEq)]
pub enum Span {
    Plain(String),
    Strong(String),
    Symbol(Symbol),
    /// A symbol under the name that it has for a map or a timetable.
    Called(Symbol, String),
    Formula(Formula),
    /// A coloring, drawn as dots.
    Dots(Vec<Color>),
}

/// One of the paper's symbols, with its cut where it has one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbol {
    Colors,
    Left(usize),
    Right(usize),
    /// What the two sides of a cut are for any part.
    Boundary,
    Outside,
    NaiveTable(usize),
    ReducedTable(usize),
    Fitting,
    Product,
    LeftFactor,
    RightFactor,
    WeightedSum,
}

/// Whether the paper's symbols and names are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Notation {
    #[default]
    Plain,
    Paper,
}

/// A sentence from strings, spans and symbols.
macro_rules! say {
    ($($part:expr),* $(,)?) => {
        $crate::present::story::Sentence(vec![$($crate::present::story::Span::from($part)),*])
    };
}
pub(crate) use say;

impl Sentence {
    /// Reads `*emphasis*`, a `$formula$` and `[1 3]` for dots. Never for a user's own text.
    pub fn marked_up(text: &str) -> Self {
        let mut spans = Vec::new();
        let mut rest = text;
        while let Some(start) = rest.find(['*', '$', '[']) {
            let opening = &rest[start..=start];
            let closing = if opening == "[" { "]" } else { opening };
            let Some((inside, after)) = rest[start + 1..].split_once(closing) else { break };
            spans.push(Span::from(&rest[..start]));
            spans.push(match opening {
                "*" => Span::Strong(inside.to_owned()),
                "$" => Span::Formula(Formula::parse(inside)),
                _ => Span::Dots(inside.split(' ').flat_map(str::parse).collect()),
            });
            rest = after;
        }
        spans.push(rest.into());
        spans.retain(|span| *span != "".into());
        Self(spans)
    }

    /// What is said of a cut, as said of a part.
    pub fn of_part(mut self) -> Self {
        for span in &mut self.0 {
            match span {
                Span::Symbol(Symbol::Left(_)) => *span = Symbol::Boundary.into(),
                Span::Symbol(Symbol::Right(_)) => *span = Symbol::Outside.into(),
                _ => {}
            }
        }
        self
    }

    /// With the symbols named as they are for a map or a timetable.
    pub fn in_words(mut self, words: Words) -> Self {
        for span in self.0.iter_mut().filter(|_| words != Words::GRAPH) {
            if let Span::Symbol(left @ Symbol::Left(_)) = *span {
                *span = Span::Called(left, format!("the remembered {}", words.vertices()));
            }
        }
        self
    }

    /// This text followed by more.
    pub fn followed_by(mut self, rest: Self) -> Self {
        self.0.extend(rest.0);
        self
    }
}

impl From<&str> for Span {
    fn from(text: &str) -> Self {
        Self::Plain(text.to_owned())
    }
}

impl From<String> for Span {
    fn from(text: String) -> Self {
        Self::Plain(text)
    }
}

impl From<Symbol> for Span {
    fn from(symbol: Symbol) -> Self {
        Self::Symbol(symbol)
    }
}

impl Symbol {
    /// What a sentence calls it. `None` for a matrix, which has only its letter.
    pub fn name(self) -> Option<&'static str> {
        Some(match self {
            Self::Colors => "the number of colors",
            Self::Left(_) => "the remembered vertices",
            Self::Right(_) => "the right side",
            Self::Boundary => "the boundary",
            Self::Outside => "the outside",
            Self::NaiveTable(_) => "the unpruned table",
            Self::ReducedTable(_) => "the kept table",
            Self::WeightedSum => "the sum",
            Self::Fitting | Self::Product | Self::LeftFactor | Self::RightFactor => return None,
        })
    }

    /// Its name, or else its letter.
    pub fn plain(self) -> String {
        self.name().map_or_else(|| self.to_string(), str::to_owned)
    }

    /// What the symbol stands for, in plain words.
    pub fn meaning(self) -> String {
        let text = match self {
            Self::Colors => "the number of colors",
            Self::WeightedSum => {
                "the sum, over all colorings of total weight z, \
                 of the product of color differences over the edges"
            }
            Self::Left(cut) => {
                &format!("the vertices left of cut {cut} that have an edge across it")
            }
            Self::Right(cut) => {
                &format!("the vertices right of cut {cut} that have an edge across it")
            }
            Self::Boundary => "the vertices of the part that an edge leaves from",
            Self::Outside => "the vertices outside the part that have an edge into it",
            Self::NaiveTable(cut) => {
                &format!("every row that some proper coloring left of cut {cut} gives")
            }
            Self::ReducedTable(cut) => &format!("the table that this run holds at cut {cut}"),
            Self::Fitting => "1 where a left and a right coloring fit, and 0 where they clash",
            Self::Product => {
                "the product of left color minus right color over the crossing edges: \
                 0 exactly where they clash"
            }
            Self::LeftFactor => {
                "for each row, its colors multiplied in every way that the product needs"
            }
            Self::RightFactor => "for each right coloring, what it multiplies each column of L by",
        };
        text.to_owned()
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Colors => write!(out, "q"),
            Self::Left(cut) => write!(out, "X{}", subscript(cut)),
            Self::Right(cut) => write!(out, "Y{}", subscript(cut)),
            Self::NaiveTable(cut) => write!(out, "T[{cut}]"),
            Self::ReducedTable(cut) => write!(out, "T′[{cut}]"),
            Self::Boundary => write!(out, "X"),
            Self::Outside => write!(out, "Y"),
            Self::Fitting => write!(out, "M"),
            Self::Product => write!(out, "M′"),
            Self::LeftFactor => write!(out, "L"),
            Self::RightFactor => write!(out, "R"),
            Self::WeightedSum => write!(out, "P(z)"),
        }
    }
}

impl fmt::Display for Sentence {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|span| match span {
            Span::Plain(text) | Span::Strong(text) | Span::Called(_, text) => out.write_str(text),
            Span::Symbol(symbol) => out.write_str(&symbol.plain()),
            Span::Formula(formula) => formula.0.iter().try_for_each(|token| token.fmt(out)),
            Span::Dots(colors) => {
                let colors: Vec<_> = colors.iter().map(Color::to_string).collect();
                write!(out, "({})", colors.join(", "))
            }
        })
    }
}
