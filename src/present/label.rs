//! Cuts a label down to the room that there is, keeping what tells it from the graph's others.

use crate::graph::words::listing;
use crate::{Graph, Vertex};

const SEPARATORS: [char; 4] = [' ', '_', '-', '.'];
const LONGEST_ENDING: usize = 4;
/// An ending is kept only beside so many characters of what comes before it.
const SHORTEST_START: usize = 2;
/// Where the middle of a label goes, its start still gets this share of the room.
const LEAD_SHARE: f64 = 0.25;

/// A vertex's label in at most `limit` characters.
pub fn short_label(graph: &Graph, vertex: Vertex, limit: usize) -> String {
    label_within(graph, vertex, limit as f64, &|text| text.chars().count() as f64)
}

/// Labels as a list within a sentence. The fewer they are, the longer each may be.
pub fn listed(graph: &Graph, vertices: impl IntoIterator<Item = Vertex>) -> String {
    let vertices = Vec::from_iter(vertices);
    let limit = (64 / vertices.len().max(1)).clamp(14, 32);
    listing(vertices.into_iter().map(|vertex| short_label(graph, vertex, limit)))
}

/// A vertex's label in at most `room`, as measured by `width`. Usually its end goes. If another label
/// begins alike, what they share goes instead: "Intro…Algorithms" and "Intro…Statistics".
pub fn label_within(graph: &Graph, vertex: Vertex, room: f64, width: Width) -> String {
    let label = graph.label(vertex);
    let usual = Shortened::new(label, room, width);
    if usual.is_whole {
        return label.to_owned();
    }
    let ending = split_ending(label).1;
    let alike: Vec<_> = (graph.vertices().filter(|&other| other != vertex))
        .map(|other| graph.label(other))
        .filter(|other| other.starts_with(usual.start))
        .filter(|other| usual.ending.is_empty() || split_ending(other).1 == ending)
        .filter(|other| start_within(other, room, width).len() < other.len())
        .collect();
    let partings = alike.iter().map(|other| shared_length(label, other));
    let (Some(first_parting), Some(last_parting)) = (partings.clone().min(), partings.max()) else {
        return usual.text();
    };
    let ellipsis = width("…");
    let rest_from = |from: usize| {
        (from, Shortened::new(&label[from..], room * (1.0 - LEAD_SHARE) - ellipsis, width))
    };
    let shared_words = label[..first_parting].rfind(SEPARATORS).unwrap_or(0);
    let gaps = label.match_indices(SEPARATORS).filter(|&(at, _)| at >= shared_words);
    let words = gaps.map(|(at, _)| rest_from(at + 1));
    let within_word = Some(rest_from(last_parting))
        .filter(|(_, rest)| rest.is_whole || rest.start.chars().count() > 2);
    let is_its_own = |(_, rest): &(usize, Shortened)| {
        !rest.start.is_empty() && !alike.iter().any(|other| rest.could_end(other))
    };
    let Some((from, rest)) = words.chain(within_word).find(is_its_own) else { return usual.text() };
    let lead = start_within(&label[..from], room - ellipsis - width(&rest.text()), width);
    format!("{}…{}", lead.trim_end(), rest.text())
}

type Width<'a> = &'a dyn Fn(&str) -> f64;

/// What is left of a text on both sides of the ellipsis.
struct Shortened<'a> {
    start: &'a str,
    ending: &'a str,
    is_whole: bool,
}

impl<'a> Shortened<'a> {
    fn new(text: &'a str, room: f64, width: Width) -> Self {
        if width(text) <= room {
            return Self { start: text, ending: "", is_whole: true };
        }
        let room = room - width("…");
        let (before, ending) = split_ending(text);
        let start = start_within(before, room - width(ending), width);
        if start.chars().count() < SHORTEST_START {
            return Self { start: start_within(text, room, width), ending: "", is_whole: false };
        }
        Self { start, ending, is_whole: false }
    }

    /// Whether a reader could take this for the rest of that label.
    fn could_end(&self, label: &str) -> bool {
        if self.is_whole { label.ends_with(self.start) } else { label.contains(self.start) }
    }

