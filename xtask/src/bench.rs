//! The benchmarks: native ones from `bench/`, and the browser's from `tests/browser/tools/`.

use crate::shell::{line, run};
use crate::{install, tools};
use anyhow::Result;

const IN_BROWSER: [&str; 6] = ["wasm", "tasks", "opening", "drag", "maps", "parts"];

/// All of them, if none is named.
pub fn run_named(names: &[String]) -> Result<()> {
    let is_wanted = |name: &str| names.is_empty() || names.iter().any(|wanted| wanted == name);
    run(&mut line("cargo build --locked --release"))?;
    if names.is_empty() || names.iter().any(|name| !IN_BROWSER.contains(&name.as_str())) {
        if cfg!(unix) && which::which("c++").is_err() {
            install::debian_packages("a C++ compiler, for CaDiCaL", "g++")?;
        }
        let native = names.iter().filter(|name| !IN_BROWSER.contains(&name.as_str()));
        run(line("cargo run --locked --release --package chromacut-bench --features peer --")
            .args(native))?;
    }
    for name in IN_BROWSER.into_iter().filter(|name| is_wanted(name)) {
        tools::run_against_app(&format!("bench-{name}"))?;
    }
    Ok(())
}
