//! Where the table's rows and columns stand. Only whole ones are shown.

use super::names::Names;
use crate::Vertex;
use crate::graph::plane::{Point, point};
use crate::graph::words::{compact, grouped, minus};
use crate::present::explain::{Columns, Combination};
use crate::present::scene::{LINE_HEIGHT, SMALLEST_TEXT, text_width};
use crate::present::story::{Frame, Moment, Status};
use num_bigint::BigInt;
use std::ops::Range;

pub const ROW_HEIGHT: f64 = 32.0;
const LEFT: f64 = 8.0;
/// At the right, for "kept" and "pruned".
pub(super) const STATUS_WIDTH: f64 = 70.0;
pub(super) const ENTRY_SIZE: f64 = 13.5;
/// The width of a dot in a heading.
pub(super) const HEADING_DOT: f64 = 21.0;
const MOST_ENTRIES: usize = 32;
/// The share of the table's width by which a column may grow, when all of them fit.
const MOST_STRETCH: f64 = 0.065;
const NARROWEST_PITCH: f64 = 23.0;
const WIDEST_PITCH: f64 = 200.0;
/// Of columns that are headed x₁, x₂, …
const KEYED_PITCH: f64 = 30.0;

/// A column of L that is in view.
pub(super) struct Entries {
    pub heading: String,
    /// Its right edge.
    pub end: f64,
    pub width: f64,
}

/// The measurements of the table at one step, in a view of one size.
pub struct Grid {
    pub size: Point,
    rows: usize,
    pub(super) header: f64,
    /// Holds the elimination's remainder.
    pub(super) footer: f64,
    /// At the very foot, for saying what is out of view.
    pub(super) tally: f64,
    pub(super) vertices: Vec<Vertex>,
    pub(super) pitch: f64,
    pub(super) names: Names,
    pub(super) columns: Columns,
    pub(super) entries: Vec<Entries>,
    /// Whether the rows are those that `reduce` judges by L.
    is_judged: bool,
    /// Rows that stay in view once the table has scrolled past them, the most needed first.
    pinned: Vec<usize>,
    /// How many rows stand in for the pinned pruned row.
    stand_ins: usize,
}

impl Grid {
    pub fn new(moment: Moment, size: Point) -> Self {
        let (problem, frame) = (&moment.trace.problem, moment.frame());
        let graph = problem.layout().graph();
        let vertices = if frame == Frame::Witness { Vec::new() } else { moment.columns(0) };
        let labels = vertices.iter().map(|&vertex| text_width(graph.label(vertex), SMALLEST_TEXT));
        let wanted = labels.fold(21.0, f64::max) + 4.0;
        let room = size.x - LEFT - STATUS_WIDTH;
        let is_judged = matches!(frame, Frame::Candidates(..) | Frame::Kept(_))
            && problem.pruning().eliminates()
            && !vertices.is_empty();
        let for_each = |share: f64| share * room / vertices.len().max(1) as f64;
        let most = for_each(if is_judged { 0.55 } else { 1.0 }).max(for_each(1.0).min(25.0));
        let pitch = wanted.min(most).clamp(NARROWEST_PITCH, WIDEST_PITCH);
        let columns = Columns::new(problem, &moment.tables().cut);
        let needs_key = is_judged && columns.needs_key(graph);
        let names = Names::new(graph, &vertices, wanted <= pitch + 2.0, needs_key, size);
        let pitch = if let Names::Keyed(_) = names { pitch.min(KEYED_PITCH) } else { pitch };
        let mut grid = Self {
            size,
            rows: moment.row_count(),
            header: match frame {
                Frame::Witness => 0.0,
                _ => 28.0 + LINE_HEIGHT * names.lines_above() as f64,
            },
            footer: 0.0,
            tally: 0.0,
            vertices,
            pitch,
            names,
            columns,
            entries: Vec::new(),
            is_judged,
            pinned: Vec::new(),
            stand_ins: 0,
        };
        if is_judged {
            grid.fit_entries(moment);
        }
        let shows_remainder = moment.current_row().is_some() && !problem.pruning().renames();
        if shows_remainder && !grid.entries.is_empty() && size.y > 8.0 * ROW_HEIGHT {
            grid.footer = ROW_HEIGHT;
        }
        if !grid.is_whole() {
            grid.tally = LINE_HEIGHT + 2.0;
        }
        grid
    }

