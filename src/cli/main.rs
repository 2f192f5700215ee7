//! The `chromacut` command.

mod answers;
mod arguments;
mod chromatic;
mod convert;
mod critical;
mod export;
mod failure;
mod from_cnf;
mod info;
mod input;
mod layout;
mod paint;
mod progress;
mod solve;
mod trace;

use arguments::{Arguments, Command, Order};
use clap::Parser;
use failure::Failure;
use std::io::{BufWriter, ErrorKind, Write};
use std::process::ExitCode;

fn main() -> ExitCode {
    chromacut::internal::solve::random::enlist_this_thread();
    match run(&Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        // The reader has all it wants, as in `chromacut trace ... | head`.
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(failure) => {
            eprintln!("error: {failure}");
            ExitCode::from(failure.exit_status())
        }
    }
}

fn run(arguments: &Arguments) -> Result<(), Failure> {
    let out = &mut BufWriter::new(std::io::stdout().lock());
    let json = arguments.json;
    match &arguments.command {
        Command::Info(source) => info::print(&input::load(source)?, json, out)?,
        &Command::Solve { ref run, error_bound, seconds } => {
            let settings = solve::Settings { usual_order: Order::Optimize, error_bound, seconds };
            solve::print(run, &settings, json, out)?
        }
        Command::Trace(run) => trace::print(input::question(run)?.document, json, out)?,
        Command::Export(options) => export::write(options, out)?,
        Command::Chromatic(search) => {
            chromatic::print(input::load(&search.source)?.document.graph(), search, json, out)?
        }
        Command::Critical { search, colors, lists } => {
            let opened = input::load_with_lists(&search.source, lists.as_deref())?;
            critical::print(&opened, *colors, search, json, out)?
        }
        Command::FromCnf(options) => from_cnf::print(options, json, out)?,
        Command::Convert { run, kind } => convert::print(run, *kind, out)?,
        Command::Layout(source) => {
            layout::print(input::load(source)?.document.layout(), json, out)?
        }
    }
    Ok(out.flush()?)
}
