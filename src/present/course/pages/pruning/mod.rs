//! Why a row can go, and how many are left.

mod bound;
mod further;
mod in_a_run;
mod one_vertex;
mod several;

use crate::present::course::page::{Page, page, pressed, slider};

pub const PAGES: &[Page] = &[
    page("line", "One edge rules out one color", &[slider("$y$", 1, 5, 3)], one_vertex::line)
        .asking("Is there a color for $y$ that clashes with both [1] and [2]?"),
    page(
        "parabola",
        "Two edges rule out two colors at most",
        &[slider("$y$", 1, 5, 2), slider("$z$", 1, 5, 3)],
        one_vertex::parabola,
    )
    .asking("Can $y$ and $z$ make [1], [2] and [3] all clash?"),
    page(
        "combination",
        "Three products fix the fourth",
        &[pressed(1), pressed(3)],
        one_vertex::combination,
    ),
    page("multiply-out", "Multiply out", &[], one_vertex::columns),
    page("matrix", "Four numbers say all about a row", &[pressed(3), pressed(2)], several::columns),
    page(
        "products",
        "Combine rows, and their products follow",
        &[pressed(2), pressed(1)],
        several::combination,
    )
    .asking("Can $c$ and $d$ let [1 3] fit, while both others clash?"),
    page("prism", "The same on the prism", &[pressed(2), pressed(1), pressed(3)], several::prism),
    page("columns", "No more rows than columns", &[pressed(2), pressed(2)], bound::columns),
    page(
        "doubling",
        "Each edge doubles them at most",
        &[pressed(1), pressed(1), pressed(1), pressed(2)],
        bound::doubling,
    )
    .asking("How must four edges lie, to give $L$ the most columns?"),
    page("matrices", "All products at once", &[pressed(0)], further::matrices),
    page(
        "elimination",
        "Elimination finds the combinations",
        &[slider("Row", 1, 6, 2)],
        further::elimination,
    ),
    page("two-sided", "Count from the right side", &[], further::two_sided),
    page("multipliers", "Find the multipliers", &[], one_vertex::multipliers),
    page("later", "Still safe, many vertices later", &[], in_a_run::later),
    page("nothing", "When nothing is pruned", &[slider("Colors", 2, 5, 3)], in_a_run::nothing),
];