    /// Keeps a pruned row in view together with the rows that stand in for it.
    pub fn pinning(self, moment: Moment, combination: Option<&Combination>) -> Self {
        let pruned = moment.current_row().filter(|&row| moment.status(row) == Status::Pruned);
        let Some((row, combination)) = pruned.zip(combination) else { return self };
        let kept = &moment.tables().kept;
        let stand_ins = combination.terms.iter().map(|term| kept[term.kept] as usize);
        let pinned = [row].into_iter().chain(stand_ins).take(self.rows_in_view()).collect();
        Self { pinned, stand_ins: combination.terms.len(), ..self }
    }

    /// As many columns as fit, each as wide as its widest entry can be.
    fn fit_entries(&mut self, moment: Moment) {
        let (graph, colors) = (moment.layout().graph(), moment.trace.problem.colors());
        let start = LEFT + self.chips_width() + 2.0;
        let mut spare = self.size.x - STATUS_WIDTH - start;
        let highest = vec![colors.max(2); self.vertices.len()];
        let largest_product = -BigInt::from(colors - 1).pow(moment.tables().cut.size() as u32);
        for column in 0..self.columns.count().min(MOST_ENTRIES) {
            let heading = self.columns.heading(graph, column);
            let (above, longest) = match self.columns.coloring(column) {
                Some(dots) => (HEADING_DOT * dots.len() as f64, minus(&largest_product)),
                None => (
                    text_width(&heading, ENTRY_SIZE),
                    self.columns.entry(&highest, column).to_string(),
                ),
            };
            let width = above.max(text_width(&longest, ENTRY_SIZE)).max(17.5) + 5.0;
            if width > spare {
                break;
            }
            spare -= width;
            self.entries.push(Entries { heading, end: 0.0, width });
        }
        let extra = (spare / self.entries.len().max(1) as f64).min(MOST_STRETCH * self.size.x);
        let mut end = start;
        for entries in &mut self.entries {
            entries.width += extra;
            end += entries.width;
            entries.end = end;
        }
    }

    fn chips_width(&self) -> f64 {
        self.vertices.len() as f64 * self.pitch
    }

    fn chips_in_view(&self) -> usize {
        (((self.size.x - LEFT - STATUS_WIDTH + 0.01) / self.pitch) as usize)
            .min(self.vertices.len())
    }

    fn rows_in_view(&self) -> usize {
        (((self.size.y - self.header - self.footer - self.tally) / ROW_HEIGHT) as usize).max(1)
    }

    /// How far the table can scroll each way.
    pub fn most_scroll(&self) -> Point {
        let columns = self.vertices.len() - self.chips_in_view();
        point(
            columns as f64 * self.pitch,
            self.rows.saturating_sub(self.rows_in_view()) as f64 * ROW_HEIGHT,
        )
    }

    /// The scroll nearest to `scroll` that shows a row, and the one after it.
    pub fn following(&self, scroll: f64, row: usize) -> f64 {
        let top = row as f64 * ROW_HEIGHT;
        let least = top + (2.0 - self.rows_in_view() as f64) * ROW_HEIGHT;
        scroll.max(least).min(top).clamp(0.0, self.most_scroll().y)
    }

    /// The rows that the scroll alone would show.
    fn window(&self, scroll: f64) -> Range<usize> {
        let first = (scroll.min(self.most_scroll().y) / ROW_HEIGHT).round() as usize;
        first..(first + self.rows_in_view()).min(self.rows)
    }

