//! A formula, in the few kinds of token that every renderer can set.

use crate::graph::words::superscript;
use std::fmt;

#[derive(Clone, Debug, PartialEq)]
pub struct Formula(pub Vec<Token>);

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Variable(char),
    Number(String),
    /// An operator or a bracket.
    Sign(char),
    Space,
    /// Of the token before it.
    Exponent(String),
}

impl Formula {
    /// Each letter is a variable. An exponent is `²`, `³`, or a `^` with a number or a word.
    pub fn parse(text: &str) -> Self {
        let mut characters = text.chars().peekable();
        let mut tokens = Vec::new();
        while let Some(character) = characters.next() {
            let mut rest = |belongs: fn(&char) -> bool| -> String {
                std::iter::from_fn(|| characters.next_if(belongs)).collect()
            };
            tokens.push(match character {
                ' ' => Token::Space,
                '²' => Token::Exponent("2".to_owned()),
                '³' => Token::Exponent("3".to_owned()),
                '^' => Token::Exponent(rest(char::is_ascii_alphanumeric)),
                '-' => Token::Sign('−'),
                '0'..='9' => {
                    let digits = rest(|next| next.is_ascii_digit() || *next == '.');
                    Token::Number(format!("{character}{digits}"))
                }
                'a'..='z' | 'A'..='Z' => Token::Variable(character),
                _ => Token::Sign(character),
            });
        }
        Self(tokens)
    }

    /// The pieces between which a line may break: each but the last ends in `=`, `+` or a comma.
    pub fn pieces(&self) -> impl Iterator<Item = &[Token]> {
        let holds_together = |before: &Token, after: &Token| {
            !(matches!(before, Token::Sign('=' | '+' | ',')) && *after == Token::Space)
        };
        let pieces = self.0.chunk_by(holds_together);
        pieces.map(|piece| piece.strip_prefix(&[Token::Space]).unwrap_or(piece))
    }
}

impl fmt::Display for Token {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Variable(character) | Self::Sign(character) => write!(out, "{character}"),
            Self::Number(digits) => out.write_str(digits),
            Self::Space => out.write_str(" "),
            Self::Exponent(power) if power.parse::<u32>().is_ok() => {
                out.write_str(&superscript(power))
            }
            Self::Exponent(power) => write!(out, "^{power}"),
        }
    }
}
