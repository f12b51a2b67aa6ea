//! A row as text.

use crate::row::{Row, Seconds, Target, Timing, Verdict};
use itertools::Itertools;
use std::ptr;

pub const HEADINGS: [&str; 9] = [
    "workload",
    "operation",
    "ours",
    "with set-up",
    "against",
    "ratio",
    "target",
    "verdict",
    "others",
];

/// The text under each of the [`HEADINGS`].
pub struct Cells(pub [String; 9]);

impl Cells {
    pub fn of(row: &Row) -> Self {
        let peer = |peer: &Timing| format!("{} {}", peer.name, time(peer.time));
        let is_rival = |peer: &Timing| row.rival().is_some_and(|rival| ptr::eq(rival, peer));
        let (unit, target) = match row.target {
            Target::Beside(_) => ("×", String::new()),
            Target::Faster(_, least) => ("×", format!("≥ {least}×")),
            Target::Within(_, most) => ("× its time", format!("≤ {most}×")),
            Target::Megabytes(most) => (" MB", format!("≤ {most} MB")),
            Target::Budget { seconds, gibibytes } => {
                (" MB", format!("≤ {seconds} s, {gibibytes} GiB"))
            }
        };
        let verdict = row.verdict().map_or("", |verdict| match verdict {
            Verdict::Met => "met",
            Verdict::Missed => "MISSED",
            Verdict::Skipped => "skipped",
        });
        Self([
            row.workload.clone(),
            row.operation.clone(),
            time(row.ours),
            row.with_set_up.map(time).unwrap_or_default(),
            row.rival().map(peer).unwrap_or_default(),
            row.reached().map(|reached| three_digits(reached) + unit).unwrap_or_default(),
            target,
            verdict.to_owned(),
            row.peers.iter().filter(|peer| !is_rival(peer)).map(peer).join("; "),
        ])
    }
}

/// A time in the unit that keeps it from 1 to 1000, with that unit.
pub fn scaled(time: Seconds) -> (f64, &'static str) {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (size, unit) =
        units.into_iter().find(|(size, _)| time >= size * 0.9995).unwrap_or((1e-9, "ns"));
    (time / size, unit)
}

pub fn time(time: Seconds) -> String {
    let (value, unit) = scaled(time);
    format!("{} {unit}", three_digits(value))
}

pub fn three_digits(value: f64) -> String {
    let decimals = [99.95, 9.995].iter().filter(|&&bound| value < bound).count();
    format!("{value:.decimals$}")
}

#[cfg(test)]
mod tests {
    use super::time;

    #[test]
    fn times_keep_three_digits() {
        let times = [4.2e-10, 2.25e-8, 9.9996e-7, 1.234e-4, 29.0];
        assert_eq!(times.map(time), ["0.42 ns", "22.5 ns", "1.00 µs", "123 µs", "29.0 s"]);
    }
}
