//! Exports the README's picture.

use crate::shell::{line, run};
use anyhow::Result;

const PICTURE: &str = "example:islands-16-2 --colors 5 --order optimize --view drawing";
const RANGE: &str = "--from 4 --to 8 --stride phase";

pub fn export() -> Result<()> {
    run(&mut line(&format!(
        "cargo run --locked -- export {PICTURE} {RANGE} --output docs/pruning.gif"
    )))
}
