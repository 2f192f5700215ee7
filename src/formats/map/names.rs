//! A name for each region, from the property that is likeliest to hold one.

use crate::formats::ReadError;
use crate::graph::words::{cleaned, listing, quoted};
use serde_json::Value;
use std::collections::{HashMap, HashSet};
use unicode_normalization::UnicodeNormalization;

/// A feature's own `id`, which stands beside its properties.
const ID: &str = "id";
/// How the key of a name begins or ends, in a few languages.
const NAME_WORDS: [&str; 9] =
    ["name", "nom", "naam", "nazwa", "navn", "namn", "label", "title", "admin"];
/// No one finds a property in a longer menu.
const MOST_PROPERTIES: usize = 200;

fn value(feature: &Value, key: &str) -> Option<String> {
    let own = feature["properties"].get(key).or(feature.get(key).filter(|_| key == ID));
    let text = match own? {
        Value::String(text) => cleaned(text).nfc().collect(),
        // A shapefile's whole numbers often come as 17.0.
        Value::Number(number) => number.to_string().trim_end_matches(".0").to_owned(),
        _ => return None,
    };
    Some(text).filter(|text: &String| !text.is_empty())
}

/// The keys that give some feature a text or a number.
pub fn properties(features: &[&Value]) -> Vec<String> {
    let mut keys = Vec::new();
    for feature in features.iter().take(50) {
        let own =
            feature["properties"].as_object().into_iter().flatten().map(|(key, _)| key.as_str());
        for key in own.chain([ID]).filter(|key| value(feature, key).is_some()) {
            if keys.len() < MOST_PROPERTIES && !keys.contains(&key) {
                keys.push(key);
            }
        }
    }
    keys.into_iter().map(str::to_owned).collect()
}

/// The one that was asked for, or else the likeliest. `None` if the regions are best numbered.
pub fn chosen(
    features: &[&Value],
    keys: &[String],
    asked: Option<&str>,
) -> Result<Option<String>, ReadError> {
    let Some(asked) = asked else {
        let rated = keys.iter().rev().map(|key| (likelihood(features, key), key));
        return Ok(rated
            .filter(|rated| rated.0 > 0)
            .max_by_key(|rated| rated.0)
            .map(|(_, key)| key.clone()));
    };
    let alike = || keys.iter().find(|key| key.eq_ignore_ascii_case(asked));
    keys.iter().find(|key| *key == asked).or_else(alike).cloned().map(Some).ok_or_else(|| {
        let known = if keys.is_empty() {
            "none".to_owned()
        } else {
            listing(keys.iter().map(|key| quoted(key)))
        };
        ReadError::new(format!("no region has the property {}; they have {known}", quoted(asked)))
    })
}

/// Above all a name tells the regions apart. Words beat codes, and codes beat numbers.
fn likelihood(features: &[&Value], key: &str) -> usize {
    let values =
        HashSet::<String>::from_iter(features.iter().filter_map(|feature| value(feature, key)));
    let percent = |count: usize| 100 * count / features.len().max(1);
    let share =
        |holds: fn(&String) -> bool| percent(values.iter().filter(|value| holds(value)).count());
    let key = key.to_lowercase();
    let says_name = NAME_WORDS.iter().any(|word| key.starts_with(word) || key.ends_with(word));
    let is_measure = share(|value| value.contains('.') && value.parse::<f64>().is_ok()) > 0;
    if is_measure || percent(values.len()) < if says_name { 20 } else { 90 } {
        return 0;
    }
    let words = share(|value| value.chars().any(char::is_lowercase) || !value.is_ascii());
    let codes = share(|value| value.chars().any(char::is_alphabetic));
    let by_key = 150 * usize::from(says_name)
        + 20 * usize::from(key == "name")
        + 10 * usize::from(key.ends_with(ID));
    2 * percent(values.len()) + words + codes + by_key
}

/// Distinct names, and how many regions had to have theirs changed for that. `numbers` are the features'
/// own in the file. A repeated name gets the feature's id, or else its number.
pub fn distinct(features: &[&Value], numbers: &[usize], key: Option<&str>) -> (Vec<String>, usize) {
    let plain = |(feature, number): (&&Value, &usize)| {
        key.and_then(|key| value(feature, key)).unwrap_or_else(|| number.to_string())
    };
    let mut names = Vec::from_iter(features.iter().zip(numbers).map(plain));
    let mut uses = HashMap::<String, usize>::new();
    names.iter().for_each(|name| *uses.entry(name.clone()).or_default() += 1);
    let mut changed = 0;
    for ((name, feature), number) in names.iter_mut().zip(features).zip(numbers) {
        if uses[name] > 1 {
            let id = value(feature, ID).filter(|_| key != Some(ID));
            let marks = id.into_iter().chain((*number..).map(|number| number.to_string()));
            let free =
                marks.map(|mark| format!("{name} ({mark})")).find(|new| !uses.contains_key(new));
            *name = free.unwrap_or_default();
            uses.insert(name.clone(), 1);
            changed += 1;
        }
    }
    (names, changed)
}
