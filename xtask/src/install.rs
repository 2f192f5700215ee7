//! Finds or installs what the build needs besides Rust itself.

use crate::shell::{announce, command, line, output, root, run, target_dir};
use anyhow::{Context, Result, bail};
use std::fs;
use std::path::PathBuf;

const YEW_FMT_VERSION: &str = "0.6.3";

/// Installs Debian packages, or fails with the command for the user to run.
pub fn debian_packages(purpose: &str, packages: &str) -> Result<()> {
    if which::which("apt-get").is_err() {
        bail!("this needs {purpose}: install it, then run the command again");
    }
    let install = format!("apt-get install -y --no-install-recommends {packages}");
    if output(&mut line("id -u")).as_deref() != Some("0") {
        bail!(
            "this needs {purpose}. Install it with:\n\n  sudo sh -c 'apt-get update && {install}'"
        );
    }
    announce(&format!("Installing {purpose}: {packages}"));
    run(&mut line("apt-get update"))?;
    run(line(&install).env("DEBIAN_FRONTEND", "noninteractive"))
}

pub fn npm_packages() -> Result<()> {
    npm_packages_in(".")
}

pub fn npm_packages_in(folder: &str) -> Result<()> {
    if which::which("npm").is_err() {
        debian_packages("Node.js 20 or later with npm", "nodejs npm")?;
    }
    let version = output(&mut line("node --version")).unwrap_or_default();
    let major = version.trim_start_matches('v').split('.').next().unwrap_or_default();
    if major.parse().unwrap_or(0) < 20 {
        bail!("this needs Node.js 20 or later, and found {version:?}: install it from nodejs.org");
    }
    let project = root().join(folder);
    let lock = fs::read(project.join("package-lock.json"))?;
    let installed_lock = project.join("node_modules/.installed-lock");
    if fs::read(&installed_lock).is_ok_and(|installed| installed == lock) {
        return Ok(());
    }
    announce(&format!("Installing the npm packages into {folder}/node_modules/"));
    // Our own `prepare` script is this very build.
    run(line("npm ci --ignore-scripts --include=dev --no-audit --no-fund").current_dir(project))?;
    Ok(fs::write(installed_lock, lock)?)
}

pub fn rust_linters() -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if output(command("cargo").args([subcommand, "--version"])).is_none() {
            run(line("rustup component add").arg(component))?;
        }
    }
    Ok(())
}

/// The formatter for `html!`, installed under `target/` so that nothing of the user's is replaced.
pub fn yew_fmt() -> Result<PathBuf> {
    let folder = target_dir().join(format!("yew-fmt-{YEW_FMT_VERSION}"));
    let program = folder.join(format!("bin/yew-fmt{}", std::env::consts::EXE_SUFFIX));
    if !program.exists() {
        announce("Installing yew-fmt");
        let mut install = line("cargo install yew-fmt --locked --debug --quiet --version");
        run(install.arg(YEW_FMT_VERSION).arg("--root").arg(folder))?;
    }
    Ok(program)
}

pub fn chromium() -> Result<PathBuf> {
    let names = [
        "chromium",
        "chromium-browser",
        "google-chrome",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    ];
    browser("CHROMIUM", &names)
}

pub fn firefox() -> Result<PathBuf> {
    let names = [
        "firefox-esr",
        "firefox",
        "/Applications/Firefox.app/Contents/MacOS/firefox",
        r"C:\Program Files\Mozilla Firefox\firefox.exe",
    ];
    browser("FIREFOX", &names)
}

/// The one that the variable names, else an installed one, else Debian's package of the first name.
fn browser(variable: &str, names: &[&str]) -> Result<PathBuf> {
    if let Some(path) = std::env::var_os(variable) {
        return Ok(path.into());
    }
    let find = || names.iter().find_map(|name| which::which(name).ok());
    if find().is_none() {
        debian_packages(&format!("{} (or its path in {variable})", names[0]), names[0])?;
    }
    find().with_context(|| format!("{} is not on PATH: put its path in {variable}", names[0]))
}
