//! Where the table's rows and columns stand.

use crate::graph::plane::{Point, point};
use crate::present::explain::Columns;
use crate::present::scene::text_width;
use crate::present::story::{Frame, Moment};
use crate::{Pruning, Vertex};
use std::ops::Range;

pub const ROW_HEIGHT: f64 = 32.0;
const LEFT: f64 = 12.0;
/// At the right, for "kept" and "pruned".
const STATUS_WIDTH: f64 = 72.0;
const ENTRY_SIZE: f64 = 14.0;
/// The width of a dot in a heading.
pub(super) const HEADING_DOT: f64 = 21.0;
const MOST_ENTRIES: usize = 32;

/// The measurements of the table at one step, in a view of one size.
pub struct Grid {
    pub size: Point,
    rows: usize,
    pub(super) header: f64,
    /// Holds the elimination's remainder.
    pub(super) footer: f64,
    pub(super) vertices: Vec<Vertex>,
    pitch: f64,
    /// Labels too long to stand over a chip rise at an angle.
    pub(super) slanted: bool,
    pub(super) columns: Columns,
    /// Of as many columns of L as fit.
    pub(super) headings: Vec<String>,
    entry_width: f64,
}

impl Grid {
    pub fn new(moment: Moment, size: Point) -> Self {
        let (problem, frame) = (&moment.trace.problem, moment.frame());
        let graph = problem.layout().graph();
        let vertices = if frame == Frame::Witness { Vec::new() } else { moment.columns(0) };
        let widest = vertices.iter().map(|&v| text_width(graph.label(v), 13.0)).fold(0.0, f64::max);
        let slanted = widest > 34.0;
        let room = size.x - LEFT - STATUS_WIDTH;
        let wanted = if slanted { 25.0 } else { (widest + 4.0).max(25.0) };
        let mut grid = Self {
            size,
            rows: moment.row_count(),
            header: if frame == Frame::Witness {
                0.0
            } else if slanted {
                62.0
            } else {
                32.0
            },
            footer: 0.0,
            pitch: (room / vertices.len().max(1) as f64).clamp(19.0, wanted),
            vertices,
            slanted,
            columns: Columns::new(problem, &moment.tables().cut),
            headings: Vec::new(),
            entry_width: 0.0,
        };
        let is_judged = matches!(frame, Frame::Candidates(..) | Frame::Kept(_));
        if is_judged && problem.pruning() != Pruning::Naive && !grid.vertices.is_empty() {
            grid.fit_entries(moment, room - grid.chips_width() - 8.0);
        }
        if moment.current_row().is_some() && !grid.headings.is_empty() && size.y > 6.0 * ROW_HEIGHT
        {
            grid.footer = ROW_HEIGHT + 4.0;
        }
        grid
    }

    fn fit_entries(&mut self, moment: Moment, room: f64) {
        let (graph, count) = (moment.layout().graph(), self.columns.count());
        // A little squeezing is better than leaving out the last of a few short columns.
        if count <= 9
            && self.columns.coloring(0).is_none()
            && room / count as f64 >= 22.0
            && moment.trace.problem.colors() <= 6
        {
            self.headings = (0..count).map(|column| self.columns.heading(graph, column)).collect();
            self.entry_width = (room / count as f64).min(42.0);
            return;
        }
        // No entry is longer than that of the highest color everywhere.
        let highest = vec![moment.trace.problem.colors().max(2); self.vertices.len()];
        let mut widest = 0.0f64;
        for column in 0..self.columns.count().min(MOST_ENTRIES) {
            let heading = self.columns.heading(graph, column);
            let entry = self.columns.entry(&highest, column).to_string();
            let dots =
                self.columns.coloring(column).map(|colors| HEADING_DOT * colors.len() as f64);
            let width =
                dots.unwrap_or(text_width(&heading, 13.5)).max(text_width(&entry, ENTRY_SIZE))
                    + 7.0;
            let ellipsis = if column + 1 < self.columns.count() { 18.0 } else { 0.0 };
            if (column + 1) as f64 * widest.max(width).max(26.0) + ellipsis > room {
                break;
            }
            widest = widest.max(width).max(26.0);
            self.headings.push(heading);
        }
        let spread = (room - 18.0) / self.headings.len().max(1) as f64;
        self.entry_width = widest.max(spread.min(42.0));
    }

