//! The names over the table's columns of colors, and the key to x₁, x₂, … where L's headings use them.

use crate::graph::plane::{Point, point};
use crate::present::explain::variable;
use crate::present::scene::{
    Anchor, Ink, LINE_HEIGHT, SMALLEST_TEXT, Shape, fitted_label, text_width,
};
use crate::{Graph, Vertex};

const MARGIN: f64 = 8.0;
/// The key takes at most this share of the table's height.
const KEY_SHARE: f64 = 0.2;
/// A name in the key is cut to the first of these widths with which the whole key fits.
const NAME_WIDTHS: [f64; 4] = [280.0, 150.0, 100.0, 64.0];

pub enum Names {
    Plain,
    /// Names too long to stand side by side take turns on two lines.
    Staggered,
    /// Each name has its variable under it.
    OverVariables,
    /// The variables alone head the columns, under these lines of a key.
    Keyed(Vec<String>),
}

impl Names {
    pub fn new(
        graph: &Graph,
        vertices: &[Vertex],
        fit: bool,
        needs_key: bool,
        size: Point,
    ) -> Self {
        match (fit, needs_key) {
            (true, false) => Self::Plain,
            (true, true) => Self::OverVariables,
            (false, false) => Self::Staggered,
            (false, true) => Self::Keyed(key(graph, vertices, size)),
        }
    }

    /// How many lines they need above that of L's headings.
    pub fn lines_above(&self) -> usize {
        match self {
            Self::Plain => 0,
            Self::Staggered | Self::OverVariables => 1,
            Self::Keyed(lines) => lines.len(),
        }
    }

    /// `columns` are those in view, each with its x. `end` is the right end of the line of headings.
    pub fn shapes(
        &self,
        graph: &Graph,
        vertices: &[Vertex],
        columns: &[(usize, f64)],
        pitch: f64,
        end: Point,
    ) -> Vec<Shape> {
        let line = |above: usize| end.y - LINE_HEIGHT * above as f64;
        let text = |at, text: &str| Shape::text(at, text, SMALLEST_TEXT, Ink::Text).bold();
        let name = |column: usize, room| fitted_label(graph, vertices[column], SMALLEST_TEXT, room);
        let mut shapes = Vec::new();
        for (index, &(column, x)) in columns.iter().enumerate() {
            let own = |above| text(point(x, line(above)), &name(column, pitch - 2.0));
            let variable = || text(point(x, line(0)), &variable(column));
            match self {
                Self::Plain => shapes.push(own(0)),
                Self::OverVariables => shapes.extend([own(1), variable().filled(Ink::Muted)]),
                Self::Keyed(_) => shapes.push(variable()),
                Self::Staggered => {
                    // The last is raised, since the columns of L begin beside it.
                    let from_last = columns.len() - 1 - index;
                    let left = if index < 2 { 2.0 } else { x - pitch + 2.5 };
                    let right = if from_last == 0 { end.x - 2.0 } else { x + pitch - 2.5 };
                    let name = name(column, right - left);
                    let half = text_width(&name, SMALLEST_TEXT) / 2.0;
                    let x = x.min(right - half).max(left + half);
                    shapes.push(text(point(x, line(1 - from_last % 2)), &name));
                }
            }
        }
        if let Self::Keyed(lines) = self {
            for (above, words) in (1..).zip(lines.iter().rev()) {
                let at = point(MARGIN, line(above) - 3.0);
                shapes
                    .push(Shape::text(at, words, SMALLEST_TEXT, Ink::Text).anchored(Anchor::Start));
            }
        }
        shapes
    }
}

/// Lines such as "x₁ = Algebra, x₂ = Biology". Where they run out, the last ends in an ellipsis.
fn key(graph: &Graph, vertices: &[Vertex], size: Point) -> Vec<String> {
    let most_lines = ((KEY_SHARE * size.y / LINE_HEIGHT) as usize).max(1);
    let room = size.x - 2.0 * MARGIN - text_width(", …", SMALLEST_TEXT);
    let wrapped = |widest: f64| {
        let mut lines: Vec<String> = Vec::new();
        for (column, &vertex) in vertices.iter().enumerate() {
            let name = fitted_label(graph, vertex, SMALLEST_TEXT, widest.min(room - 40.0));
            let entry = format!("{} = {name}", variable(column));
            match lines.last().map(|line| format!("{line}, {entry}")) {
                Some(longer) if text_width(&longer, SMALLEST_TEXT) <= room => {
                    lines.pop();
                    lines.push(longer);
                }
                _ if lines.len() == most_lines => return Err(lines),
                _ => lines.push(entry),
            }
        }
        Ok(lines)
    };
    let [wider @ .., narrowest] = NAME_WIDTHS;
    let fitting = wider.into_iter().find_map(|widest| wrapped(widest).ok());
    fitting.map_or_else(|| wrapped(narrowest), Ok).unwrap_or_else(|mut lines| {
        lines[most_lines - 1] += ", …";
        lines
    })
}
