//! The table of colorings. Only the rows and columns in view are drawn.

mod elimination;
mod grid;
mod motion;
mod witness;

pub use grid::{Grid, ROW_HEIGHT};

use grid::HEADING_DOT;

use super::{Anchor, Ink, Item, Scene, Shape};
use crate::Color;
use crate::graph::plane::{Point, point};
use crate::graph::words::{minus, shortened};
use crate::present::explain::Combination;
use crate::present::explain::challenge::Challenge;
use crate::present::story::{Frame, Moment, Status};

/// What the picture of a deterministic run's table is made from.
pub struct TableView<'a> {
    pub moment: Moment<'a>,
    pub grid: &'a Grid,
    pub scroll: Point,
    /// What elimination takes from the current row.
    pub combination: Option<&'a Combination>,
    pub pointed: Option<usize>,
    pub challenge: Option<&'a Challenge>,
    /// Whether the rows are arriving from the step before.
    pub arriving: bool,
}

/// How one row is marked.
struct Look {
    word: &'static str,
    ink: Ink,
    wash: Option<Ink>,
    dimmed: bool,
    struck: bool,
}

impl TableView<'_> {
    pub fn scene(&self) -> Scene {
        let mut items = self.departures();
        for index in self.grid.visible_rows(self.scroll.y) {
            let row = if self.moment.frame() == Frame::Witness {
                self.witness_row(index)
            } else {
                self.row(index)
            };
            items.push(row.fact("data-row", index).moving(self.arrival(index)));
        }
        items.extend(self.header());
        items.extend(self.elimination());
        Scene { size: self.grid.size, items }
    }

    /// The middle of a row's left edge.
    fn row_origin(&self, index: usize) -> Point {
        point(0.0, self.grid.header + (index as f64 + 0.5) * ROW_HEIGHT - self.scroll.y)
    }

    /// Rows keep their keys for as long as they keep their meaning.
    fn key(&self, index: usize) -> String {
        match self.moment.frame() {
            Frame::Candidates(cut, _) => format!("candidate {cut} {index}"),
            frame => format!("{frame:?} {index}"),
        }
    }

    fn header(&self) -> Option<Item> {
        let (grid, graph) = (self.grid, self.moment.layout().graph());
        let y = grid.header - 15.0;
        let mut shapes = vec![
            Shape::rounded_box(Point::default(), point(grid.size.x, grid.header), 0.0)
                .filled(Ink::Paper),
        ];
        for (column, x) in grid.chip_columns(grid.vertices.len(), self.scroll.x) {
            let label = shortened(graph.label(grid.vertices[column]), 9);
            shapes.push(match grid.slanted {
                true => {
                    Shape::text(point(x - 3.0, y + 6.0), label, 12.0, Ink::Text).bold().slanted()
                }
                false => {
                    Shape::text(point(x, y), &label, grid.label_size(&label), Ink::Text).bold()
                }
            });
        }
        for (column, (x, text)) in grid.entry_xs().zip(&grid.headings).enumerate() {
            if let Some(colors) = grid.columns.coloring(column) {
                for (place, &color) in colors.iter().rev().enumerate() {
                    let center = point(x + 4.0 - HEADING_DOT * (place as f64 + 0.5), y);
                    shapes.extend(Shape::chip(center, 10.0, color));
                }
            } else {
                let name = Shape::text(point(x, y), text, grid.entry_size(text), Ink::Muted);
                shapes.push(name.italic().anchored(Anchor::End));
            }
        }
        shapes.extend(
            grid.ellipsis_x().map(|x| Shape::text(point(x - 6.0, y), "…", 13.5, Ink::Muted)),
        );
        (grid.header > 0.0).then(|| Item::fixed("header", shapes))
    }

    fn look(&self, index: usize, colors: &[Color]) -> Look {
        let status = self.moment.status(index);
        let plain =
            |ink| Look { word: status.word(), ink, wash: None, dimmed: false, struck: false };
        let is_current = self.moment.current_row() == Some(index);
        if let Some(challenge) = self.challenge {
            let (fits, deleted) = (challenge.fits(colors), challenge.deleted.contains(&index));
            let look = match status {
                _ if deleted => Look { word: "deleted", struck: true, ..plain(Ink::Danger) },
                Status::Pruned => Look { struck: true, ..plain(Ink::Danger) },
                _ => plain(Ink::Accent),
            };
            let wash = if look.struck { Ink::DangerWash } else { Ink::GoodWash };
            return Look {
                wash: (fits && challenge.is_complete()).then_some(wash),
                dimmed: !fits,
                ..look
            };
        }
        match status {
            Status::Plain => plain(Ink::Text),
            Status::Waiting => plain(Ink::Muted),
            Status::Kept => Look {
                wash: (is_current || self.coefficient(index).is_some()).then_some(Ink::Wash),
                ..plain(Ink::Accent)
            },
            Status::Pruned => Look {
                wash: is_current.then_some(Ink::DangerWash),
                struck: !is_current,
                ..plain(Ink::Danger)
            },
            Status::DeadEnd => plain(Ink::Danger),
        }
    }

    fn row(&self, index: usize) -> Item {
        let (grid, colors) = (self.grid, self.moment.row(index));
        let look = self.look(index, &colors);
        let is_current = self.challenge.is_none() && self.moment.current_row() == Some(index);
        let mut shapes = vec![self.band(index, look.wash, is_current.then_some(look.ink))];
        let quiet = look.struck || look.dimmed || self.moment.status(index) == Status::Waiting;
        let mut content = self.chips(&colors);
        content.extend(self.entries(&colors, if quiet { Ink::Muted } else { Ink::Text }));
        let opacity = if look.dimmed {
            0.25
        } else if look.struck && look.wash.is_none() {
            0.5
        } else {
            1.0
        };
        shapes.extend(content.into_iter().map(|shape| shape.faded(opacity)));
        shapes.extend(look.struck.then(|| self.strike().faded(opacity)));
        let word = self.coefficient(index).unwrap_or_else(|| look.word.to_owned());
        let word = Shape::text(point(grid.size.x - 12.0, 0.0), word, 13.0, look.ink).bold();
        shapes.push(word.anchored(Anchor::End).faded(if look.dimmed { 0.4 } else { 1.0 }));
        let listed: Vec<_> = colors.iter().map(Color::to_string).collect();
        let item = Item::new(self.key(index), self.row_origin(index), shapes)
            .fact("data-colors", listed.join(" "))
            .fact("data-status", look.word);
        self.challenge.into_iter().fold(item, |item, _| item.fact("data-fits", !look.dimmed))
    }

    fn band(&self, index: usize, wash: Option<Ink>, rim: Option<Ink>) -> Shape {
        let size = point(self.grid.size.x - 2.0, ROW_HEIGHT - 2.0);
        let band = Shape { fill: wash, ..Shape::rounded_box(point(1.0, -size.y / 2.0), size, 7.0) };
        let rim = rim.or((self.pointed == Some(index)).then_some(Ink::Line));
        rim.into_iter().fold(band, |band, ink| band.outlined(ink, 1.5))
    }

    fn chips(&self, colors: &[Color]) -> Vec<Shape> {
        if colors.is_empty() {
            let empty = Shape::text(point(14.0, 0.0), "the empty coloring", 14.0, Ink::Muted);
            return vec![empty.italic().anchored(Anchor::Start)];
        }
        // By color, and the numbers last, so that the page can draw like shapes as one.
        let mut columns: Vec<_> = self.grid.chip_columns(colors.len(), self.scroll.x).collect();
        columns.sort_by_key(|&(column, _)| colors[column]);
        let (mut discs, mut numbers) = (Vec::new(), Vec::new());
        for (column, x) in columns {
            let [disc, number] =
                Shape::chip(point(x, 0.0), self.grid.chip_radius(), colors[column]);
            discs.push(disc);
            numbers.push(number);
        }
        discs.extend(numbers);
        discs
    }

    /// The row of L.
    fn entries(&self, colors: &[Color], ink: Ink) -> Vec<Shape> {
        let entry = |column| minus(self.grid.columns.entry(colors, column));
        self.numbers((0..self.grid.headings.len()).map(entry), ink)
    }

    fn numbers(&self, texts: impl Iterator<Item = String>, ink: Ink) -> Vec<Shape> {
        let number = |(x, text): (f64, String)| {
            Shape::text(point(x, 0.0), &text, self.grid.entry_size(&text), ink)
                .anchored(Anchor::End)
        };
        self.grid.entry_xs().zip(texts).map(number).collect()
    }

    fn strike(&self) -> Shape {
        Shape::line(point(10.0, 0.0), point(self.grid.content_end() + 5.0, 0.0), Ink::Danger, 1.5)
    }
}
