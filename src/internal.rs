//! The seam: all that the app, the command and the tests take from the library besides its public API.
//! None of it is stable. Each item says why the public API does not serve.

/// The page must never block, so its worker runs work in slices. The public calls run to their end.
pub use crate::solve::pace;
/// A seed must be drawn before the run, to go into the link or the document.
pub use crate::solve::seed::fresh_seed;
/// The command's drawing is no call of a `Solver`, and yet obeys the same limits.
pub use crate::solve::termination::Termination;

/// The generator lists the families with their sizes, and an example has a drawing and a title.
pub use crate::graph::examples;

pub mod reading {
    /// The app takes smaller files than the command, and draws only smaller ones still.
    pub use crate::formats::Limits;
    /// A link's edges and the board's text keep labels exactly as they are typed.
    pub use crate::formats::edge_list::{read_link, read_typed, typed_text};
    /// A map is downloaded in the format that it came in.
    #[cfg(feature = "present")]
    pub use crate::formats::map::own_file;
    /// The dialog of a file's readings shows how it was read.
    pub use crate::formats::{FormatInfo, NameInfo, TableInfo};
    /// A file is unpacked once, and then shown, or read in several ways.
    pub use crate::formats::{Unpacked, decode, unpack};
    /// Files that hold no graph, but something for a graph that is open: bags and color lists.
    pub use crate::formats::{bags, lists};
    /// The menu of downloads and `convert --as` list the formats that can be written, and say
    /// what another program will not get back.
    pub use crate::formats::{caveat, writers};
}

pub mod portfolio {
    /// The same for `balanced`.
    pub use crate::solve::balance::balance;
    /// The forms of `color` and `chromatic_number` that run in slices, with what they take and give.
    pub use crate::solve::chromatic::{Decision, Resources, decide, narrow};
    /// The same for the search for bags with small tables.
    pub use crate::solve::order::edges::cheapest as cheapest_bags;
    /// The same for the order search, which the app also runs for the smallest tables.
    pub use crate::solve::order::{Effort, Found, Objective, search as search_order};
}

pub mod dp {
    /// The app chooses a run that will finish, where a caller of the library names one.
    pub use crate::solve::best_run::{
        LONG_TRIAL, Watched, alternative, best_run, leaner, need_in_bytes,
    };
    /// The Why panel and its game draw a cut's edges, with colors that are not yet chosen.
    pub use crate::solve::dp::crossing::{Crossing, UNCOLORED};
    /// The app warns of a table that will not fit, before the run.
    pub use crate::solve::dp::forecast::{Need, Overflow, need};
    /// The chart's naive sizes are a job of their own.
    pub use crate::solve::dp::naive_count::{CELLS_TO_COUNT, CELLS_TO_DRAW, count_naive};
    /// The worker streams a run to the page in packed tables, which `api::trace` would copy.
    pub use crate::solve::dp::{CutTables, Table};
    /// A run as a value, which the page compares with the one on show and sends to its worker.
    pub use crate::solve::task::{Randomized, Refusal, Task};
    /// They are recorded and counted in slices.
    pub use crate::solve::trace::{Outcome, Trace, count_kept, record};
}

pub mod parts {
    /// The app proposes several parts, where `api::part` takes the best.
    pub use crate::solve::part::proposals::good_parts;
}

pub mod random {
    /// A path decomposition is drawn and edited, where the public API has only orders.
    pub use crate::graph::decomposition::{Decomposition, Node};
    /// It sets up the threads of the whole process, which only a program may do.
    #[cfg(feature = "threads")]
    pub use crate::solve::random::enlist_this_thread;
    /// The app draws the plan's tables before they are computed.
    pub use crate::solve::random::{Axis, Basis, Form, Plan};
    /// The worker streams the first entries of each table, which `color` never keeps.
    pub use crate::solve::random::{
        RandomizedAnswer, RandomizedSolver, RoundEvent, Snapshot, USUAL_ERROR_BOUND,
    };
}

pub mod constructions {
    /// A dropped file may be a formula, and no graph.
    pub use crate::solve::constructions::is_dimacs_cnf;
    /// The map of a lower bound shows each gadget's role and place, which `from_cnf` leaves out.
    pub use crate::solve::constructions::{
        ConstructionError, Formula, Instance, PAPERS_FORMULA, Playground,
    };
}

/// For the tests and benchmarks alone, which check each method by itself.
pub mod testing {
    pub use crate::formats::read_text;
    pub use crate::solve::chromatic::sat::{Encoding, Outcome, Scope};
    pub use crate::solve::chromatic::{clique, critical, dp, greedy, local, mycielski, odd_cycle};
    pub use crate::solve::random::{Field, Polynomials, Ring, Sweep};
}
