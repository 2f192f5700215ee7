//! Why no algorithm is likely to be much faster.

mod chains;
mod consequence;
mod gadgets;

use crate::present::course::page::{Page, page, pressed, slider};

pub const PAGES: &[Page] = &[
    page("A formula", &[pressed(1), pressed(0)], gadgets::formula),
    page("A variable as a line", &[pressed(1)], gadgets::one_variable),
    page("A clause as a graph", &[pressed(0), pressed(0), pressed(0)], gadgets::one_clause),
    page("The whole formula", &[pressed(1), pressed(0)], gadgets::two_clauses),
    page("One edge for each variable", &[slider("Cells done", 4, 8, 6)], consequence::staircase),
    page("Lists are just edges", &[pressed(0), pressed(0), pressed(0)], chains::lists),
    page("The chains cost a constant", &[], chains::cost).extra(),
    page("Each variable doubles the table", &[slider("Variables", 1, 4, 2)], consequence::doubling),
    page("A conjecture sets the limit", &[], consequence::conjecture),
];
