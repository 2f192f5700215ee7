//! Evaluates the arithmetic in a text, knowing nothing of how the page came by it.

use std::iter::Peekable;
use std::str::Chars;

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// For each chain such as `2·3 = 6`, the values of its sides. A side with a variable is left out.
pub fn equations(text: &str) -> Vec<Vec<i64>> {
    let chain = |part: &str| -> Vec<i64> {
        let sides: Vec<_> = part.split('=').collect();
        let last = sides.len() - 1;
        let without_words = |(index, side): (usize, &&str)| {
            let words: Vec<_> = side.split_whitespace().collect();
            let is_word = |word: &&str| word.chars().filter(|c| c.is_alphabetic()).count() > 1;
            let start =
                words.iter().rposition(is_word).filter(|_| index == 0).map_or(0, |at| at + 1);
            let end =
                words.iter().position(is_word).filter(|_| index == last).unwrap_or(words.len());
            value(&words.get(start..end)?.concat())
        };
        sides.iter().enumerate().filter_map(without_words).collect()
    };
    text.split(['.', ',', ':', '|']).map(chain).filter(|sides| sides.len() > 1).collect()
}

fn value(text: &str) -> Option<i64> {
    let mut rest = text.chars().peekable();
    sum(&mut rest).filter(|_| rest.next().is_none())
}

fn sum(rest: &mut Peekable<Chars>) -> Option<i64> {
    let mut total = if rest.peek() == Some(&'−') { 0 } else { product(rest)? };
    while let Some(sign) = rest.next_if(|c| "+−".contains(*c)) {
        total += if sign == '+' { product(rest)? } else { -product(rest)? };
    }
    Some(total)
}

fn product(rest: &mut Peekable<Chars>) -> Option<i64> {
    let mut total = power(rest)?;
    loop {
        match rest.next_if(|c| "·/".contains(*c)) {
            Some('/') => total /= power(rest)?,
            None if rest.peek() != Some(&'(') => return Some(total),
            _ => total *= power(rest)?,
        }
    }
}

fn power(rest: &mut Peekable<Chars>) -> Option<i64> {
    let base: i64 = match rest.next_if_eq(&'(') {
        Some(_) => sum(rest).filter(|_| rest.next() == Some(')'))?,
        None => String::from_iter(std::iter::from_fn(|| rest.next_if(char::is_ascii_digit)))
            .parse()
            .ok()?,
    };
    let raised = std::iter::from_fn(|| rest.next_if(|c| SUPERSCRIPTS.contains(*c)));
    let digits = raised.flat_map(|digit| SUPERSCRIPTS.chars().position(|known| known == digit));
    base.checked_pow(digits.reduce(|high, low| 10 * high + low).unwrap_or(1) as u32)
}

#[test]
fn it_finds_both_sides_of_an_equation_among_words() {
    let text = "In column a, −1·1 + (3 − 1)(2 + 2³) = 18 rows. Then a·b = 6/2 = 4.";
    assert_eq!(equations(text), [[19, 18], [3, 4]]);
}
