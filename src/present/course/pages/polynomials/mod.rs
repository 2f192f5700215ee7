//! The randomized algorithm.

mod steps;
mod sums;
mod weights;

use crate::present::course::page::{Page, page, slider};

pub const PAGES: &[Page] = &[
    page("sum", "Add up all the products", &[], weights::plain_sum),
    page(
        "weights",
        "Weigh them",
        &[
            slider("$a$ [1]", 1, 9, 3),
            slider("$a$ [2]", 1, 9, 5),
            slider("$b$ [1]", 1, 9, 2),
            slider("$b$ [2]", 1, 9, 7),
        ],
        weights::weighted,
    )
    .asking("Are there weights that cancel?"),
    page("two-sums", "Two sums in place of a table", &[], sums::two_sums),
    page("edge", "One edge changes the table", &[], steps::edge),
    page("entry", "An entry is a column of L, added up", &[], sums::entry),
    page("square-root", "Switch half way", &[slider("Edges done", 0, 4, 2)], steps::square_root),
    page(
        "isolation",
        "The paper's weights",
        &[
            slider("$a$ [1]", 1, 8, 1),
            slider("$a$ [2]", 1, 8, 3),
            slider("$b$ [1]", 1, 8, 4),
            slider("$b$ [2]", 1, 8, 2),
        ],
        weights::powers,
    ),
    page("switch", "Put off choosing a color", &[], steps::switch),
    page("way-back", "From the sum to a coloring", &[], sums::way_back),
];
