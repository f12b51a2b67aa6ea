//! The last release, unpacked from git to be compared with.

use std::{fs, path::PathBuf, process::Command};

use anyhow::{Context, Result};

use crate::workspace::{Workspace, run_to_success};

const VERSION: &str = "0.1.0";
pub(crate) const COMMIT: &str = "9d889d9";
/// Where `xtask/bench/Cargo.toml` looks for it.
const PLACE: &str = "target/last-release";

/// Returns where it is.
pub(crate) fn unpack(workspace: &Workspace) -> Result<PathBuf> {
    let place = workspace.root.join(PLACE);
    // It is written last, so an unpacking that was cut short is done again.
    let stamp = place.join(COMMIT);
    if stamp.exists() {
        return Ok(place);
    }
    if place.exists() {
        fs::remove_dir_all(&place)?;
    }
    fs::create_dir_all(&place)?;
    let (mut git, archive) = (Command::new("git"), place.join("release.tar"));
    git.current_dir(&workspace.root).args(["archive", COMMIT, "-o"]).arg(&archive);
    run_to_success(&mut git).context("the last release needs a clone with its whole history")?;
    run_to_success(Command::new("tar").current_dir(&place).arg("-xf").arg(&archive))?;

    // One lock file cannot hold two crates from paths with the same name and version.
    let manifest = place.join("Cargo.toml");
    let version = format!("version = \"{VERSION}");
    let text = fs::read_to_string(&manifest)?.replace(&version, &format!("{version}-released"));
    fs::write(manifest, text)?;
    fs::write(stamp, "")?;
    Ok(place)
}
