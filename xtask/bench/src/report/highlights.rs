//! The few results that `docs/performance.md` shows, a line for each workload.

use super::{
    cells::{three_digits, time},
    markdown,
};
use crate::row::{Origin, Results, Row, Timing};
use anyhow::{Result, ensure};
use itertools::Itertools;

/// Each is a section and one of its workloads.
const HEADLINES: &[(&str, &str)] = &[
    ("word", "permutations (20)"),
    ("word", "k-subsets (52, 5)"),
    ("word", "set-partitions (25)"),
    ("batches", "permutations, lex (12)"),
    ("batches", "k-subsets (52, 5)"),
    ("middle", "permutations (52)"),
    ("big", "k-subsets (10000, 5000)"),
    ("huge", "permutations (10^6)"),
    ("lists", "permutations (11)"),
    ("lists", "compositions (20, 10)"),
    ("strings", "words and spaces (73)"),
];

pub fn headlines(results: &Results) -> Result<String> {
    let lines = HEADLINES.iter().map(|&(section, workload)| {
        let rows = results.iter().filter(|(name, _)| *name == section).flat_map(|(_, rows)| rows);
        let rows = rows.filter(|row| row.workload == workload);
        let rows = rows.unique_by(|row| &row.operation).collect_vec();
        ensure!(!rows.is_empty(), "the headline {section} {workload} was not measured");
        Ok(line(&rows))
    });
    let headings =
        ["workload", "calls", "ours", "fastest peer", "ratio", "ratio to the last release"];
    Ok(markdown::table(headings, lines.collect::<Result<Vec<_>>>()?))
}

/// Every row in which another library beats ours by more than the noise.
pub fn defeats(results: &Results) -> String {
    let rows = results.iter().flat_map(|(_, rows)| rows);
    let lost = rows.filter(|row| fastest_peer(row).is_some_and(|peer| peer.time < 0.9 * row.ours));
    let lost = lost.collect_vec();
    let lines = lost.chunk_by(|a, b| a.workload == b.workload).map(|rows| {
        let [workload, calls, ours, peer, ratio, _] = line(rows);
        [workload, calls, ours, peer, ratio]
    });
    markdown::table(["workload", "calls", "ours", "faster peer", "ratio"], lines)
}

fn fastest_peer(row: &Row) -> Option<&Timing> {
    let fastest =
        [Origin::Crate, Origin::Python].into_iter().filter_map(|origin| row.fastest(origin));
    fastest.min_by(|a, b| a.time.total_cmp(&b.time))
}

fn line(rows: &[&Row]) -> [String; 6] {
    let ratios = |rival: fn(&Row) -> Option<&Timing>| {
        let ratios = rows.iter().filter_map(|row| Some(rival(row)?.time / row.ours));
        ratios.map(|ratio| three_digits(ratio) + "×").join(" / ")
    };
    let peers = rows.iter().filter_map(|row| fastest_peer(row)).map(|peer| {
        let language = if peer.origin == Origin::Crate { "Rust" } else { "Python" };
        format!("{} ({language})", peer.name)
    });
    [
        rows[0].workload.clone(),
        rows.iter().map(|row| &row.operation).join(" / "),
        rows.iter().map(|row| time(row.ours)).join(" / "),
        peers.dedup().join(" / "),
        ratios(fastest_peer),
        ratios(|row| row.fastest(Origin::Released)),
    ]
}
