//! Formats the sources, or checks that they are formatted.

use crate::install;
use crate::shell::{line, root, run};
use anyhow::Result;

const FOR_PRETTIER: &str =
    "npm www/js www/styles www/bundle.js tests/browser tests/hosts tests/packages";

pub fn write() -> Result<()> {
    run_formatters("", "--write")
}

pub fn check() -> Result<()> {
    run_formatters("--check", "--check")
}

fn run_formatters(rustfmt_flag: &str, prettier_flag: &str) -> Result<()> {
    install::rust_linters()?;
    install::npm_packages()?;
    run(&mut line(&format!("cargo fmt --all {rustfmt_flag}")))?;
    // yew-fmt runs rustfmt, and then formats the markup that rustfmt skips.
    // It reads its settings from the folder that it runs in.
    run(line(&format!("cargo fmt --package chromacut-www {rustfmt_flag}"))
        .current_dir(root().join("www"))
        .env("RUSTFMT", install::yew_fmt()?))?;
    run(&mut line(&format!("npx prettier --log-level warn {prettier_flag} {FOR_PRETTIER}")))
}
