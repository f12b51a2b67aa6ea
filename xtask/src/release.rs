//! The last release, unpacked from git for the benchmark to race against.

use std::{fs, process::Command};

use anyhow::{Context, Result, ensure};

use crate::workspace::Workspace;

const VERSION: &str = "0.1.0";
const COMMIT: &str = "9d889d9";
/// Where `xtask/bench/Cargo.toml` looks for it.
const PLACE: &str = "target/last-release";

pub(crate) fn unpack(workspace: &Workspace) -> Result<()> {
    let place = workspace.root.join(PLACE);
    // It is written last, so an unpacking that was cut short is done again.
    let stamp = place.join(COMMIT);
    if stamp.exists() {
        return Ok(());
    }
    if place.exists() {
        fs::remove_dir_all(&place)?;
    }
    fs::create_dir_all(&place)?;
    let run = |command: &mut Command| {
        let status = command.status().with_context(|| format!("cannot run {command:?}"))?;
        ensure!(status.success(), "{command:?} failed; it needs a clone with its whole history");
        Ok(())
    };
    let archive = place.join("release.tar");
    run(Command::new("git")
        .current_dir(&workspace.root)
        .args(["archive", COMMIT, "-o"])
        .arg(&archive))?;
    run(Command::new("tar").current_dir(&place).arg("-xf").arg(&archive))?;

    // One lock file cannot hold two crates from paths with the same name and version.
    let manifest = place.join("Cargo.toml");
    let version = format!("version = \"{VERSION}");
    let text = fs::read_to_string(&manifest)?.replace(&version, &format!("{version}-released"));
    fs::write(manifest, text)?;
    Ok(fs::write(stamp, "")?)
}
