//! A lesson's page on a poster: its words on the left, and its figure on the right.

use super::poster::{Poster, SIZE};
use crate::graph::plane::{Point, point};
use crate::present::course::{Place, Visit, figure};
use crate::present::scene::prose::Line;
use crate::present::scene::{Anchor, Ink, Item, Scene, Shape};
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
    let mut shapes = vec![Shape::rounded_box(Point::default(), SIZE, 0.0).filled(Ink::Paper)];
    let mut top = MARGIN;
    let mut paragraph = |text: &Sentence, size: f64, ink: Ink| {
        for line in Line::new(text).wrapped(TEXT_WIDTH, size) {
            shapes.extend(line.shapes(point(MARGIN, top + 0.6 * size), size, ink, Anchor::Start));
            top += 1.34 * size;
        }
        top += 11.0;
    };
    paragraph(&say![Span::Strong(title.to_owned())], 28.0, Ink::Text);
    sheet.paragraphs.iter().for_each(|text| paragraph(text, 23.5, Ink::Text));
    paragraph(&sheet.task.prompt, 20.0, Ink::Accent);
    let figure = sheet.figure.scene.scaled(FIGURE_SCALE);
    let corner = point(SIZE.x - figure.size.x - MARGIN / 2.0, (SIZE.y - figure.size.y) / 2.0);
    let words = Scene { size: SIZE, items: vec![Item::fixed("words", shapes)] };
    Poster {
        scenes: vec![(Point::default(), words), (corner, figure)],
        title: title.to_owned(),
        narration: visit.narration(),
    }
}
