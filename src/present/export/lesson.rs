//! A lesson's page on a poster: its words on the left, and its figure on the right.

use super::page::SIZE;
use super::poster::{Part, Poster};
use crate::graph::plane::{Point, point};
use crate::present::course::{Place, Reply, Visit, figure};
use crate::present::scene::prose::{LEADING, Line, paragraph};
use crate::present::scene::{Anchor, Ink, Scene};
use crate::present::story::{Sentence, Span, say};

const MARGIN: f64 = 22.0;
const FIGURE_SCALE: f64 = 1.14;
const TEXT_WIDTH: f64 = SIZE.x - FIGURE_SCALE * figure::SIZE.x - 2.6 * MARGIN;

/// Every page of the visit's lesson. Only the visited one is as the reader has left it.
pub fn all_pages(visit: &Visit) -> Vec<Visit> {
    let lesson = visit.place().lesson;
    let fresh = (0..lesson.pages.len()).filter_map(|index| Visit::new(Place { lesson, index }));
    fresh.map(|page| if page.place() == visit.place() { visit.clone() } else { page }).collect()
}

pub fn poster(visit: &Visit) -> Poster {
    let (sheet, title) = (visit.sheet(), visit.page().title);
    let mut items = Vec::new();
    let mut top = point(MARGIN, MARGIN);
    let mut write = |key: String, text: &Sentence, size: f64, ink: Ink| {
        let lines = Line::new(text).wrapped(TEXT_WIDTH, size);
        items.push(paragraph(key, &lines, top, size, ink, Anchor::Start));
        top.y += LEADING * size * lines.len() as f64 + 11.0;
    };
    write("title".to_owned(), &say![Span::Strong(title.to_owned())], 28.0, Ink::Text);
    for (number, text) in (1..).zip(&sheet.paragraphs) {
        write(format!("paragraph {number}"), text, 23.5, Ink::Text);
    }
    // A slide can ask a question, but nobody can make a move on it.
    if let Reply::Numbers(_) | Reply::Choice(_) = sheet.task.reply {
        write("task".to_owned(), &sheet.task.prompt, 20.0, Ink::Accent);
    }
    if let Reply::Choice(choices) = &sheet.task.reply {
        let lettered = ('A'..).zip(choices).map(|(letter, choice)| {
            say![Span::Strong(format!(" ({letter}) "))].followed_by(choice.clone())
        });
        let all = lettered.fold(Sentence::default(), Sentence::followed_by);
        write("choices".to_owned(), &all, 20.0, Ink::Accent);
    }

    let figure = sheet.figure.still().scaled(FIGURE_SCALE);
    let corner = point(SIZE.x - figure.size.x - MARGIN / 2.0, (SIZE.y - figure.size.y) / 2.0);
    let words =
        Part { name: "words", corner: Point::default(), scene: Scene { size: SIZE, items } };
    Poster {
        parts: vec![words, Part { name: "figure", corner, scene: figure }],
        name: (visit.place().index + 1).to_string(),
        title: title.to_owned(),
        narration: visit.narration(),
        solution: (sheet.task.solution)
            .map(|solution| format!("{} Answer: {solution}", sheet.task.prompt)),
        formulas: Default::default(),
    }
}
