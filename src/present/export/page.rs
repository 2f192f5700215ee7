//! Where the chosen panels stand on a 16:9 page.

use crate::graph::plane::{Point, point};
use crate::present::panel::Panel;
use crate::present::scene::prose::LEADING;

pub const SIZE: Point = point(1040.0, 585.0);
/// A page is laid out small and then enlarged, so that a scene's smallest text is 2.8% of its
/// height. From the back of a room, nothing smaller can be read.
pub const ENLARGEMENT: f64 = 1.27;
pub const SMALL: Point = point(SIZE.x / ENLARGEMENT, SIZE.y / ENLARGEMENT);
/// 4% of the height.
pub const NARRATION_SIZE: f64 = 18.5;
/// Leaves room for a typeface that is wider than the one that it is measured in.
pub const NARRATION_WIDTH: f64 = 0.93 * SMALL.x;
pub const HEADING_HEIGHT: f64 = 26.0;
const MARGIN: f64 = 10.0;
const GAP: f64 = 14.0;
const TABLE_SHARE: f64 = 0.44;

/// A part of the page.
#[derive(Clone, Copy)]
pub struct Slot {
    pub corner: Point,
    pub size: Point,
}

impl Slot {
    /// The left part, which is this wide, and the rest after a gap.
    pub fn split_across(self, width: f64) -> (Self, Self) {
        let rest = point(width + GAP, 0.0);
        (Self { size: point(width, self.size.y), ..self }, self.without(rest))
    }

    /// The upper part, which is this high, and the rest.
    pub fn split_down(self, height: f64) -> (Self, Self) {
        (Self { size: point(self.size.x, height), ..self }, self.without(point(0.0, height)))
    }

    fn without(self, taken: Point) -> Self {
        Self { corner: self.corner + taken, size: self.size - taken }
    }
}

/// One for all the steps of a range, so that nothing jumps from slide to slide.
pub struct Page {
    /// For the graph's name. A panel of a run that is alone has the page to itself.
    pub title: Option<Slot>,
    pub figures: Vec<(Panel, Slot)>,
    pub narration: Option<Slot>,
}

impl Page {
    pub fn new(panels: &[Panel], narration_lines: usize, is_titled: bool) -> Self {
        let shown = |all: &[Panel]| {
            Vec::from_iter(all.iter().copied().filter(|panel| panels.contains(panel)))
        };
        let left = shown(&[Panel::Layout, Panel::Graph, Panel::Why]);
        let has_table = panels.contains(&Panel::Table);
        let margins = point(MARGIN, MARGIN / 2.0);
        let mut rest = Slot { corner: margins, size: SMALL - margins * 2.0 };
        let mut page = Self { title: None, figures: Vec::new(), narration: None };
        if panels.contains(&Panel::Narration) {
            let height = LEADING * NARRATION_SIZE * narration_lines as f64 + MARGIN;
            let (above, below) = rest.split_down(rest.size.y - height);
            page.narration = Some(if left.is_empty() && !has_table { rest } else { below });
            rest = above;
        }
        if has_table && left.is_empty() {
            page.figures.push((Panel::Table, rest));
        } else if has_table {
            let (others, table) = rest.split_across((1.0 - TABLE_SHARE) * rest.size.x - GAP);
            page.figures.push((Panel::Table, table));
            rest = others;
        }
        if left.len() + usize::from(has_table) > 1 || (is_titled && !left.is_empty()) {
            let (title, below) = rest.split_down(HEADING_HEIGHT);
            (page.title, rest) = (Some(title), below);
        }
        page.figures.splice(0..0, shared(&left, rest, has_table));
        page
    }
}

/// The layout is above the other two, which stand side by side unless they are in a narrow column.
fn shared(panels: &[Panel], slot: Slot, is_narrow: bool) -> Vec<(Panel, Slot)> {
    let (first, others) = match panels {
        [] => return Vec::new(),
        [only] => return vec![(*only, slot)],
        [first, others @ ..] => (*first, others),
    };
    let (own, rest) = match first {
        Panel::Layout => slot.split_down(0.54 * slot.size.y),
        _ if is_narrow => slot.split_down(0.5 * slot.size.y),
        _ => slot.split_across(0.38 * slot.size.x),
    };
    [vec![(first, own)], shared(others, rest, false)].concat()
}
