//! `chromacut layout`.

use crate::answers::{how_good, print_json};
use crate::arguments::TimeLimit;
use crate::supervisor::Supervisor;
use chromacut::{Layout, Solver, api};
use std::io::{self, Write};

pub fn print(
    given: &Layout,
    limit: &TimeLimit,
    json: bool,
    out: &mut impl Write,
) -> io::Result<()> {
    let answer =
        Supervisor::new(limit.seconds).search(Solver::new(), |solver| api::layout(given, solver));
    if json {
        return print_json(&answer, out);
    }
    writeln!(out, "cutwidth {}, {}", answer.cutwidth, how_good(answer.stopped, answer.optimal))?;
    answer.order.iter().try_for_each(|label| writeln!(out, "{label}"))
}
