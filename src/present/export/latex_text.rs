//! Any text as LaTeX that prints it and does nothing else, in TeX's default fonts.

use crate::graph::words::{SUBSCRIPTS, SUPERSCRIPTS};

/// Latin letters that those fonts lack.
const MISSING_LETTERS: &str = "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";
pub const GREEK: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi \
                     mathit{o} pi rho varsigma sigma tau upsilon varphi chi psi omega";

pub fn latex(text: &str) -> String {
    text.chars().map(character).collect()
}

fn character(c: char) -> String {
    let digit = |digits: &str| digits.chars().position(|digit| digit == c);
    let command = match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => return format!("\\{c}"),
        // Braces keep these from joining into ligatures.
        '-' | '`' | '\'' | ',' | '!' | '?' => return format!("{{{c}}}"),
        '\\' => "\\textbackslash{}",
        '^' => "\\^{}",
        '~' => "\\~{}",
        '<' => "\\textless{}",
        '>' => "\\textgreater{}",
        '|' => "\\textbar{}",
        '"' => "\\texttt{\\char34}",
        '−' => "$-$",
        '×' => "$\\times$",
        '÷' => "$\\div$",
        '·' => "$\\cdot$",
        '→' => "$\\rightarrow$",
        '≠' => "$\\neq$",
        '←' => "$\\leftarrow$",
        '≈' => "$\\approx$",
        '≤' => "$\\leq$",
        '′' => "$'$",
        '…' => "\\dots{}",
        ' '..='~' | '–' | '—' | '‘' | '’' | '“' | '”' => return c.into(),
        'À'..='ſ' if !MISSING_LETTERS.contains(c) => return c.into(),
        'α'..='ω' => {
            return format!(
                "$\\{}$",
                GREEK.split(' ').nth(c as usize - 'α' as usize).unwrap_or_default()
            );
        }
        _ => "",
    };
    match (command, digit(SUBSCRIPTS), digit(SUPERSCRIPTS)) {
        (_, Some(digit), _) => format!("\\textsubscript{{{digit}}}"),
        (_, _, Some(digit)) => format!("\\textsuperscript{{{digit}}}"),
        ("", ..) => format!("[U+{:04X}]", c as u32),
        _ => command.to_owned(),
    }
}
