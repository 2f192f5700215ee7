//! Rows of dots, with or without numbers beside them.

use super::{BODY, Figure, MIDDLE, NOTE, SIZE, Style, area};
use crate::Color;
use crate::graph::plane::point;
use crate::graph::words::minus;
use crate::present::course::markup::dots;
use crate::present::scene::{Ink, Shape};
use crate::present::story::Sentence;

const ROW_HEIGHT: f64 = 30.0;
const DOT_WIDTH: f64 = 26.0;

pub struct Column {
    pub heading: String,
    pub width: f64,
    pub tint: Option<Ink>,
}

impl Column {
    pub fn new(heading: &str, width: f64) -> Self {
        Self { heading: heading.to_owned(), width, tint: None }
    }
}

/// Both texts are marked up.
#[derive(Clone)]
pub struct Cell {
    text: String,
    working: Option<String>,
    style: Style,
}

impl Cell {
    pub fn text(text: impl Into<String>) -> Self {
        Self { text: text.into(), working: None, style: BODY }
    }

    pub fn number(number: impl ToString, working: impl Into<String>) -> Self {
        Self { working: Some(working.into()), ..Self::text(minus(number)) }
    }

    pub fn inked(self, ink: Ink) -> Self {
        Self { style: self.style.inked(ink), ..self }
    }

    pub fn bold(self) -> Self {
        Self { text: format!("*{}*", self.text), ..self }
    }

    /// A question mark, until the reader has answered.
    pub fn shown_if(self, is_answered: bool) -> Self {
        if is_answered { self } else { Self::text("*?*").inked(Ink::Accent) }
    }
}

pub struct Row {
    /// Its dots, or a word.
    name: String,
    cells: Vec<Cell>,
    frame: Option<Ink>,
    has_rule: bool,
}

impl Row {
    pub fn new(colors: &[Color], cells: Vec<Cell>) -> Self {
        Self::named(&dots(colors), cells)
    }

    pub fn named(name: &str, cells: Vec<Cell>) -> Self {
        Self { name: name.to_owned(), cells, frame: None, has_rule: false }
    }

    pub fn framed(self, frame: Option<Ink>) -> Self {
        Self { frame, ..self }
    }

    /// Under a line, as a sum stands.
    pub fn ruled(self) -> Self {
        Self { has_rule: true, ..self }
    }
}

impl Figure {
    /// A table with its headings at `top`. The rows' names stand under `vertices`, a letter each.
    pub fn table(&mut self, top: f64, vertices: &str, columns: &[Column], rows: &[Row]) {
        let name_width = (DOT_WIDTH * vertices.len() as f64).max(46.0) + 6.0;
        let width = name_width + columns.iter().map(|column| column.width).sum::<f64>();
        let left = MIDDLE - width / 2.0;
        self.name_dots(left, top, vertices);
        let mut middles = Vec::new();
        let mut x = left + name_width;
        for column in columns {
            if let Some(tint) = column.tint {
                let size = point(column.width, ROW_HEIGHT * (rows.len() + 1) as f64);
                let corner = point(x, top - ROW_HEIGHT / 2.0);
                self.draw(Shape::rounded_box(corner, size, 0.0).filled(tint));
            }
            middles.push(x + column.width / 2.0);
            self.write(point(x + column.width / 2.0, top), &column.heading, NOTE.inked(Ink::Text));
            x += column.width;
        }
        for (row, y) in rows.iter().zip((1..).map(|row| top + ROW_HEIGHT * f64::from(row))) {
            let mut shapes = NOTE.start().shapes(point(left, y), &row.name);
            let corner = point(left - 3.0, y - ROW_HEIGHT / 2.0);
            let size = point(width + 6.0, ROW_HEIGHT);
            if row.has_rule {
                shapes.push(Shape::line(corner, corner + point(size.x, 0.0), Ink::Text, 1.5));
            }
            shapes.extend(
                row.frame.map(|ink| Shape::rounded_box(corner, size, 6.0).outlined(ink, 1.5)),
            );
            for ((cell, &x), column) in row.cells.iter().zip(&middles).zip(columns) {
                shapes.extend(cell.style.shapes(point(x, y), &cell.text));
                if let Some(working) = &cell.working {
                    self.explain(area(x, y, column.width, ROW_HEIGHT), working);
                }
            }
            let plain = |text: &str| Sentence::marked_up(text).to_string();
            let cells: Vec<_> = row.cells.iter().map(|cell| plain(&cell.text)).collect();
            let item = self.part(shapes).fact("data-row", plain(&row.name));
            self.add(item.fact("data-cells", cells.join(" | ")));
        }
    }

    fn name_dots(&mut self, left: f64, y: f64, vertices: &str) {
        for (place, letter) in vertices.chars().enumerate() {
            let at = point(left + DOT_WIDTH * (place as f64 + 0.5), y);
            self.write(at, &format!("${letter}$"), NOTE.inked(Ink::Text));
        }
    }

    /// Rows of dots in several columns, of `lines` at most. The last place counts the rest.
    pub fn rows(
        &mut self,
        top: f64,
        vertices: &str,
        rows: &[Vec<Color>],
        lines: usize,
        marked: &[Color],
    ) {
        let width = DOT_WIDTH * vertices.len() as f64;
        let pitch = width + 16.0;
        let places = lines * ((SIZE.x + 8.0) / pitch) as usize;
        let shown = if rows.len() > places { places - 1 } else { rows.len() };
        let columns = rows.len().min(places).div_ceil(lines);
        let left = |column: usize| MIDDLE + (column as f64 - columns as f64 / 2.0) * pitch + 8.0;
        let at = |index: usize| {
            point(left(index / lines), top + ROW_HEIGHT * (index % lines + 1) as f64)
        };
        (0..columns).for_each(|column| self.name_dots(left(column), top, vertices));
        for (index, row) in rows[..shown].iter().enumerate() {
            let mut shapes = NOTE.start().shapes(at(index), &dots(row));
            if row == marked {
                let (corner, size) = (at(index) - point(4.0, 15.0), point(width + 7.0, 30.0));
                shapes.push(Shape::rounded_box(corner, size, 8.0).outlined(Ink::Accent, 2.0));
            }
            self.add(self.part(shapes).fact("data-row", Sentence::marked_up(&dots(row))));
        }
        if shown < rows.len() {
            self.write(at(shown), &format!("{} more", rows.len() - shown), NOTE.start());
        }
    }
}
