//! Where a drawing's edges run, on a coarse grid, so that a name can be put where none does.

use super::Segment;
use crate::graph::plane::{Area, Point};

const CELL: f64 = 5.0;
/// Among more edges than this, no place is clear of them.
const MOST_WAYS: usize = 600;

#[derive(Clone, Default)]
pub struct Lines {
    columns: usize,
    /// Row by row, whether a line passes through each cell.
    is_crossed: Vec<bool>,
}

impl Lines {
    pub fn new(ways: &[Segment], size: Point) -> Self {
        if ways.len() > MOST_WAYS {
            return Self::default();
        }
        let [columns, rows] = [size.x, size.y].map(|side| (side / CELL) as usize + 1);
        let mut is_crossed = vec![false; columns * rows];
        for way in ways {
            let length = (way.at(1.0) - way.at(0.0)).length().min(4.0 * size.length());
            let steps = (1.2 * length / CELL).ceil();
            for at in (0..=steps as usize).map(|step| way.at(step as f64 / steps)) {
                if (0.0..size.x).contains(&at.x) && (0.0..size.y).contains(&at.y) {
                    is_crossed[(at.y / CELL) as usize * columns + (at.x / CELL) as usize] = true;
                }
            }
        }
        Self { columns, is_crossed }
    }

    /// How many of an area's cells a line passes through.
    pub fn within(&self, Area { center, size }: Area) -> usize {
        let cells = |center: f64, size: f64| {
            ((center - size / 2.0) / CELL) as usize..=((center + size / 2.0) / CELL) as usize
        };
        let in_row = |row| cells(center.x, size.x).map(move |column| row * self.columns + column);
        let cells = cells(center.y, size.y).flat_map(in_row);
        cells.filter(|&cell| self.is_crossed.get(cell) == Some(&true)).count()
    }
}
