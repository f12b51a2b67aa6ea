//! The project's own commands.

mod conformance;
mod new_family;
mod promises;
mod release;
mod workspace;

use std::{ffi::OsString, process::ExitCode};

use anyhow::{Context, Result};
use clap::Parser;

use workspace::Workspace;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about = "The project's own commands")]
enum Task {
    /// Check every built-in family against the laws and against independent references
    Conformance(conformance::Options),
    /// Run the benchmark, which takes the arguments that follow
    #[command(disable_help_flag = true)]
    Bench {
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<OsString>,
    },
    /// Before a release: compare the API with the last one, and run the pinned tests in 32 bits
    Promises(promises::Options),
    /// Unpack the last release from git, as the benchmark does before it builds
    UnpackRelease,
    /// Write a plugin crate that holds a small working family
    NewFamily {
        /// The objects, in lower case with hyphens, such as young-tableaux
        name: String,
    },
}

fn main() -> ExitCode {
    let workspace = Workspace::locate();
    let outcome = match Task::parse() {
        Task::Conformance(options) => conformance::run(&workspace, &options),
        Task::Bench { arguments } => bench(&workspace, &arguments),
        Task::Promises(options) => {
            promises::check(&workspace, &options).map(|()| ExitCode::SUCCESS)
        }
        Task::UnpackRelease => release::unpack(&workspace).map(|_| ExitCode::SUCCESS),
        Task::NewFamily { name } => new_family::run(&workspace, &name).map(|()| ExitCode::SUCCESS),
    };
    outcome.unwrap_or_else(|error| {
        eprintln!("error: {error:#}");
        ExitCode::FAILURE
    })
}

/// The benchmark is a workspace of its own, so that its peers stay out of this one.
fn bench(workspace: &Workspace, arguments: &[OsString]) -> Result<ExitCode> {
    release::unpack(workspace)?;
    let mut cargo = workspace.cargo();
    cargo.args(["run", "--release", "--manifest-path", "xtask/bench/Cargo.toml", "--"]);
    let status = cargo.args(arguments).status().context("cannot run cargo")?;
    let code = status.code().and_then(|code| u8::try_from(code).ok());
    Ok(code.map_or(ExitCode::FAILURE, ExitCode::from))
}
