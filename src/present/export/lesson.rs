//! A lesson's page on a poster: its words on the left, and its figure on the right.

use super::page::SIZE;
use super::poster::{Part, Poster};
use crate::graph::plane::{Point, point};
use crate::graph::words::{listing, minus};
use crate::present::course::{Place, Reply, Sheet, Task, Visit, figure};
use crate::present::scene::prose::{LEADING, Line, paragraph};
use crate::present::scene::{Anchor, Ink, Scene};
use crate::present::story::{Sentence, Span, say};

const MARGIN: f64 = 22.0;
const FIGURE_SCALE: f64 = 1.14;
const TEXT_WIDTH: f64 = SIZE.x - FIGURE_SCALE * figure::SIZE.x - 2.6 * MARGIN;

/// Every page of the visit's lesson. Only the visited one is as the reader has left it.
pub fn all_pages(visit: &Visit) -> Vec<Visit> {
    let fresh = Place::all_in(visit.place().lesson).filter_map(Visit::new);
    fresh.map(|page| if page.place() == visit.place() { visit.clone() } else { page }).collect()
}

/// The page's text and its question.
pub fn poster(visit: &Visit) -> Poster {
    let sheet = visit.sheet();
    let mut texts =
        Vec::from_iter(sheet.paragraphs.iter().map(|text| (text.clone(), 23.5, Ink::Text)));
    texts.extend(question(visit, &sheet.task).map(|text| (text, 20.0, Ink::Accent)));
    if let Reply::Choice(choices) = &sheet.task.reply {
        let lettered = ('A'..).zip(choices).map(|(letter, choice)| {
            say![Span::Strong(format!(" ({letter}) "))].followed_by(choice.clone())
        });
        texts.push((lettered.fold(Sentence::default(), Sentence::followed_by), 20.0, Ink::Accent));
    }
    compose(visit, sheet, &texts)
}

/// The question again, with its answer and the figure as that leaves it.
pub fn answer_poster(visit: &Visit) -> Poster {
    let solved = visit.solved();
    let sheet = solved.sheet();
    let task = &sheet.task;
    let answer = task.solution.clone().or(task.feedback.clone().map(|feedback| feedback.text));
    let mut texts = Vec::from_iter(question(visit, task).map(|text| (text, 23.5, Ink::Accent)));
    let numbers = match task.reply {
        Reply::Numbers(_) => format!("{}. ", listing(task.key.iter().map(minus))),
        _ => String::new(),
    };
    let labelled = |answer| say![Span::Strong(format!("Answer: {numbers}"))].followed_by(answer);
    texts.extend(answer.map(|answer| (labelled(answer), 23.5, Ink::Text)));
    compose(&solved, sheet, &texts)
}

/// A slide can ask a question, but nobody can make a move on it.
fn question(visit: &Visit, task: &Task) -> Option<Sentence> {
    match task.reply {
        Reply::Numbers(_) | Reply::Choice(_) => Some(task.prompt.clone()),
        Reply::Moves | Reply::Attempts => visit.page().question.map(Sentence::marked_up),
    }
}

/// Each text has its size and its ink. All shrink alike where they would not fit.
fn compose(visit: &Visit, sheet: Sheet, texts: &[(Sentence, f64, Ink)]) -> Poster {
    let title = visit.page().title;
    let heading = (say![Span::Strong(title.to_owned())], 28.0, Ink::Text);
    let mut items = Vec::new();
    for scale in [1.0, 0.92, 0.85, 0.78] {
        items.clear();
        let mut top = point(MARGIN, MARGIN);
        for (index, (text, size, ink)) in [&heading].into_iter().chain(texts).enumerate() {
            let lines = Line::new(text).wrapped(TEXT_WIDTH, scale * size);
            items.push(paragraph(
                format!("text {index}"),
                &lines,
                top,
                scale * size,
                *ink,
                Anchor::Start,
            ));
            top.y += LEADING * scale * size * lines.len() as f64 + 11.0;
        }
        if top.y <= SIZE.y {
            break;
        }
    }
    let asked = question(visit, &sheet.task).unwrap_or(sheet.task.prompt);
    let figure = sheet.figure.still().scaled(FIGURE_SCALE);
    let corner = point(SIZE.x - figure.size.x - MARGIN / 2.0, (SIZE.y - figure.size.y) / 2.0);
    let words =
        Part { name: "words", corner: Point::default(), scene: Scene { size: SIZE, items } };
    Poster {
        parts: vec![words, Part { name: "figure", corner, scene: figure }],
        name: (visit.place().index + 1).to_string(),
        title: title.to_owned(),
        narration: visit.narration(),
        solution: (sheet.task.solution).map(|solution| format!("{asked} Answer: {solution}")),
        formulas: Default::default(),
    }
}
