//! `cargo xtask conformance`: every built-in family against the laws and the references.

mod checked;
mod plugins;
mod probes;
mod roll_over;
mod row;
mod sizes;

use std::process::ExitCode;

use anyhow::{Result, bail, ensure};
use heck::ToKebabCase;
use itertools::Itertools;

use crate::workspace::Workspace;
use checked::Checked;
use row::Row;
use sizes::{Depth, Sizes};

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Check only these: a type (LexPermutations or lex-permutations) or a plugin (permutations)
    families: Vec<String>,
    /// List larger families, and probe more sizes at more ranks
    #[arg(long)]
    deep: bool,
    /// The seed of the random ranks
    #[arg(long, default_value_t = 0)]
    seed: u64,
}

pub(crate) fn run(workspace: &Workspace, options: &Options) -> Result<ExitCode> {
    let depth = if options.deep { Depth::Deep } else { Depth::Normal };
    let rows = plugins::ALL.iter().flat_map(|rows| rows(depth)).collect_vec();
    for plugin in workspace.plugins()? {
        ensure!(
            rows.iter().any(|row| row.package == plugin),
            "{plugin} is left out of conformance: give it a row in xtask/src/conformance/plugins"
        );
    }
    for filter in &options.families {
        if !rows.iter().any(|row| matches(row, filter)) {
            let names = rows.iter().map(|row| row.name).format(", ");
            bail!("no family matches `{filter}`; the families are {names}");
        }
    }
    let is_chosen = |row: &&Row| {
        options.families.is_empty() || options.families.iter().any(|filter| matches(row, filter))
    };

    let mut failures = Vec::new();
    println!("{:24}{:>17}{:>19}", "", "listed in full", "probed");
    print_row(
        "family",
        ["sizes", "positions", "sizes", "positions", "by paper", "max bits"],
        "verdict",
    );
    for row in rows.iter().filter(is_chosen) {
        let (tally, failure) = (row.run)(depth, options.seed);
        let (listed, probed) = (tally.listed, tally.probed);
        let figures = [
            listed.sizes,
            listed.positions,
            probed.sizes,
            probed.positions,
            tally.by_paper,
            tally.max_bits,
        ];
        print_row(row.name, figures, if failure.is_none() { "ok" } else { "FAILED" });
        failures.extend(failure.map(|failure| format!("{} {failure}", row.name)));
    }
    failures.iter().for_each(|failure| eprintln!("\n{failure}"));
    Ok(if failures.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn matches(row: &Row, filter: &str) -> bool {
    let filter = filter.to_kebab_case();
    let filter = filter.strip_prefix("combirank-").unwrap_or(&filter);
    row.name.to_kebab_case() == filter || row.package == format!("combirank-{filter}")
}

fn print_row(name: &str, figures: [impl std::fmt::Display; 6], verdict: &str) {
    let [a, b, c, d, e, f] = figures;
    println!("{name:24}{a:>6}{b:>11}{c:>8}{d:>11}{e:>10}{f:>10}  {verdict}");
}
