//! The checkout that the commands work in.

use std::{env, fs, path::PathBuf, process::Command};

use anyhow::{Context, Result, ensure};

/// Every other crate under `crates/` is a plugin.
const NOT_PLUGINS: [&str; 7] = [
    "combirank",
    "combirank-cli",
    "combirank-conformance",
    "combirank-core",
    "combirank-derive",
    "combirank-math",
    "combirank-python",
];

pub(crate) struct Workspace {
    pub(crate) root: PathBuf,
}

impl Workspace {
    pub(crate) fn locate() -> Self {
        // What cargo says now comes first, in case the checkout has moved since the build.
        let xtask = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
        let mut root = PathBuf::from(xtask);
        root.pop();
        Self { root }
    }

    pub(crate) fn cargo(&self) -> Command {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo.current_dir(&self.root);
        cargo
    }

    /// The names of the plugin crates, in order.
    pub(crate) fn plugins(&self) -> Result<Vec<String>> {
        let crates = self.root.join("crates");
        let mut plugins = Vec::new();
        for entry in
            fs::read_dir(&crates).with_context(|| format!("cannot list {}", crates.display()))?
        {
            let entry = entry?;
            let name = entry.file_name().to_string_lossy().into_owned();
            if entry.path().join("Cargo.toml").exists() && !NOT_PLUGINS.contains(&&*name) {
                plugins.push(name);
            }
        }
        plugins.sort();
        Ok(plugins)
    }
}

pub(crate) fn run_to_success(command: &mut Command) -> Result<()> {
    let status = command.status().with_context(|| format!("cannot run {command:?}"))?;
    ensure!(status.success(), "{command:?} failed");
    Ok(())
}
