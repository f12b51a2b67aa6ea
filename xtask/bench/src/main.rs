//! Times combirank beside other libraries, checks every answer, and sets the ratios beside their
//! targets.
//!
//! [`sections`] holds the workloads, [`peers`] the calls into other libraries, [`measure`] the
//! clocks and checks, and [`report`] the output.

mod bench;
mod checkout;
mod equivalents;
mod measure;
mod peers;
mod python;
mod report;
mod row;
mod sections;

use anyhow::{Result, ensure};
use bench::Bench;
use clap::Parser;

/// Times combirank beside other libraries, and checks every answer.
#[derive(Parser)]
#[command(bin_name = "cargo xtask bench")]
struct Options {
    /// Run only the workloads whose section and name hold all these words, as in `word k-subsets`.
    /// The sections are word, batches, middle, lists, big, huge, catalogue, restricted, types,
    /// strings, scale, threads, cli, generic, adapters and released
    filter: Vec<String>,

    /// Skip the Python peers and the paper's routines
    #[arg(long, short)]
    quick: bool,

    /// Run all but the last two sections, then rewrite the results in docs/performance.md and draw its chart
    #[arg(long, conflicts_with_all = ["filter", "quick"])]
    write: bool,

    /// Time nothing: check the calls in docs/other-libraries.md, or with --write rewrite its tables
    #[arg(long, conflicts_with_all = ["filter", "quick"])]
    equivalents: bool,

    /// Run every family at its stated limits instead, with its time and its peak memory
    #[arg(long, conflicts_with_all = ["write", "equivalents"])]
    limits: bool,

    /// Be the child process that runs one case of --limits
    #[arg(long, hide = true, exclusive = true)]
    limit: Option<String>,

    /// Be the child process that makes one round trip of the scale section
    #[arg(long, hide = true, exclusive = true)]
    round_trip: Option<String>,
}

fn main() -> Result<()> {
    let options = Options::parse();
    if let Some(workload) = options.round_trip {
        return sections::scale::round_trip(&workload);
    }
    if let Some(workload) = options.limit {
        return sections::limits::run_case(&workload);
    }
    if options.equivalents {
        return equivalents::check(options.write);
    }
    if options.write {
        report::check_page()?;
    }

    let mut bench = Bench::new(options.filter, options.quick);
    let chosen: &[_] = match (options.limits, options.write) {
        (true, _) => &[sections::LIMITS],
        (_, true) => &[sections::PUBLISHED],
        _ => &[sections::PUBLISHED, sections::UNPUBLISHED],
    };
    for section in chosen.iter().copied().flatten() {
        bench.run(section)?;
    }
    let results = bench.into_results();
    ensure!(!results.is_empty(), "no workload matches the filter; see --help for the sections");
    report::terminal::summary(&results);
    if options.write {
        report::write(&results)?;
    }
    Ok(())
}
