//! Pieces of the lessons' marked-up text.

use crate::Color;
use std::fmt::Display;

/// `[1 3]`, which is drawn as dots.
pub fn dots(colors: &[Color]) -> String {
    format!("[{}]", joined(colors, " "))
}

pub fn joined(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// `(1 − 2)(3 − 1)`.
pub fn differences(ends: impl IntoIterator<Item = (Color, Color)>) -> String {
    ends.into_iter().map(|(left, right)| format!("({left} − {right})")).collect()
}

/// A number as a factor: `3` or `(−3)`.
pub fn factor(number: i64) -> String {
    if number < 0 { format!("(−{})", -number) } else { number.to_string() }
}

/// `2·3 − 1·(−4) = 10`, from each multiplier and what it multiplies.
pub fn weighted_sum(terms: &[(i64, i64)]) -> String {
    let mut text = String::new();
    for &(times, value) in terms {
        text += match (text.is_empty(), times < 0) {
            (true, false) => "",
            (true, true) => "−",
            (false, false) => " + ",
            (false, true) => " − ",
        };
        text += &format!("{}·{}", times.abs(), factor(value));
    }
    format!("{text} = {}", total(terms))
}

pub fn total(terms: &[(i64, i64)]) -> i64 {
    terms.iter().map(|(times, value)| times * value).sum()
}
