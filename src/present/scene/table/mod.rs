//! The table of colorings. Only the rows and columns in view are drawn.

mod elimination;
mod grid;
mod motion;
mod names;
mod outlook;
mod witness;

pub use grid::{Grid, ROW_HEIGHT};

use grid::{ENTRY_SIZE, Entries, HEADING_DOT};

use super::prose::Line;
use super::{Anchor, Ink, Item, LINE_HEIGHT, SMALLEST_TEXT, Scene, Shape, fitted, text_width};
use crate::Color;
use crate::graph::plane::{Point, point};
use crate::graph::words::minus;
use crate::present::explain::Combination;
use crate::present::explain::challenge::Challenge;
use crate::present::story::{Frame, Moment, Sentence, Status};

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
        items.extend(self.skips());
        items.extend(self.header());
        items.extend(self.outlook());
        items.extend(self.elimination());
        items.extend(self.tally());
        Scene { size: self.grid.size, items }
    }

    /// The middle of a row's left edge.
    fn row_origin(&self, index: usize) -> Point {
        let place = self.grid.place_of(index, self.scroll.y);
        point(0.0, self.grid.header + (place + 0.5) * ROW_HEIGHT)
    }

    /// A broken line wherever rows are skipped.
    fn skips(&self) -> Option<Item> {
        let rows = self.grid.visible_rows(self.scroll.y);
        let line = |pair: &[usize]| {
            let left = self.row_origin(pair[1]) + point(8.0, -ROW_HEIGHT / 2.0);
            Shape::line(left, point(self.grid.size.x - 8.0, left.y), Ink::Line, 1.2).dashed()
        };
        let lines: Vec<_> =
            rows.windows(2).filter(|pair| pair[0] + 1 < pair[1]).map(line).collect();
        (!lines.is_empty()).then(|| Item::fixed("skipped rows", lines))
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
        let columns: Vec<_> = grid.chip_columns(grid.vertices.len(), self.scroll.x).collect();
        shapes.extend(grid.names.shapes(
            graph,
            &grid.vertices,
            &columns,
            grid.pitch,
            point(grid.size.x, y),
        ));
        for (column, &Entries { ref heading, end: x, .. }) in grid.entries.iter().enumerate() {
            if let Some(colors) = grid.columns.coloring(column) {
                for (place, &color) in colors.iter().rev().enumerate() {
                    let center = point(x + 2.0 - HEADING_DOT * (place as f64 + 0.5), y);
                    shapes.extend(Shape::chip(center, 10.0, color));
                }
            } else {
                let name = Shape::text(point(x, y), heading, ENTRY_SIZE, Ink::Muted);
                shapes.push(name.italic().anchored(Anchor::End));
            }
        }
        if !grid.entries.is_empty() {
            let name = format!("← ${}$", self.moment.matrix());
            let at = point(grid.size.x - 8.0, y);
            shapes.extend(Line::new(&Sentence::marked_up(&name)).shapes(
                at,
                ENTRY_SIZE,
                Ink::Muted,
                Anchor::End,
            ));
        }
        (grid.header > 0.0).then(|| Item::fixed("header", shapes))
    }

    /// Says what is out of view.
    fn tally(&self) -> Option<Item> {
        let grid = self.grid;
        let notes = grid.out_of_view(self.scroll).join(" · ");
        let at = point(8.0, grid.size.y - LINE_HEIGHT / 2.0);
        let text = Shape::text(
            at,
            fitted(&notes, SMALLEST_TEXT, grid.size.x - 10.0),
            SMALLEST_TEXT,
            Ink::Muted,
        );
        // Rows that slide in from below pass under it.
        let size = point(grid.size.x, LINE_HEIGHT);
        let backing = Shape::rounded_box(grid.size - size, size, 0.0).filled(Ink::Paper);
        let shapes = vec![backing, text.anchored(Anchor::Start)];
        (grid.tally > 0.0).then(|| Item::fixed("tally", shapes).fact("data-left-out", notes))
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
        let word = Shape::text(point(grid.size.x - 7.0, 0.0), word, 13.0, look.ink).bold();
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
        columns.sort_by_cached_key(|&(column, _)| colors[column]);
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
        self.numbers((0..self.grid.entries.len()).map(entry), ink)
    }

    fn numbers(&self, texts: impl Iterator<Item = String>, ink: Ink) -> Vec<Shape> {
        let number = |(entries, text): (&Entries, String)| {
            // Only what is left over can be longer than the entries.
            let fits = text_width(&text, ENTRY_SIZE) <= entries.width - 4.0;
            let text = if fits { text } else { "≠0".to_owned() };
            Shape::text(point(entries.end, 0.0), text, ENTRY_SIZE, ink).anchored(Anchor::End)
        };
        self.grid.entries.iter().zip(texts).map(number).collect()
    }

    fn strike(&self) -> Shape {
        Shape::line(point(10.0, 0.0), point(self.grid.content_end() + 5.0, 0.0), Ink::Danger, 1.5)
    }
}
