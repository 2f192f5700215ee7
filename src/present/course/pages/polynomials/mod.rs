//! The randomized algorithm.

mod sums;
mod weights;

use crate::present::course::page::{Page, page, slider};

pub const PAGES: &[Page] = &[
    page("Add up all the products", &[], weights::plain_sum),
    page(
        "Weigh them",
        &[
            slider("$a$ [1]", 1, 9, 3),
            slider("$a$ [2]", 1, 9, 5),
            slider("$b$ [1]", 1, 9, 2),
            slider("$b$ [2]", 1, 9, 7),
        ],
        weights::weighted,
    ),
    page("Two sums in place of a table", &[], sums::two_sums),
    page("From one step to the next", &[], sums::next_step),
    page("An entry is a column of L, added up", &[], sums::entry),
    page("Or the other way round", &[slider("Edges done", 0, 4, 2)], sums::switching).extra(),
    page(
        "The paper's weights",
        &[
            slider("$a$ [1]", 1, 8, 1),
            slider("$a$ [2]", 1, 8, 3),
            slider("$b$ [1]", 1, 8, 4),
            slider("$b$ [2]", 1, 8, 2),
        ],
        weights::powers,
    )
    .extra(),
];
