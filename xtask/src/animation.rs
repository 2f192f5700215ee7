//! Exports the README's picture.

use crate::shell::{line, run, target_dir};
use anyhow::Result;
use std::fs;

const PRISM: &str = "a b\nb c\nc a\nd e\ne f\nf d\na d\nb e\nc f\n";
const RANGE: &str = "--colors 4 --from 2 --to 3-row10 --stride row";

pub fn export() -> Result<()> {
    let graph = target_dir().join("prism.txt");
    fs::write(&graph, PRISM)?;
    run(line(&format!("cargo run --locked -- export {RANGE} --output docs/pruning.gif")).arg(graph))
}
