//! The `combirank` command. `docs/command-line.md` is its manual.

mod args;
mod catalogue;
mod choice;
mod commands;
mod extent;
mod failure;
mod family;
mod flags;
mod input;
mod labels;
mod notation;
mod opening;
mod output;
mod parameters;
mod product;
mod shape;
mod style;
mod text;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::{
    args::{Cli, Command},
    failure::Failure,
    output::Output,
};

fn main() -> ExitCode {
    let mut output = Output::stdout();
    let outcome = run(&mut output);
    // The results before a bad line go out ahead of its message.
    match output.finish().and(outcome) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}

fn run(output: &mut Output) -> Result<(), Failure> {
    let command = match Cli::try_parse() {
        Ok(cli) => cli.command,
        Err(error) if error.use_stderr() => error.exit(),
        Err(help) => return help.print().map_err(Failure::from_write),
    };
    match command {
        Command::OnFamily(job) => commands::run(&job, output),
        Command::Families => commands::families(output),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "combirank", &mut script);
            output.push(&script);
            Ok(())
        }
    }
}
