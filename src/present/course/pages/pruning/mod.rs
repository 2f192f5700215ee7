//! Why a row can go, and how many are left.

mod bound;
mod further;
mod one_vertex;
mod several;

use crate::present::course::page::{Page, page, pressed, slider};

pub const PAGES: &[Page] = &[
    page("One edge rules out one color", &[slider("$y$", 1, 5, 3)], one_vertex::line),
    page(
        "Two edges rule out two colors at most",
        &[slider("$y$", 1, 5, 2), slider("$z$", 1, 5, 3)],
        one_vertex::parabola,
    ),
    page("Three products fix the fourth", &[pressed(1), pressed(3)], one_vertex::combination),
    page("Multiply out", &[], one_vertex::columns),
    page("Four numbers say all about a row", &[pressed(3), pressed(2)], several::columns),
    page(
        "Combine rows, and their products follow",
        &[pressed(2), pressed(1)],
        several::combination,
    ),
    page("The same on the prism", &[pressed(2), pressed(1), pressed(3)], several::prism),
    page("No more rows than columns", &[pressed(2), pressed(2)], bound::columns),
    page(
        "Each edge doubles them at most",
        &[pressed(1), pressed(1), pressed(1), pressed(2)],
        bound::doubling,
    ),
    page("All products at once", &[pressed(0)], further::matrices).extra(),
    page("Elimination finds the combinations", &[slider("Row", 1, 6, 2)], further::elimination)
        .extra(),
    page("Count from the right side", &[], further::two_sided).extra(),
];
