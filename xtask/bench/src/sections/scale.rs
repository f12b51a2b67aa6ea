//! One round trip at the largest sizes, each in a child process so that its peak memory is its own.

use crate::{
    bench::Bench,
    measure::{
        pairs::{Family, random_ranks},
        process,
    },
    row::{Row, Seconds, Target},
};
use anyhow::{Context, Result, ensure};
use combirank::{Error, Permutations, SetPartitions, Subsets};
use std::time::Instant;

type RoundTrip = fn() -> Result<Seconds>;

const ROUND_TRIPS: [(&str, RoundTrip); 3] = [
    ("permutations (10^6)", || there_and_back(|| Permutations::new(1_000_000))),
    ("subsets (10^7)", || there_and_back(|| Subsets::new(10_000_000))),
    ("set-partitions (5000)", || there_and_back(|| SetPartitions::new(5_000))),
];

pub fn workloads(bench: &mut Bench) -> Result<()> {
    for (name, _) in ROUND_TRIPS {
        bench.workload(name, |_| {
            let report = process::child(["--round-trip", name])?;
            let (time, peak_megabytes) = serde_json::from_value(report)?;
            let row = Row::new("set-up, unrank, rank", time, Vec::new(), Target::Megabytes(512.0));
            Ok([Row { peak_megabytes, ..row }])
        })?;
    }
    Ok(())
}

/// The child's side: prints the time and the peak memory.
pub fn round_trip(workload: &str) -> Result<()> {
    let (_, run) =
        ROUND_TRIPS.iter().find(|(name, _)| *name == workload).context("no such trip")?;
    let time = run()?;
    println!("{}", serde_json::json!([time, process::peak_megabytes()]));
    Ok(())
}

fn there_and_back<F: Family>(make: fn() -> Result<F, Error>) -> Result<Seconds> {
    let start = Instant::now();
    let family = make()?;
    let rank = random_ranks(family.count()).next().context("the ranks never end")?;
    ensure!(family.rank(&family.unrank(&rank)?)? == rank, "the round trip changed the rank");
    Ok(start.elapsed().as_secs_f64())
}