    fn text(&self) -> String {
        if self.is_whole {
            self.start.to_owned()
        } else {
            format!("{}…{}", self.start.trim_end(), self.ending)
        }
    }
}

/// The longest start of the text that is no wider than `room`.
pub fn start_within<'a>(text: &'a str, mut room: f64, width: Width) -> &'a str {
    let overflows = |&(_, character): &(usize, char)| {
        room -= width(character.encode_utf8(&mut [0; 4]));
        room < 0.0
    };
    &text[..text.char_indices().find(overflows).map_or(text.len(), |(at, _)| at)]
}

/// A label, split before its short last word or number: "Algebra" and "II", or "exam" and "12".
/// The second part is empty if there is none.
fn split_ending(label: &str) -> (&str, &str) {
    let before_word = label.rfind(SEPARATORS).unwrap_or(0);
    let before_number = label.trim_end_matches(|c: char| c.is_ascii_digit()).len();
    let is_ending = |&at: &usize| at > 0 && label[at..].chars().count() <= LONGEST_ENDING;
    let at = [before_word, before_number].into_iter().find(is_ending).unwrap_or(label.len());
    (&label[..at], label[at..].trim_start())
}

/// The bytes that both texts begin with, in whole characters.
fn shared_length(one: &str, other: &str) -> usize {
    let shared = one.chars().zip(other.chars()).take_while(|(a, b)| a == b);
    shared.map(|(character, _)| character.len_utf8()).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cut(labels: &[&str], limit: usize) -> Vec<String> {
        let graph = Graph::from_edges(labels.iter().map(|label| (label, label)));
        graph.vertices().map(|vertex| short_label(&graph, vertex, limit)).collect()
    }

    #[test]
    fn a_label_keeps_its_start_and_a_short_ending() {
        let labels =
            ["Linear Algebra II", "examination12", "Donaudampfschiff", "Room 7", "123456789"];
        assert_eq!(cut(&labels, 8), ["Linea…II", "exami…12", "Donauda…", "Room 7", "1234567…"]);
    }

    #[test]
    fn labels_that_begin_alike_show_where_they_part() {
        let courses = ["Introduction to Algorithms", "Introduction to Statistics"];
        assert_eq!(cut(&courses, 16), ["Intro…Algorithms", "Intro…Statistics"]);
        assert_eq!(cut(&courses, 8), ["In…Algo…", "In…Stat…"]);
        assert_eq!(cut(&["Operating Systems", "Operations Research"], 7), ["Op…Sys…", "Op…Res…"]);
        let compounds = ["Donaudampfschifffahrt", "Donaudampfschiffskapitän"];
        assert_eq!(cut(&compounds, 12), ["Donaud…fahrt", "Don…skapitän"]);
        assert_eq!(cut(&["100234567", "100234568"], 6), ["1002…7", "1002…8"]);
        assert_eq!(cut(&["Annabelle", "Annabe"], 6), ["Annab…", "Annabe"]);
    }

    #[test]
    fn families_of_labels_stay_apart_and_within_their_limit() {
        let families: [&[&str]; 5] = [
            &["Linear Algebra", "Linear Algebra I", "Linear Algebra II", "Linear Analysis I"],
            &["Introduction to Algebra", "Introduction to Algorithms", "Introduction to Biology"],
            &["Высшая математика", "Высшая механика", "Высшая школа экономики"],
            &["東京都立大学の第一講義室です", "東京都立大学の第二講義室です"],
            &["register_file_read_port", "register_file_write_port", "register_stack"],
        ];
        for (labels, limit) in families.iter().flat_map(|f| (1..30).map(move |limit| (f, limit))) {
            let mut names = cut(labels, limit);
            assert!(names.iter().all(|name| name.chars().count() <= limit), "{names:?}");
            names.sort();
            assert!(limit < 8 || names.windows(2).all(|pair| pair[0] != pair[1]), "{names:?}");
        }
    }
}
