//! Numbers and lists as they read in a sentence.

/// `12345` as "12,345".
pub fn grouped(number: impl Into<u128>) -> String {
    let digits = number.into().to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// "1 row", "2 rows", "3 vertices".
pub fn count(number: usize, noun: &str) -> String {
    let noun = if number == 1 { noun.to_owned() } else { plural(noun) };
    format!("{} {noun}", grouped(number as u64))
}

pub fn plural(noun: &str) -> String {
    let before_y = noun.strip_suffix('y').filter(|stem| !stem.ends_with(['a', 'e', 'o', 'u']));
    match before_y {
        _ if noun == "vertex" => "vertices".to_owned(),
        _ if noun == "people" => noun.to_owned(),
        Some(stem) => format!("{stem}ies"),
        None if ["ss", "sh", "ch"].iter().any(|ending| noun.ends_with(ending)) => {
            format!("{noun}es")
        }
        None => format!("{noun}s"),
    }
}

/// In a few characters: "9999", "12k", "3.4M", "2e15".
pub fn compact(number: f64) -> String {
    if number < 10_000.0 {
        return (number as u64).to_string();
    }
    if number.is_infinite() {
        return "over 1e308".to_owned();
    }
    for (unit, suffix) in [(1e3, 'k'), (1e6, 'M'), (1e9, 'G')] {
        match number / unit {
            scaled @ ..9.95 => return format!("{scaled:.1}{suffix}"),
            scaled @ ..999.5 => return format!("{scaled:.0}{suffix}"),
            _ => {}
        }
    }
    format!("{number:.0e}")
}

/// "300 MB", "18 GB", rounded up.
pub fn memory(bytes: f64) -> String {
    for (unit, bits, limit) in [("MB", 20, 10_000.0), ("GB", 30, 1000.0), ("TB", 40, 1000.0)] {
        let amount = (bytes / 2f64.powi(bits)).ceil();
        if amount < limit {
            return format!("{} {unit}", grouped(amount as u64));
        }
    }
    "about a petabyte or more".to_owned()
}

/// A probability to two digits, rounded up so that it is still a bound: "9.4e-10".
pub fn chance(bound: f64) -> String {
    let unit = 10f64.powf(bound.log10().floor() - 1.0);
    if bound > 0.0 { format!("{:.1e}", (bound / unit).ceil() * unit) } else { "0".to_owned() }
}

/// A number with a true minus sign.
pub fn minus(number: impl ToString) -> String {
    number.to_string().replace('-', "−")
}

#[cfg(feature = "present")]
pub const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
pub const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// `12` as "₁₂".
#[cfg(feature = "present")]
pub fn subscript(number: impl ToString) -> String {
    with_digits(&number.to_string(), SUBSCRIPTS)
}

/// `12` as "¹²".
pub fn superscript(number: impl ToString) -> String {
    with_digits(&number.to_string(), SUPERSCRIPTS)
}

fn with_digits(number: &str, digits: &str) -> String {
    let values = number.chars().filter_map(|digit| digit.to_digit(10));
    values.filter_map(|value| digits.chars().nth(value as usize)).collect()
}

/// "a", "a and b", "a, b and c", or "a, b, c, d and 3 others".
pub fn listing<S: AsRef<str>>(items: impl IntoIterator<Item = S>) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.as_ref().into()).collect();
    if items.len() > 6 {
        let more = items.split_off(4).len();
        items.push(format!("{more} others"));
    }
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// The text cut to `limit` characters, with an ellipsis if it was longer.
pub fn shortened(text: &str, limit: usize) -> String {
    if text.chars().nth(limit).is_none() {
        return text.to_owned();
    }
    let kept = limit.saturating_sub(1).max(1);
    text.chars().take(kept).chain(['…']).collect()
}

/// A piece of the user's input, fit for a one-line message.
pub fn quoted(text: &str) -> String {
    format!("“{}”", shortened(text, 40).replace(char::is_control, " "))
}

/// A label on one line, with no space around it.
pub fn cleaned(label: &str) -> String {
    label.replace(char::is_control, " ").trim().to_owned()
}

/// Text that is safe in an XML or HTML element, or in a quoted attribute.
pub fn xml_escaped(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            // XML has no way to write these two.
            '\u{fffe}' | '\u{ffff}' => escaped.push('\u{fffd}'),
            _ => escaped.push(character),
        }
    }
    escaped
}

#[test]
fn numbers_and_lists_read_naturally() {
    assert_eq!(count(1_234_567, "vertex"), "1,234,567 vertices");
    let sizes = [9_999.0, 1e4, 999_700.0, 3.4e6, 2e15];
    assert_eq!(sizes.map(compact), ["9999", "10k", "1.0M", "3.4M", "2e15"]);
    assert_eq!(listing(["a", "b", "c"]), "a, b and c");
    assert_eq!(listing(["a", "b", "c", "d", "e", "f", "g"]), "a, b, c, d and 3 others");
    assert_eq!(shortened("Zürich", 3), "Zü…");
}
