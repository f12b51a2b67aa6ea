//! What a run was made on, and with.

use crate::{checkout, python};
use anyhow::Result;
use itertools::Itertools;
use std::{env, fs, process::Command, thread};

pub fn describe() -> Result<String> {
    let cores = thread::available_parallelism()?;
    let rustc = checkout::output(Command::new("rustc").arg("--version"))?;
    let python = checkout::output(python::interpreter()?.arg("--version"))?;
    let manifest = include_str!("../../Cargo.toml").lines();
    let crates = manifest.filter_map(|line| {
        let (name, requirement) = line.split_once(" = ")?;
        Some((name, requirement.split('"').nth(1)?.strip_prefix('=')?))
    });
    let packages = python::REQUIREMENTS.lines().chain(python::OPTIONAL.lines());
    let packages = packages.filter_map(|line| line.split_once("=="));
    let versions = crates.chain(packages).map(|(name, version)| format!("{name} {version}"));
    Ok(format!(
        "Measured on {}, {cores} cores, {}, with {rustc} and {python}.\n\
         The peers: {}.",
        processor().unwrap_or(env::consts::ARCH.into()),
        env::consts::OS,
        versions.format(", "),
    ))
}

fn processor() -> Option<String> {
    let processors = fs::read_to_string("/proc/cpuinfo").ok()?;
    let line = processors.lines().find(|line| line.starts_with("model name"))?;
    Some(line.split_once(':')?.1.trim().to_owned())
}
