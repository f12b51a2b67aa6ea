//! The checkout that the benchmark runs in, and the programs that it calls there.

use anyhow::{Context, Result, ensure};
use std::{
    env,
    path::PathBuf,
    process::{Command, Stdio},
};

/// A path from the root of the repository.
pub fn path(relative: &str) -> PathBuf {
    // What cargo says now comes first, in case the checkout has moved since the build.
    let bench = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    let mut root = PathBuf::from(bench);
    root.pop();
    root.pop();
    root.join(relative)
}

/// Runs `command` to a successful end, and returns what it printed.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output();
    let output = output.with_context(|| format!("cannot start {command:?}"))?;
    ensure!(output.status.success(), "{command:?} failed: {}", output.status);
    Ok(String::from_utf8(output.stdout)?.trim().to_owned())
}
