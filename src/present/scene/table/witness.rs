//! After a "yes": the chain of rows that the coloring was read from.

use super::TableView;
use crate::graph::plane::point;
use crate::graph::words::grouped;
use crate::present::scene::{Anchor, Ink, Item, Shape, fitted_label, text_width};

impl TableView<'_> {
    /// The row that was extended on the way to one cut, and the color that extended it.
    pub(super) fn witness_row(&self, index: usize) -> Item {
        let (trace, last) = (self.moment.trace, self.moment.cut());
        let (cut, candidate) = trace.ancestry(last, 0).nth(index).unwrap_or_default();
        let (graph, tables) = (self.moment.layout().graph(), trace.at(cut));
        let place = tables.kept_index(candidate).unwrap_or_default() as u64 + 1;
        let place = format!("row {} of {}", grouped(place), grouped(tables.kept.len() as u64));
        let end = self.grid.size.x - 12.0;
        let mut shapes = vec![
            self.band(index, None, None),
            Shape::text(point(12.0, 0.0), format!("cut {cut}"), 13.0, Ink::Muted)
                .anchored(Anchor::Start),
        ];
        // In a narrow table the colors matter more than the place.
        let place = if end - text_width(&place, 13.0) < 215.0 { String::new() } else { place };
        shapes.push(Shape::text(point(end, 0.0), &place, 13.0, Ink::Muted).anchored(Anchor::End));
        let (columns, colors) = (self.moment.columns(index), self.moment.row(index));
        let mut x = 30.0 + text_width(&format!("cut {last}"), 13.0);
        // The new vertex's name may take the whole line, and the others make way for it.
        let room = (end - text_width(&place, 13.0) - x - 56.0).max(72.0);
        for (position, (&vertex, &color)) in columns.iter().zip(&colors).rev().enumerate() {
            let label = fitted_label(graph, vertex, 14.0, room);
            let width = text_width(&label, 14.0) + 30.0;
            if position > 0 && x + width + 24.0 > end - text_width(&place, 13.0) {
                shapes.push(
                    Shape::text(point(x - 4.0, 0.0), "…", 14.0, Ink::Muted).anchored(Anchor::Start),
                );
                break;
            }
            let name = Shape::text(point(x + width - 28.0, 0.0), label, 14.0, Ink::Text)
                .anchored(Anchor::End);
            shapes.push(if position == 0 { name.bold() } else { name });
            shapes.extend(Shape::chip(
                point(x + width - 12.0, 0.0),
                if position == 0 { 11.5 } else { 9.5 },
                color,
            ));
            x += width + 8.0;
            let next = columns.iter().rev().nth(1).filter(|_| position == 0);
            let needed = |&next: &_| text_width(graph.label(next), 14.0).min(room) + 98.0;
            if next.is_some_and(|next| x + needed(next) <= end - text_width(&place, 13.0)) {
                shapes.push(Shape::text(point(x + 18.0, 0.0), "from", 13.0, Ink::Muted));
                x += 44.0;
            }
        }
        Item::new(self.key(index), self.row_origin(index), shapes).fact("data-witness", cut)
    }
}