    /// From the top. A pinned row above the window takes the place of the window's first.
    pub fn visible_rows(&self, scroll: f64) -> Vec<usize> {
        let window = self.window(scroll);
        let pinned = self.pinned.iter().copied().filter(|&row| row < window.end);
        let others = window.clone().rev().filter(|row| !self.pinned.contains(row));
        let mut rows: Vec<_> = pinned.chain(others).take(window.len()).collect();
        rows.sort_unstable();
        rows
    }

    /// How many places from the top a row stands, or would stand if it were in view.
    pub(super) fn place_of(&self, row: usize, scroll: f64) -> f64 {
        if self.pinned.is_empty() {
            return row as f64 - self.window(scroll).start as f64;
        }
        self.visible_rows(scroll).partition_point(|&above| above < row) as f64
    }

    pub fn row_under(&self, y: f64, scroll: f64) -> Option<usize> {
        let place = ((y - self.header) / ROW_HEIGHT) as usize;
        self.visible_rows(scroll).get(place).copied().filter(|_| y >= self.header)
    }

    /// The column of L at this distance from the left.
    pub fn column_under(&self, x: f64) -> Option<usize> {
        // Entries stand at the right of their columns, so a little of the next one counts too.
        let is_under =
            |entries: &Entries| (entries.end - entries.width..entries.end).contains(&(x - 4.0));
        let entry = self.entries.iter().position(is_under);
        entry.or((x > self.size.x - STATUS_WIDTH).then_some(self.entries.len()))
    }

    /// The columns of L in view. The coefficients count as one more.
    pub fn entry_columns(&self) -> usize {
        self.entries.len()
    }

    /// Whether every row and column is in view.
    pub fn is_whole(&self) -> bool {
        self.out_of_view(Point::default()).is_empty()
    }

    /// A few words each on the rows, the vertices and the columns of L, if some are not shown.
    pub(super) fn out_of_view(&self, scroll: Point) -> Vec<String> {
        let (rows, all_columns) = (self.window(scroll.y), self.columns.count());
        let is_unbroken = rows.clone().eq(self.visible_rows(scroll.y));
        let [first, last, all] =
            [rows.start + 1, rows.end, self.rows].map(|row| grouped(row as u64));
        let all_named =
            if all_columns == usize::MAX { "many".to_owned() } else { compact(all_columns as f64) };
        let pinned_stand_ins = self.pinned.len().saturating_sub(1);
        let notes = [
            (pinned_stand_ins < self.stand_ins)
                .then(|| format!("{pinned_stand_ins} of {} terms", self.stand_ins)),
            (rows.len() < self.rows).then(|| match is_unbroken {
                true => format!("rows {first}–{last} of {all}"),
                false => format!("{} of {all} rows", rows.len()),
            }),
            (self.chips_in_view() < self.vertices.len())
                .then(|| format!("{} of {} vertices", self.chips_in_view(), self.vertices.len())),
            (self.is_judged && self.entries.len() < all_columns)
                .then(|| format!("{} of {all_named} columns", self.entries.len())),
        ];
        notes.into_iter().flatten().collect()
    }

    pub(super) fn chip_radius(&self) -> f64 {
        (self.pitch / 2.0 - 0.75).min(11.5)
    }

    /// The columns in view out of `count`, each with its x.
    pub(super) fn chip_columns(
        &self,
        count: usize,
        scroll: f64,
    ) -> impl Iterator<Item = (usize, f64)> {
        let (pitch, end) = (self.pitch, self.size.x - STATUS_WIDTH + 0.01);
        let first = (scroll / pitch).round() as usize;
        let placed = (first..count)
            .map(move |column| (column, LEFT + ((column - first) as f64 + 0.5) * pitch));
        placed.take_while(move |&(_, x)| x + pitch / 2.0 <= end)
    }

    pub(super) fn content_end(&self) -> f64 {
        let end = self.entries.last().map_or(LEFT + self.chips_width(), |entries| entries.end);
        end.min(self.size.x - STATUS_WIDTH)
    }
}
