//! Which positions of a list are checked. The choice never depends on a clock.

use std::{collections::BTreeSet, ops::Range};

use combirank_core::BigUint;
use itertools::Itertools;

use crate::random::Random;

/// The bits in the words and floats that fast paths use. A path ends where a rank outgrows one.
pub(crate) const WORD_EDGES: [u64; 4] = [32, 53, 64, 128];

/// How much to check. What is `None` follows from the weight of an item.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Effort {
    pub(crate) full_up_to: Option<u64>,
    pub(crate) window_length: Option<usize>,
    pub(crate) random_windows: Option<usize>,
}

pub(crate) struct Plan {
    /// The count, if every position is checked.
    pub(crate) full: Option<u64>,
    /// The positions to check: the start and length of runs that do not overlap, in order.
    pub(crate) runs: Vec<(BigUint, u64)>,
    /// The starts of the stretches that cursors move about in.
    pub(crate) stretches: BTreeSet<BigUint>,
    pub(crate) stretch_length: usize,
    /// How many cursors move at random in each stretch.
    pub(crate) tours: usize,
    pub(crate) description: String,
}

impl Plan {
    /// `weight` stands for the cost of one item, and the `chosen` ranks are below `count`.
    pub(crate) fn new(
        count: &BigUint,
        weight: u64,
        effort: Effort,
        chosen: &BTreeSet<BigUint>,
        random: &mut Random,
    ) -> Self {
        let full_up_to = effort.full_up_to.unwrap_or(((1 << 24) / weight).clamp(16, 100_000));
        let by_weight = ((1 << 17) / weight).isqrt().clamp(2, 32) as usize;
        let window = effort.window_length.unwrap_or(by_weight).max(2);
        let random_windows = effort.random_windows.unwrap_or((by_weight / 2).max(2));
        // A step costs far less than a rank, and an unrolled walk needs room to show its faults.
        let stretch = (window.min(64).pow(2) * 3 / 2).max(window);
        let stretch_length = usize::try_from(count).map_or(stretch, |count| count.min(stretch));

        let mut centres = Vec::new();
        let mut places = vec!["at both ends".to_owned()];
        if *count != BigUint::ZERO {
            centres.extend([BigUint::ZERO, count - 1u8]);
            for bits in WORD_EDGES {
                let edge = BigUint::from(1u8) << bits;
                if edge < *count {
                    centres.push(edge);
                    places.push(format!("around 2^{bits}"));
                }
            }
            centres.extend((0..random_windows).map(|_| random.rank(count)));
        }
        if !chosen.is_empty() {
            places.push(format!("at {} chosen ranks", chosen.len()));
        }

        let full = u64::try_from(count).ok().filter(|&count| count <= full_up_to);
        let (runs, description) = match full {
            Some(0) => (Vec::new(), "an empty family, 0 positions, in full".to_owned()),
            Some(1) => (vec![(BigUint::ZERO, 1)], "the 1 position, in full".to_owned()),
            Some(all) => (vec![(BigUint::ZERO, all)], format!("all {all} positions, in full")),
            None => {
                let windows = centres.iter().map(|centre| around(centre, window, count));
                let runs = merged(windows.chain(chosen.iter().map(|rank| around(rank, 1, count))));
                let description = format!(
                    "{} of {} positions, {} and in {random_windows} random windows",
                    runs.iter().map(|(_, length)| length).sum::<u64>(),
                    magnitude(count),
                    places.join(", "),
                );
                (runs, description)
            }
        };
        let stretches = centres.iter().map(|at| around(at, stretch_length, count).start).collect();
        let tours = (window / 2).min(stretch_length);
        Self { full, runs, stretches, stretch_length, tours, description }
    }
}

/// `length` positions with `centre` in the middle, moved or cut to fit in the list.
fn around(centre: &BigUint, length: usize, count: &BigUint) -> Range<BigUint> {
    let end = (centre + length.div_ceil(2)).max(length.into()).min(count.clone());
    end.clone().max(length.into()) - length..end
}

fn merged(windows: impl Iterator<Item = Range<BigUint>>) -> Vec<(BigUint, u64)> {
    windows
        .sorted_by(|a, b| a.start.cmp(&b.start))
        .coalesce(|a, b| match b.start <= a.end {
            true => Ok(a.start..a.end.max(b.end)),
            false => Err((a, b)),
        })
        .map(|run| (run.start.clone(), u64::try_from(run.end - run.start).unwrap_or(u64::MAX)))
        .collect()
}

fn magnitude(count: &BigUint) -> String {
    match u64::try_from(count) {
        Ok(count) => count.to_string(),
        Err(_) => format!("at least 2^{}", count.bits() - 1),
    }
}
