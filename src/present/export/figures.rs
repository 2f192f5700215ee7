//! The picture in each panel of a poster.

use super::page::{HEADING_HEIGHT, Slot};
use crate::graph::plane::{Point, point};
use crate::graph::words::listing;
use crate::present::explain::Combination;
use crate::present::explain::small_sums::SmallSums;
use crate::present::label::short_label;
use crate::present::panel::Panel;
use crate::present::scene::sums::{self, SumsView};
use crate::present::scene::table::{Grid, TableView};
use crate::present::scene::{
    Anchor, Ink, Item, SMALLEST_TEXT, Scene, Shape, fitted, merge, text_width, why,
};
use crate::present::step::Step;
use crate::present::story::{Frame, Moment, Notation, Run, Sight};
use crate::present::view::{Framing, Subject, View, part};

const HEADING_SIZE: f64 = 15.0;
/// For the three numbers of a part.
const NUMBERS_HEIGHT: f64 = 112.0;

/// Of the width, for a view's key.
const KEY_SHARE: f64 = 0.3;

/// One step, and all that its panels are drawn from.
pub struct Figures<'a> {
    pub view: View,
    pub subject: Subject<'a>,
    pub combination: Option<&'a Combination>,
}

impl Figures<'_> {
    /// The scenes of a panel of this size, each with its corner.
    pub fn scenes(&self, panel: Panel, size: Point) -> Vec<(Point, Scene)> {
        let slot = Slot { corner: Point::default(), size };
        let scene = match (panel, self.subject.sight()) {
            (Panel::Layout, _) => return self.stage(self.view, slot),
            (Panel::Graph, _) => return self.stage(self.view.counterpart(), slot),
            (Panel::Why, Sight::Sums(moment)) => why::of_sums(moment, size),
            (Panel::Why, sight) => {
                let reason =
                    sight.moment().map(|moment| why::of_rows(moment, self.combination, size));
                reason.unwrap_or(Scene { size, items: Vec::new() })
            }
            (Panel::Table, _) => return self.table(slot),
            (Panel::Narration | Panel::Controls, _) => return Vec::new(),
        };
        vec![(Point::default(), scene)]
    }

    /// A view's scene, and its key if it has one.
    fn stage(&self, view: View, slot: Slot) -> Vec<(Point, Scene)> {
        let scene = |Slot { corner, size }| {
            (corner, (view.entry().scene)(&self.subject, &Framing::whole(size)))
        };
        let (left, right) = slot.split_across((1.0 - KEY_SHARE) * slot.size.x);
        match view.entry().key.map(|key| key(&self.subject, right.size)) {
            Some(key) if !key.items.is_empty() => vec![scene(left), (right.corner, key)],
            _ => vec![scene(slot)],
        }
    }

    fn table(&self, slot: Slot) -> Vec<(Point, Scene)> {
        let (top, Slot { corner, size }) = slot.split_down(HEADING_HEIGHT);
        let ((title, detail), table) = match self.subject.sight() {
            Sight::Rows(moment) => (moment.heading(), self.rows(moment, size)),
            Sight::Merge(merge) => return vec![(slot.corner, merge::scene(merge, slot.size))],
            Sight::Part(moment) => {
                let (above, below) = slot.split_down(NUMBERS_HEIGHT);
                let numbers = part::numbers(self.subject.document, moment.run, above.size);
                let rows = moment.on_line().map(|moment| self.rows(moment, below.size));
                return vec![(above.corner, numbers), (below.corner, rows.unwrap_or_default())];
            }
            Sight::Sums(moment) => {
                let (small, numbers) = (SmallSums::at(moment), sums::prefers_numbers(moment));
                let (small, notation) = (small.as_ref(), Notation::Plain);
                let view = SumsView {
                    moment,
                    small,
                    numbers,
                    notation,
                    opened: None,
                    size,
                    scrolls: false,
                };
                (moment.heading(), Scene { size, ..view.scene() })
            }
        };
        vec![(top.corner, heading(&title, &detail, top.size)), (corner, table)]
    }

    fn rows(&self, moment: Moment, size: Point) -> Scene {
        let combination = self.combination;
        let grid = &Grid::new(moment, size).pinning(moment, combination);
        let down = moment.current_row().map_or(0.0, |row| grid.following(0.0, row));
        // A new vertex is the last column.
        let across =
            if matches!(moment.frame(), Frame::Extended(_)) { grid.most_scroll().x } else { 0.0 };
        let scroll = point(across, down);
        let view = TableView {
            moment,
            grid,
            scroll,
            combination,
            pointed: None,
            challenge: None,
            arriving: true,
        };
        let mut scene = view.scene();
        scene.items.iter_mut().for_each(|item| name_row(moment, item));
        scene
    }
}

/// How much larger a panel is drawn at these steps, when it has a page of this size to itself.
pub fn zoom_alone(panel: Panel, size: Point, run: &Run, steps: &[Step]) -> f64 {
    let shows_whole_tables = |&zoom: &f64| {
        let room = size * (1.0 / zoom) - point(0.0, HEADING_HEIGHT);
        steps.iter().all(|&step| match run.at(step) {
            // The first table has an outlook under its one row.
            Sight::Rows(moment) => moment.cut() > 0 && Grid::new(moment, room).is_whole(),
            _ => false,
        })
    };
    match (panel, run.problem().layout().order().len()) {
        (Panel::Why, _) => 2.1,
        (Panel::Graph | Panel::Layout, ..=14) => 1.45,
        (Panel::Table, _) => {
            [2.4, 2.1, 1.8, 1.5].into_iter().find(shows_whole_tables).unwrap_or(1.2)
        }
        _ => 1.0,
    }
}

/// Names a row by what it holds, which stays the same while its place and its status change.
fn name_row(moment: Moment, item: &mut Item) {
    let Some(row) = item.known("data-row").and_then(|row| row.parse().ok()) else { return };
    item.hint = Some(moment.describe_row(row));
    if let Some(colors) = item.known("data-colors") {
        let label = |vertex| short_label(moment.layout().graph(), vertex, 12);
        item.key = match colors {
            "" => "row of no vertex".to_owned(),
            _ => format!("row {colors} of {}", listing(moment.columns(row).into_iter().map(label))),
        };
    }
}

/// A title on the left, and on the right a detail, if that leaves the title room.
pub fn heading(title: &str, detail: &str, size: Point) -> Scene {
    const LEAST_FOR_TITLE: f64 = 260.0;
    let (width, y) = (size.x - 16.0, size.y / 2.0);
    let beside_detail = width - text_width(detail, SMALLEST_TEXT) - 10.0;
    let has_detail = beside_detail >= text_width(title, HEADING_SIZE).min(LEAST_FOR_TITLE);
    let title = fitted(title, HEADING_SIZE, if has_detail { beside_detail } else { width });
    let title = Shape::text(point(8.0, y), title, HEADING_SIZE, Ink::Text).bold();
    let detail = Shape::text(point(size.x - 8.0, y), detail, SMALLEST_TEXT, Ink::Muted);
    let mut items = vec![Item::fixed("title", vec![title.anchored(Anchor::Start)])];
    items.extend(has_detail.then(|| Item::fixed("detail", vec![detail.anchored(Anchor::End)])));
    Scene { size, items }
}
