//! How wide a text is, by the advance widths of the typefaces that the app carries.

use unicode_normalization::char::{decompose_canonical, is_combining_mark};

/// Inter from the space to the tilde, in hundredths of the font size. Digits are tabular.
const REGULAR: [u8; 95] = [
    28, 29, 47, 64, 64, 98, 65, 30, 37, 37, 50, 66, 29, 46, 29, 36, 65, 65, 65, 65, 65, 65, 65, 65,
    65, 65, 29, 30, 66, 66, 66, 51, 97, 69, 66, 73, 72, 60, 59, 75, 75, 27, 57, 67, 57, 91, 76, 77,
    64, 77, 65, 64, 65, 75, 69, 99, 69, 68, 63, 37, 36, 37, 47, 46, 33, 56, 62, 57, 62, 59, 37, 62,
    59, 25, 25, 55, 25, 88, 59, 60, 62, 62, 38, 53, 33, 59, 57, 82, 55, 57, 56, 43, 34, 43, 66,
];
const BOLD: [u8; 95] = [
    28, 32, 53, 65, 65, 101, 67, 33, 38, 38, 54, 68, 32, 47, 32, 38, 65, 65, 65, 65, 65, 65, 65,
    65, 65, 65, 32, 33, 68, 68, 68, 55, 100, 73, 66, 74, 73, 61, 59, 75, 75, 28, 58, 71, 57, 93,
    76, 77, 65, 78, 66, 65, 66, 74, 73, 102, 72, 72, 66, 38, 38, 38, 48, 47, 35, 58, 63, 59, 63,
    59, 39, 63, 62, 26, 26, 57, 26, 90, 61, 61, 63, 63, 40, 55, 36, 62, 59, 84, 57, 59, 57, 46, 36,
    46, 68,
];
/// The size of a variable and of an exponent, against the text around them.
pub const VARIABLE_SCALE: f64 = 1.2;
pub const EXPONENT_SCALE: f64 = 0.76;

/// How a stretch of text is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    Plain,
    Bold,
    /// The italic of mathematics.
    Variable,
    Exponent,
}

impl Face {
    pub fn width(self, text: &str, size: f64) -> f64 {
        let hundredths = |character: char| match self {
            Self::Plain => advance(character, &REGULAR),
            Self::Bold => advance(character, &BOLD),
            Self::Variable => VARIABLE_SCALE * italic_advance(character),
            Self::Exponent => EXPONENT_SCALE * advance(character, &REGULAR),
        };
        size * text.chars().map(hundredths).sum::<f64>() / 100.0
    }
}

/// The room that a text needs, whether it is bold or not.
pub fn text_width(text: &str, size: f64) -> f64 {
    Face::Bold.width(text, size)
}

/// Scripts that Inter lacks come from the viewer's own fonts, so they get a generous allowance.
fn advance(character: char, ascii: &[u8; 95]) -> f64 {
    let hundredths = match character {
        ' '..='~' => ascii[character as usize - ' ' as usize],
        '·' | '′' => 32,
        '²' | '³' | '¹' | '⁰'..='₉' => 46,
        '–' | '“' | '”' => 52,
        '−' | '×' | '÷' => 67,
        '≠' => 70,
        '≤' | '≥' | '≈' => 84,
        '…' | '←'..='↕' => 96,
        '\u{200b}'..='\u{200f}' => 0,
        _ if is_combining_mark(character) && character < '\u{900}' => 0,
        'À'..='ɏ' => return latin_advance(character, ascii),
        'Ж' | 'Ш' | 'Щ' | 'Ю' | 'Ы' | 'М' | 'Ф' => 125,
        'ж' | 'ш' | 'щ' | 'ю' | 'ы' | 'м' | 'ф' => 105,
        'α'..='ω' | 'а'..='џ' => 72,
        'Ͱ'..='\u{6ff}' => 86,
        '\u{1f000}'.. | '\u{2600}'..='\u{27bf}' => 130,
        _ => 100,
    };
    hundredths.into()
}

/// An accented letter is as wide as its base.
fn latin_advance(letter: char, ascii: &[u8; 95]) -> f64 {
    let mut base = None;
    decompose_canonical(letter, |part| base = base.or(Some(part)));
    base.filter(char::is_ascii).map_or(100.0, |base| advance(base, ascii))
}

/// STIX Two Text Italic, by groups of like width.
fn italic_advance(letter: char) -> f64 {
    match letter {
        'f' | 'i' | 'j' | 'l' | 't' => 30.0,
        'c' | 'e' | 'r' | 's' | 'v' | 'z' => 42.0,
        'x' | 'y' => 45.0,
        'w' => 70.0,
        'm' | 'M' => 86.0,
        'A'..='Z' => 62.0,
        _ => 53.0,
    }
}
