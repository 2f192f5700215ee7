//! M beside M' = L·R, as heat maps that show their numbers once the cells are large enough.

use super::prose::Line;
use super::{Anchor, Form, Ink, Item, LINE_HEIGHT, SMALLEST_TEXT, Scene, Shape, text_width};
use crate::graph::grouping::group_by_key;
use crate::graph::plane::{Point, point};
use crate::graph::words::{compact, minus};
use crate::present::explain::matrices::{Matrices, Ranks};
use crate::present::story::Sentence;

/// A longer side is sampled.
const MOST_CELLS: u64 = 81;
const FEWEST_CELLS: u64 = 4;
const SHADES: f64 = 6.0;
/// Above each matrix, for its name.
const CAPTION: f64 = 26.0;
const CAPTION_SIZE: f64 = 15.0;
/// Between two matrices.
const GAP: f64 = 24.0;

/// A row of M and a column.
pub type Cell = (u64, u64);

/// Which part of M is in view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    /// As shares of the width and the height.
    pub center: Point,
    pub zoom: f64,
}

impl Default for Window {
    fn default() -> Self {
        Self { center: point(0.5, 0.5), zoom: 1.0 }
    }
}

/// The rows or the columns that are in view.
#[derive(Clone, Copy, PartialEq)]
struct Span {
    first: u64,
    len: u64,
}

impl Span {
    fn around(center: f64, zoom: f64, total: u64) -> Self {
        let len = ((total as f64 / zoom).ceil() as u64).max(FEWEST_CELLS).min(total);
        Self {
            first: ((center * total as f64 - len as f64 / 2.0).round() as u64).min(total - len),
            len,
        }
    }

    /// One index out of each equal part. An even stride would fall in with the matrix's own period.
    fn samples(self) -> Vec<u64> {
        let (parts, mut random) = (self.len.min(MOST_CELLS), fastrand::Rng::with_seed(1));
        let start = |part: u64| self.first + part * self.len / parts;
        (0..parts).map(|part| random.u64(start(part)..start(part + 1))).collect()
    }

    fn at(self, share: f64) -> u64 {
        self.first + ((share * self.len as f64) as u64).min(self.len - 1)
    }

    /// Where an index starts and how much it takes, as shares.
    fn share_of(self, index: u64) -> Option<(f64, f64)> {
        let offset = index.checked_sub(self.first).filter(|&offset| offset < self.len)?;
        Some((offset as f64 / self.len as f64, 1.0 / self.len as f64))
    }
}

/// The four matrices laid out in a view, in one row or in two.
pub struct MatrixView<'a> {
    matrices: &'a Matrices,
    size: Point,
    window: Window,
    rows: Span,
    columns: Span,
    /// The corner and the size of M, M', L and R.
    blocks: [(Point, Point); 4],
}

impl<'a> MatrixView<'a> {
    pub fn new(matrices: &'a Matrices, window: Window, size: Point) -> Self {
        let rows = Span::around(window.center.y, window.zoom, matrices.rows);
        // The width of L and the height of R, as a share of M's side.
        let thin = (matrices.monomials as f64 / rows.len as f64).clamp(0.14, 0.7);
        let in_a_row = ((size.x - 3.0 * GAP) / (3.0 + thin)).min(size.y - CAPTION);
        let stacked = ((size.x - GAP) / 2.0).min(size.y / 2.0 - CAPTION - 4.0);
        let side = (in_a_row.max(stacked) - 2.0).max(10.0);
        let (width, factors) = if in_a_row >= stacked {
            ((3.0 + thin) * side + 3.0 * GAP, point(2.0 * (side + GAP), 0.0))
        } else {
            (2.0 * side + GAP, point(GAP, side + CAPTION + 6.0))
        };
        let corner =
            point((size.x - width) / 2.0, CAPTION + (size.y - CAPTION - factors.y - side) / 2.0);
        Self {
            matrices,
            size,
            window,
            rows,
            columns: Span::around(window.center.x, window.zoom, matrices.columns),
            blocks: [
                (corner, point(side, side)),
                (corner + point(side + GAP, 0.0), point(side, side)),
                (corner + factors, point(thin * side, side)),
                (corner + factors + point(thin * side + GAP, 0.0), point(side, thin * side)),
            ],
        }
    }

    /// Whether some side is too long for all its cells to be drawn.
    pub fn is_sampled(&self) -> bool {
        self.rows.len.max(self.columns.len).max(self.matrices.monomials) > MOST_CELLS
    }

