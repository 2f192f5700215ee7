//! Exports the README's picture.

use crate::shell::{line, run};
use anyhow::Result;

const PICTURE: &str = "example:islands-16-2 --colors 5 --view drawing";
const RANGE: &str = "--from 2 --to 6 --stride phase";

pub fn export() -> Result<()> {
    run(&mut line(&format!(
        "cargo run --locked -- export {PICTURE} {RANGE} --output docs/pruning.gif"
    )))
}