    fn chips_width(&self) -> f64 {
        self.vertices.len() as f64 * self.pitch
    }

    /// The height in which rows show.
    fn window(&self) -> f64 {
        (self.size.y - self.header - self.footer).max(ROW_HEIGHT)
    }

    /// How far the table can scroll each way.
    pub fn most_scroll(&self) -> Point {
        let across = LEFT + self.chips_width() + STATUS_WIDTH - self.size.x;
        point(
            if across > 0.5 { across } else { 0.0 },
            (self.rows as f64 * ROW_HEIGHT - self.window()).max(0.0),
        )
    }

    /// The scroll nearest to `scroll` that shows a row, and the one after it.
    pub fn following(&self, scroll: f64, row: usize) -> f64 {
        let top = row as f64 * ROW_HEIGHT;
        scroll.max(top + 2.0 * ROW_HEIGHT - self.window()).min(top).clamp(0.0, self.most_scroll().y)
    }

    pub fn visible_rows(&self, scroll: f64) -> Range<usize> {
        let end = ((scroll + self.window()) / ROW_HEIGHT).ceil() as usize;
        (scroll / ROW_HEIGHT) as usize..end.min(self.rows)
    }

    pub fn row_under(&self, y: f64, scroll: f64) -> Option<usize> {
        let row = ((y - self.header + scroll) / ROW_HEIGHT) as usize;
        ((0.0..self.window()).contains(&(y - self.header)) && row < self.rows).then_some(row)
    }

    /// The column of L at this distance from the left.
    pub fn column_under(&self, x: f64) -> Option<usize> {
        // Entries stand at the right of their columns, so a little of the next one counts too.
        let entry =
            self.entry_xs().position(|end| (end - self.entry_width..end).contains(&(x - 6.0)));
        entry.or((x > self.size.x - STATUS_WIDTH).then_some(self.headings.len()))
    }

    /// The columns of L in view. The coefficients count as one more.
    pub fn entry_columns(&self) -> usize {
        self.headings.len()
    }

    pub(super) fn chip_radius(&self) -> f64 {
        (self.pitch / 2.0 - 0.75).min(11.5)
    }

    pub(super) fn label_size(&self, label: &str) -> f64 {
        ((self.pitch - 2.0) / text_width(label, 1.0)).min(14.5)
    }

    pub(super) fn entry_size(&self, text: &str) -> f64 {
        ((self.entry_width - 4.0) / text_width(text, 1.0)).min(ENTRY_SIZE)
    }

    /// The columns in view out of `count`, each with its x.
    pub(super) fn chip_columns(
        &self,
        count: usize,
        scroll: f64,
    ) -> impl Iterator<Item = (usize, f64)> {
        let (pitch, end) = (self.pitch, self.size.x - STATUS_WIDTH);
        let columns = (scroll / pitch) as usize..count;
        columns
            .map(move |column| (column, LEFT + (column as f64 + 0.5) * pitch - scroll))
            .take_while(move |&(_, x)| x < end)
    }

    /// The right edges of the columns of L.
    pub(super) fn entry_xs(&self) -> impl Iterator<Item = f64> {
        let first = LEFT + self.chips_width() + 8.0;
        (1..=self.headings.len()).map(move |count| first + count as f64 * self.entry_width)
    }

    pub(super) fn ellipsis_x(&self) -> Option<f64> {
        self.entry_xs()
            .last()
            .filter(|_| self.headings.len() < self.columns.count())
            .map(|x| x + 20.0)
    }

    pub(super) fn content_end(&self) -> f64 {
        self.entry_xs().last().unwrap_or(LEFT + self.chips_width()).min(self.size.x - STATUS_WIDTH)
    }
}