    /// Where a point is within M or M', as shares of the block.
    fn share_under(&self, at: Point) -> Option<Point> {
        let shares = self.blocks[..2].iter().map(|&(corner, size)| (at - corner) * (1.0 / size.x));
        shares
            .into_iter()
            .find(|share| (0.0..1.0).contains(&share.x) && (0.0..1.0).contains(&share.y))
    }

    /// The cell of M or M' at a point of the view.
    pub fn cell_under(&self, at: Point) -> Option<Cell> {
        self.share_under(at).map(|share| (self.rows.at(share.y), self.columns.at(share.x)))
    }

    pub fn shows(&self, cell: Cell) -> bool {
        self.rows.share_of(cell.0).is_some() && self.columns.share_of(cell.1).is_some()
    }

    fn window(&self, center: Point, zoom: f64) -> Window {
        let most = self.matrices.rows.max(self.matrices.columns) as f64 / FEWEST_CELLS as f64;
        let zoom = zoom.min(most).max(1.0);
        let inside = |share: f64| share.clamp(0.5 / zoom, 1.0 - 0.5 / zoom);
        Window { center: point(inside(center.x), inside(center.y)), zoom }
    }

    /// Keeps in place what is under `at`.
    pub fn zoomed(&self, factor: f64, at: Option<Point>) -> Window {
        let Window { center, zoom } = self.window;
        let offset = at
            .and_then(|at| self.share_under(at))
            .map_or(Point::default(), |share| share - point(0.5, 0.5));
        let new = self.window(center, zoom * factor).zoom;
        self.window(center + offset * (1.0 / zoom - 1.0 / new), new)
    }

    /// The window after the matrix is dragged this far.
    pub fn dragged(&self, by: Point) -> Window {
        let Window { center, zoom } = self.window;
        self.window(center - by * (1.0 / zoom / self.blocks[0].1.x), zoom)
    }

    pub fn centered_on(&self, (row, column): Cell) -> Window {
        let share = |index: u64, total: u64| (index as f64 + 0.5) / total as f64;
        self.window(
            point(share(column, self.matrices.columns), share(row, self.matrices.rows)),
            self.window.zoom,
        )
    }

    /// `ranks` are `None` until they are known.
    pub fn scene(&self, ranks: Option<Ranks>) -> Scene {
        let matrices = self.matrices;
        let xs: Vec<_> =
            self.rows.samples().into_iter().map(|row| matrices.left_coloring(row)).collect();
        let ys: Vec<_> = self
            .columns
            .samples()
            .into_iter()
            .map(|column| matrices.right_coloring(column))
            .collect();
        let monomials = Span { first: 0, len: matrices.monomials }.samples();
        let monomials: Vec<_> =
            monomials.into_iter().map(|index| matrices.exponents(index)).collect();
        let entries = [
            grid(&xs, &ys, |x, y| matrices.crossing.fits(x, y).into()),
            grid(&xs, &ys, |x, y| matrices.product(x, y)),
            grid(&xs, &monomials, |x, exponents| Matrices::left_factor(x, exponents)),
            grid(&monomials, &ys, |exponents, y| matrices.right_factor(exponents, y)),
        ];
        let blocks = ["M", "M′", "L", "R"].into_iter().zip(self.blocks).zip(&entries);
        let mut items: Vec<_> = blocks
            .map(|((name, (corner, size)), entries)| {
                Item::new(name, corner, heat_map(entries, size)).fact("data-matrix", name)
            })
            .collect();
        let sign = |block: usize, text: &str| {
            let (corner, size) = self.blocks[block];
            Shape::text(corner + point(-12.0, size.y / 2.0), text, 20.0, Ink::Text)
        };
        items.push(Item::fixed("signs", vec![sign(2, "="), sign(3, "×")]));
        items.extend(self.captions(ranks));
        Scene { size: self.size, items }.thinned()
    }

