//! Every set-up, build and check of the project: `cargo xtask --help`.

mod animation;
mod bench;
mod check;
mod dist;
mod format;
mod hosts;
mod install;
mod latex;
mod packages;
mod shell;
mod tools;
mod wasm;

use anyhow::Result;
use clap::Parser;
use wasm::Profile;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Build the app quickly and serve it on loopback
    Serve {
        /// The port to try first; a free one is taken if it is busy
        #[arg(long, default_value_t = 8080)]
        port: u16,
    },
    /// Write the static site to dist/, fully optimized
    Dist {
        /// Build as `serve` does: sooner, but larger and slower
        #[arg(long)]
        quick: bool,
    },
    /// Run every lint and test
    Test,
    /// Format the Rust, its markup, the scripts and the styles
    Fmt,
    /// Install the npm package and the crate in empty folders, and try them
    Packages,
    /// Build the examples with Slidev, Marp, pandoc, Quarto and Jupyter, and click through them
    Hosts {
        /// Only these, as the files of tests/hosts/ are named
        names: Vec<String>,
    },
    /// Compile the TikZ and Beamer exports with pdflatex
    Latex,
    /// Run the benchmarks
    Bench {
        /// Only these, as docs/performance.md names them
        names: Vec<String>,
    },
    /// Export the README's animation
    Animation,
}

fn main() -> Result<()> {
    match Task::parse() {
        Task::Serve { port } => {
            dist::build(Profile::Quick)?;
            shell::hand_over(shell::line("node npm/serve.js --port").arg(port.to_string()))
        }
        Task::Dist { quick: true } => dist::build(Profile::Quick),
        Task::Dist { quick: false } => dist::build(Profile::Full),
        Task::Test => check::everything(),
        Task::Fmt => format::write(),
        Task::Packages => packages::check(),
        Task::Hosts { names } => hosts::check(&names),
        Task::Latex => latex::check(),
        Task::Bench { names } => bench::run_named(&names),
        Task::Animation => animation::export(),
    }
}
