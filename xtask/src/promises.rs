//! The two promises, checked before a release: programs keep compiling, and stored ranks and seeds
//! keep their meaning, even where a `usize` has 32 bits.

use std::{fs, path::PathBuf};

use anyhow::{Context, Result};
use clap::Args;

use crate::{
    release,
    workspace::{Workspace, run_to_success},
};

#[derive(Args)]
pub(crate) struct Options {
    /// The 32-bit target, which this machine must be able to run
    #[arg(long, default_value = "i686-unknown-linux-gnu")]
    target: String,
    /// The compiler for that target, if the usual one lacks it
    #[arg(long)]
    rustc: Option<PathBuf>,
}

pub(crate) fn check(workspace: &Workspace, options: &Options) -> Result<()> {
    same_api(workspace).context("the API check, which needs cargo-semver-checks, did not pass")?;
    same_orders(workspace, options).with_context(|| {
        format!("the tests, which need Rust and a linker for {}, did not pass", options.target)
    })?;
    println!("Both promises hold.");
    Ok(())
}

fn same_api(workspace: &Workspace) -> Result<()> {
    let mut cargo = workspace.cargo();
    cargo.args(["semver-checks", "--all-features", "--release-type", "minor"]);
    cargo.args(["--baseline-rev", release::COMMIT]);
    for released in fs::read_dir(release::unpack(workspace)?.join("crates"))? {
        let released = released?;
        if released.path().join("src/lib.rs").exists() {
            cargo.arg("--package").arg(released.file_name());
        }
    }
    run_to_success(&mut cargo)
}

fn same_orders(workspace: &Workspace, options: &Options) -> Result<()> {
    let mut cargo = workspace.cargo();
    cargo.args(["test", "--package", "combirank", "--target", &options.target]);
    cargo.args(["--test", "pinned_*", "--test", "generic", "--test", "restricted"]);
    // Another compiler would rebuild whatever it shared with the usual one.
    cargo.args(["--target-dir", "target/32-bit"]);
    run_to_success(cargo.envs(options.rustc.iter().map(|rustc| ("RUSTC", rustc))))
}