    /// Each matrix's name, with as much about it as fits above it.
    fn captions(&self, ranks: Option<Ranks>) -> Vec<Item> {
        let rank = |rank: Option<Option<u64>>| match rank {
            Some(Some(rank)) => format!("*rank {}*", compact(rank as f64)),
            Some(None) => "too large to rank".to_owned(),
            None => String::new(),
        };
        let captions = [
            ("M", "1 if they fit", rank(ranks.map(|ranks| ranks.fitting))),
            ("M′", "the product", rank(ranks.map(|ranks| ranks.product))),
            ("L", "", format!("*{} wide*", compact(self.matrices.monomials as f64))),
            ("R", "", String::new()),
        ];
        let caption =
            |((name, meaning, fact), (corner, size)): ((_, &str, String), (Point, Point))| {
                let about =
                    Vec::from_iter([meaning, &fact].into_iter().filter(|part| !part.is_empty()));
                let texts = [about.join(", "), fact.clone()].map(|about| match about.as_str() {
                    "" => format!("${name}$"),
                    about => format!("${name}$: {about}"),
                });
                let lines = texts.iter().map(|text| Line::new(&Sentence::marked_up(text)));
                // L is thin, and R beside it has only its letter, so L's words may reach over R.
                let room =
                    size.x + if name == "L" { 0.4 * self.blocks[3].1.x } else { 0.0 } + GAP - 8.0;
                let line = lines.into_iter().find(|line| line.width(CAPTION_SIZE) <= room);
                let line =
                    line.unwrap_or_else(|| Line::new(&Sentence::marked_up(&format!("${name}$"))));
                let half = line.width(CAPTION_SIZE) / 2.0;
                let x = (corner.x + size.x / 2.0).max(corner.x + half - GAP / 2.0 + 4.0);
                let at = point(
                    x.min(self.size.x - half - 1.0).max(half + 1.0),
                    corner.y - CAPTION / 2.0,
                );
                let shapes = line.shapes(at, CAPTION_SIZE, Ink::Text, Anchor::Middle);
                Item::fixed(format!("name of {name}"), shapes).fact("data-caption", name)
            };
        captions.into_iter().zip(self.blocks).map(caption).collect()
    }

    /// Outlines a cell, its row of L and its column of R.
    pub fn marks(&self, (row, column): Cell) -> Item {
        let shares = self.rows.share_of(row).zip(self.columns.share_of(column));
        let shapes = shares.into_iter().flat_map(|(down, across)| {
            let whole = (0.0, 1.0);
            let parts = [(down, across), (down, across), (down, whole), (whole, across)];
            parts.into_iter().zip(self.blocks).flat_map(|((down, across), (corner, size))| {
                let start = corner + point(across.0 * size.x - 1.5, down.0 * size.y - 1.5);
                let outline = Shape::rounded_box(
                    start,
                    point(across.1 * size.x + 3.0, down.1 * size.y + 3.0),
                    2.0,
                );
                [outline.clone().outlined(Ink::Paper, 4.0), outline.outlined(Ink::Text, 2.0)]
            })
        });
        Item::fixed("marks", shapes.collect())
    }
}

fn grid<R, C>(rows: &[R], columns: &[C], entry: impl Fn(&R, &C) -> f64) -> Vec<Vec<f64>> {
    rows.iter().map(|row| columns.iter().map(|column| entry(row, column)).collect()).collect()
}

/// Zeros stay blank. Other cells are the darker the larger, in one ink for each sign.
fn heat_map(entries: &[Vec<f64>], size: Point) -> Vec<Shape> {
    let cell = point(size.x / entries[0].len() as f64, size.y / entries.len() as f64);
    let largest = entries.iter().flatten().fold(0.0f64, |largest, entry| largest.max(entry.abs()));
    let widest = entries.iter().flatten().map(|&entry| text_width(&minus(entry as i64), 1.0));
    let widest = if cell.y < LINE_HEIGHT { f64::MAX } else { widest.fold(0.0, f64::max) };
    let font = (cell.y / 1.25).min((cell.x - 4.0) / widest).min(15.0);
    let numbered = font >= SMALLEST_TEXT && largest < 1e6;
    let mut by_shade = Vec::new();
    let mut numbers = Vec::new();
    for (row, entries) in entries.iter().enumerate() {
        for (column, &entry) in entries.iter().enumerate() {
            let corner = point(column as f64 * cell.x, row as f64 * cell.y);
            if entry != 0.0 {
                let shade = (SHADES * entry.abs().ln() / largest.ln().max(1e-9)) as u8;
                by_shade.push(((entry < 0.0, if largest == 1.0 { 3 } else { shade }), corner));
            }
            if numbered {
                let text = minus(entry as i64);
                let ink = if entry == 0.0 { Ink::Muted } else { Ink::Text };

                numbers.push(Shape::text(corner + cell * 0.5, text, font, ink));
            }
        }
    }
    let strength = if numbered { 0.45 } else { 1.0 };
    let cells = group_by_key(by_shade).into_iter().map(|((negative, shade), corners)| {
        Shape::new(Form::Cells { corners, size: cell })
            .filled(if negative { Ink::Good } else { Ink::Accent })
            .faded(strength * (0.35 + 0.6 * f64::from(shade) / SHADES))
    });
    let frame = Shape::rounded_box(Point::default(), size, 0.0).outlined(Ink::Line, 1.0);
    cells.chain(numbers).chain([frame]).collect()
}
