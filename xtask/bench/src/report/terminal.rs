//! The rows in columns, each printed as soon as it is measured.

use super::cells::{Cells, HEADINGS};
use crate::row::{Results, Row, Verdict};
use itertools::Itertools;

pub fn heading(title: &str, name: &str) {
    println!("\n{title} ({name})");
    line(HEADINGS.map(String::from));
}

pub fn row(row: &Row) {
    line(Cells::of(row).0);
}

fn line([workload, operation, ours, set_up, against, ratio, target, verdict, others]: [String; 9]) {
    let line = format!(
        "{workload:36} {operation:20} {ours:>8} {set_up:>11}  {against:35} {ratio:>14} \
         {target:>8} {verdict:7}  {others}"
    );
    println!("{}", line.trim_end());
}

/// Repeats the missed targets, and counts the verdicts.
pub fn summary(results: &Results) {
    let rows = results.iter().flat_map(|(_, rows)| rows);
    let with = |verdict| rows.clone().filter(|row| row.verdict() == Some(verdict)).collect_vec();
    let [met, missed, skipped] = [Verdict::Met, Verdict::Missed, Verdict::Skipped].map(with);
    println!("\nTargets: {} met, {} missed, {} skipped", met.len(), missed.len(), skipped.len());
    missed.into_iter().for_each(row);
}
