//! The `chromacut` command.

// The printing macros panic when their stream is full or closed.
#![deny(clippy::print_stdout, clippy::print_stderr)]

mod answers;
mod arguments;
mod by_parts;
mod chromatic;
mod convert;
mod critical;
mod export;
mod failure;
mod from_cnf;
mod info;
mod input;
mod interrupt;
mod layout;
mod output;
mod paint;
mod posed;
mod progress;
mod solve;
mod stderr;
mod supervisor;
mod sweep;
mod trace;
mod unanswered;
mod wording;

use arguments::{Arguments, Command};
use clap::Parser;
use failure::Failure;
use std::io::{BufWriter, ErrorKind, Write};
use std::process::ExitCode;

fn main() -> ExitCode {
    chromacut::internal::random::enlist_this_thread();
    interrupt::listen();
    let status = match run(&Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        // The reader has all it wants, as in `chromacut trace ... | head`.
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(failure) => {
            stderr::write(format_args!("error: {failure}\n"));
            ExitCode::from(failure.exit_status())
        }
    };
    interrupt::pass_on();
    status
}

/// What was printed before a failure goes out too, as `out` is dropped.
fn run(arguments: &Arguments) -> Result<(), Failure> {
    let out = &mut BufWriter::new(std::io::stdout().lock());
    let json = arguments.json;
    match &arguments.command {
        Command::Info(source) => info::print(&input::load(source)?, json, out)?,
        Command::Solve { run, error_bound } => solve::print(run, *error_bound, json, out)?,
        Command::Trace(run) if run.tree.is_some() => by_parts::print_trace(run, json, out)?,
        Command::Part(run) => by_parts::print_part(run, json, out)?,
        Command::Trace(run) => trace::print(run, json, out)?,
        Command::Sweep(options) => sweep::print(options, json, out)?,
        Command::Export(options) => export::write(options, out)?,
        Command::Chromatic { search, balance } => chromatic::print(search, *balance, json, out)?,
        Command::Critical { search, colors, lists } => {
            let opened = input::load_with_lists(&search.source, lists.as_deref())?;
            critical::print(&opened, *colors, search, json, out)?
        }
        Command::FromCnf(options) => from_cnf::print(options, json, out)?,
        Command::Convert { run, kind } => convert::print(run, *kind, out)?,
        Command::Layout { source, limit, tree: true } => {
            by_parts::print_tree(input::load(source)?.document.layout(), limit, json, out)?
        }
        Command::Layout { source, limit, tree: false } => {
            layout::print(input::load(source)?.document.layout(), limit, json, out)?
        }
    }
    Ok(out.flush()?)
}
