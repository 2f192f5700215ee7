//! Why no algorithm is likely to be much faster.

mod chains;
mod consequence;
mod gadgets;

use crate::present::course::page::{Page, page, pressed, slider};

pub const PAGES: &[Page] = &[
    page("formula", "A formula", &[pressed(1), pressed(0)], gadgets::formula)
        .asking("Which values make both clauses hold?"),
    page("variable", "A variable as a line", &[pressed(1)], gadgets::one_variable)
        .asking("How is the line colored if $x$ is false?"),
    page(
        "clause",
        "A clause as a graph",
        &[pressed(0), pressed(0), pressed(0)],
        gadgets::one_clause,
    )
    .asking("When does the path have a coloring?"),
    page("whole", "The whole formula", &[pressed(1), pressed(0)], gadgets::two_clauses)
        .asking("Which values leave no clash?"),
    page(
        "cutwidth",
        "One edge for each variable",
        &[slider("Cells done", 4, 8, 6)],
        consequence::staircase,
    ),
    page("lists", "Lists are just edges", &[pressed(0), pressed(0), pressed(0)], chains::lists),
    page("chains", "The chains cost a constant", &[], chains::cost),
    page(
        "doubling",
        "Each variable doubles the table",
        &[slider("Variables", 1, 4, 2)],
        consequence::doubling,
    ),
    page("conjecture", "A conjecture sets the limit", &[], consequence::conjecture),
    page("stuck", "A path that is stuck", &[pressed(0)], gadgets::stuck_path)
        .asking("What changes if $r$ may also take a third color?"),
];
