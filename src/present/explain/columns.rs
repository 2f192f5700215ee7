//! The vector that `reduce` judges a row by, in the basis that people read: its row of L under
//! monomials, or for the two-sided form its row of M'.

use crate::graph::words::{minus, subscript, superscript};
use crate::present::label::short_label;
use crate::solve::algebra::radix::digits;
use crate::solve::dp::crossing::Crossing;
use crate::{Color, Cut, Endpoint, Graph, Problem, Pruning};
use num_bigint::BigInt;
use std::collections::BTreeSet;
use std::iter::repeat_n;

/// The columns of that vector at one cut.
pub struct Columns {
    crossing: Crossing,
    two_sided: bool,
    /// Per vertex of the side that the columns belong to.
    widths: Vec<usize>,
}

impl Columns {
    pub fn new(problem: &Problem, cut: &Cut) -> Self {
        let crossing = Crossing::new(problem.layout(), cut);
        let two_sided = problem.pruning() == Pruning::TwoSided;
        let side = if two_sided { &crossing.right } else { &crossing.left };
        let widths = side.iter().map(|end| end.columns(problem.colors())).collect();
        Self { crossing, two_sided, widths }
    }

    /// How many columns there are, or `usize::MAX` if more.
    pub fn count(&self) -> usize {
        self.widths.iter().fold(1, |count, &width| count.saturating_mul(width))
    }

    /// The exponents of a column's monomial, or its colors of Y_i less one.
    pub fn digits(&self, column: usize) -> Vec<usize> {
        digits(column as u64, self.widths.iter().copied())
    }

    fn factor(&self, row: &[Color], axis: usize, digit: usize) -> BigInt {
        if !self.two_sided {
            return BigInt::from(row[axis]).pow(digit as u32);
        }
        let neighbors = self.crossing.columns_of_right[axis].iter();
        neighbors.map(|&column| BigInt::from(i32::from(row[column]) - digit as i32 - 1)).product()
    }

    /// The short vectors whose tensor product is the row's vector.
    pub(super) fn factors(&self, row: &[Color]) -> Vec<Vec<BigInt>> {
        let factor = |(axis, &width)| (0..width).map(|at| self.factor(row, axis, at)).collect();
        self.widths.iter().enumerate().map(factor).collect()
    }

    /// A row's entry in one column.
    pub fn entry(&self, row: &[Color], column: usize) -> BigInt {
        let digits = self.digits(column).into_iter().enumerate();
        // A power of 0 is 1, which the product can do without.
        let needed = digits.filter(|&(_, digit)| self.two_sided || digit > 0);
        needed.map(|(axis, digit)| self.factor(row, axis, digit)).product()
    }

    /// How an entry comes about, such as "a·b = 1·4 = 4". With no row, what the column's name means.
    pub fn working(&self, graph: &Graph, row: Option<&[Color]>, column: usize) -> String {
        let label = |end: &Endpoint| short_label(graph, end.vertex, 8);
        let digits = self.digits(column);
        let (names, numbers): (Vec<_>, Vec<_>) = if self.two_sided {
            let factor = |(from, to): (usize, usize)| {
                let color = digits[to] + 1;
                let name = format!("({}−{color})", label(&self.crossing.left[from]));
                (name, row.map(|row| format!("({}−{color})", row[from])))
            };
            self.crossing.edges().map(factor).unzip()
        } else {
            let axes = digits.iter().enumerate().flat_map(|(axis, &power)| repeat_n(axis, power));
            let factor = |axis: usize| {
                (label(&self.crossing.left[axis]), row.map(|row| row[axis].to_string()))
            };
            axes.map(factor).unzip()
        };
        if names.is_empty() {
            return "no color multiplied: always 1".to_owned();
        }
        let names = names.join("·");
        match row.zip(numbers.into_iter().collect::<Option<Vec<_>>>()) {
            None => format!("{names}, from their colors"),
            Some((_, numbers)) if numbers.len() == 1 && !self.two_sided => {
                format!("{names} = {}", numbers[0])
            }
            Some((row, numbers)) => {
                format!("{names} = {} = {}", numbers.join("·"), minus(self.entry(row, column)))
            }
        }
    }

    /// A column's monomial, or its colors of Y_i.
    pub fn heading(&self, graph: &Graph, column: usize) -> String {
        let digits = self.digits(column);
        if !self.two_sided {
            return monomial(graph, &self.crossing, &digits);
        }
        let ends = self.crossing.right.iter().zip(digits);
        let named = ends
            .map(|(end, digit)| format!("{} = {}", short_label(graph, end.vertex, 8), digit + 1));
        named.collect::<Vec<_>>().join(", ")
    }

    /// Whether the headings call the vertices x₁, x₂, … by their columns, which then needs a key.
    pub fn needs_key(&self, graph: &Graph) -> bool {
        !self.two_sided && Naming::of(graph, &self.crossing) == Naming::Column
    }

    /// The coloring of Y_i that a column stands for, in the two-sided form.
    pub fn coloring(&self, column: usize) -> Option<Vec<Color>> {
        let colors = self.digits(column).into_iter().map(|digit| digit as Color + 1);
        self.two_sided.then(|| colors.collect())
    }
}

/// The number that a label is, or the short one that it ends in, as "v13" does.
fn number_in(label: &str) -> Option<&str> {
    let number = label.trim_start_matches(|c: char| !c.is_ascii_digit());
    let is_fit = number == label || (1..=3).contains(&number.len());
    (is_fit && number.bytes().all(|byte| byte.is_ascii_digit())).then_some(number)
}

/// What a formula calls the colors of a cut's left endpoints.
#[derive(Clone, Copy, PartialEq)]
enum Naming {
    /// Each label is a letter.
    Label,
    /// Each label has a number of its own.
    Number,
    Column,
}

impl Naming {
    fn of(graph: &Graph, crossing: &Crossing) -> Self {
        let labels = || crossing.left.iter().map(|end| graph.label(end.vertex));
        if labels().all(|label| label.len() == 1 && label.starts_with(char::is_alphabetic)) {
            Self::Label
        } else if BTreeSet::from_iter(labels().filter_map(number_in)).len() == labels().len() {
            Self::Number
        } else {
            Self::Column
        }
    }
}

/// The variable of the table's column with this index.
pub fn variable(column: usize) -> String {
    format!("x{}", subscript(column + 1))
}

/// "a²c" where labels are letters, and else "x₃²x₅".
pub fn monomial(graph: &Graph, crossing: &Crossing, exponents: &[usize]) -> String {
    let naming = Naming::of(graph, crossing);
    let mut text = String::new();
    for (column, (end, &exponent)) in crossing.left.iter().zip(exponents).enumerate() {
        if exponent == 0 {
            continue;
        }
        let label = graph.label(end.vertex);
        text += &match naming {
            Naming::Label => label.to_owned(),
            Naming::Number => format!("x{}", subscript(number_in(label).unwrap_or_default())),
            Naming::Column => variable(column),
        };
        if exponent > 1 {
            text += &superscript(exponent);
        }
    }
    if text.is_empty() { "1".to_owned() } else { text }
}
