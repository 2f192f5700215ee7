//! Labels such as `v_1` or `\alpha^2` as LaTeX formulas. Only a letter or a word with an index and an
//! exponent counts as one, so no label can make LaTeX do anything but print it.

use super::latex_text::GREEK;

/// The formula without its dollar signs, or `None` if the label is to stay text.
pub fn formula(label: &str) -> Option<String> {
    let label = label.strip_prefix('$').and_then(|rest| rest.strip_suffix('$')).unwrap_or(label);
    let (base, mut rest) = label.split_at(label.find(['_', '^']).unwrap_or(label.len()));
    let symbol = base.trim_end_matches('\'');
    let is_greek = |name| GREEK.split(' ').any(|known| known == name && !known.contains('{'));
    let is_symbol = match symbol.strip_prefix('\\') {
        Some(name) => is_greek(name),
        None if symbol.is_empty() || !symbol.chars().all(|c| c.is_ascii_alphabetic()) => false,
        // A word is a name, unless it has an index.
        None => symbol.len() == 1 || !rest.is_empty(),
    };
    let mut formula = base.to_owned();
    // A prime is an exponent already, and TeX takes only one.
    let mut used = if symbol.len() < base.len() { vec!['^'] } else { Vec::new() };
    while let Some(mark) = rest.chars().next() {
        let end = rest[1..].find(['_', '^']).map_or(rest.len(), |at| at + 1);
        let script = &rest[1..end];
        let inner = script.strip_prefix('{').and_then(|inner| inner.strip_suffix('}'));
        let script = inner.unwrap_or(script);
        let is_plain = script.chars().all(|c| c.is_ascii_alphanumeric() || "+-,*".contains(c));
        // After a word, a long script is more likely the rest of a name such as New_York.
        let is_name =
            symbol.len() > 1 && inner.is_none() && script.starts_with(char::is_alphabetic);
        if script.is_empty() || !is_plain || (is_name && script.len() > 1) || used.contains(&mark) {
            return None;
        }
        formula += &format!("{mark}{{{script}}}");
        used.push(mark);
        rest = &rest[end..];
    }
    is_symbol.then_some(formula)
}

#[test]
fn only_harmless_formulas_pass() {
    for (label, set) in [
        ("v_1", "v_{1}"),
        ("v_12", "v_{12}"),
        ("$x_{i,j}^2$", "x_{i,j}^{2}"),
        ("u'", "u'"),
        ("\\alpha_k", "\\alpha_{k}"),
    ] {
        assert_eq!(formula(label).as_deref(), Some(set));
    }
    let text =
        ["", "12", "Paris", "New_York", "v_", "v_1_2", "u'^2", "\\input_x", "v_{\\bye}", "v_}{"];
    assert_eq!(text.map(formula), [const { None }; 10]);
}
