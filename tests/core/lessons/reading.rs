//! Reads a page as a checker would.

use chromacut::present::course::Sheet;
use chromacut::present::course::figure::Effect;

pub fn facts(sheet: &Sheet, name: &str) -> Vec<String> {
    let facts = sheet.figure.scene.items.iter().flat_map(|item| &item.facts);
    facts.filter(|fact| fact.0 == name).map(|fact| fact.1.clone()).collect()
}

/// All that a reader can get to see, with the workings.
pub fn all_text(sheet: &Sheet) -> Vec<String> {
    let feedback = sheet.task.feedback.iter().map(|feedback| &feedback.text);
    let workings = sheet.figure.spots.iter().filter_map(|spot| match &spot.effect {
        Effect::Explain(working) => Some(working),
        Effect::Turn(_) => None,
    });
    let sentences =
        sheet.paragraphs.iter().chain([&sheet.task.prompt]).chain(feedback).chain(workings);
    let cells = facts(sheet, "data-cells").into_iter().map(|cells| cells.replace("= |", "="));
    sentences.map(ToString::to_string).chain(facts(sheet, "data-says")).chain(cells).collect()
}

pub fn integers(text: &str) -> Vec<i64> {
    let text = text.replace('−', "-");
    text.split(|c: char| !c.is_ascii_digit() && c != '-').flat_map(str::parse).collect()
}

/// Each row of the figure's table: its colors, and those of its cells that are one number.
pub fn table(sheet: &Sheet) -> Vec<(Vec<i64>, Vec<i64>)> {
    let numbers = |cells: &String| {
        let cells = cells.split(" | ").map(|cell| cell.trim_start_matches("× ").replace('−', "-"));
        cells.flat_map(|cell| cell.parse()).collect()
    };
    let cells = facts(sheet, "data-cells");
    let rows = facts(sheet, "data-row").into_iter().enumerate();
    rows.map(|(index, name)| (integers(&name), cells.get(index).map(numbers).unwrap_or_default()))
        .collect()
}
