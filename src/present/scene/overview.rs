//! Under a line that is too long for its view: the size of every cut, and the part that is in view.

use super::ruler::Ruler;
use super::{Ink, Item, Segment, Shape};
use crate::graph::plane::point;

/// `cut_sizes` are those of the cuts 0 to n.
pub fn overview(ruler: &Ruler, cut_sizes: &[usize], cut: Option<usize>) -> Item {
    let (top, foot) = (ruler.floor + 2.0, ruler.size.y - 2.0);
    let x = |gap: f64| ruler.size.x * gap / (cut_sizes.len() - 1) as f64;
    let widest = cut_sizes.iter().copied().max().unwrap_or(0).max(1) as f64;
    // No more strokes than there are pixels for.
    let together = (3.0 * cut_sizes.len() as f64 / ruler.size.x).ceil() as usize;
    let stroke = |(index, sizes): (usize, &[usize])| {
        let height = (foot - top - 4.0) * sizes.iter().copied().max().unwrap_or(0) as f64 / widest;
        let at = point(x((index * together) as f64), foot - 2.0);
        Segment::Line(at, at - point(0.0, height))
    };
    let strokes = cut_sizes.chunks(together.max(1)).enumerate().map(stroke).collect();
    let [left, right] = [0.0, ruler.size.x]
        .map(|edge| x((edge - ruler.gap_x(0)) / ruler.slot).clamp(1.0, ruler.size.x - 1.0));
    let window =
        Shape::rounded_box(point(left, top), point((right - left).max(3.0), foot - top), 3.0);
    let mut shapes = vec![
        window.clone().filled(Ink::Wash),
        Shape::path(strokes, Ink::Line, 1.6),
        window.outlined(Ink::Accent, 1.5),
    ];
    shapes.extend(
        cut.map(|cut| x(cut as f64))
            .map(|x| Shape::line(point(x, top), point(x, foot), Ink::Accent, 3.0)),
    );
    let item =
        Item::fixed("overview", shapes).fact("data-overview", format!("{left:.0} {right:.0}"));
    item.hinted("The whole line: how many edges cross each cut, and the part that is in view")
}
