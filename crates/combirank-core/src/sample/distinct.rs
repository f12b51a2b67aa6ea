//! Distinct ranks, by a Fisher–Yates shuffle that stores only what it has moved.

use std::collections::HashMap;

use super::Stream;
use crate::BigUint;

pub(crate) struct DistinctRanks {
    stream: Stream,
    count: BigUint,
    /// The positions that no longer hold their own rank. Each got its rank from a position that
    /// was drawn for already, so that rank is below the size of the sample.
    moved: HashMap<BigUint, usize>,
}

impl DistinctRanks {
    pub(crate) fn new(count: BigUint, seed: u64) -> Self {
        Self { stream: Stream::new(seed), count, moved: HashMap::new() }
    }

    /// Draws the rank for `position`, which is 0 at first and one more each time.
    pub(crate) fn draw(&mut self, position: usize) -> BigUint {
        let here = BigUint::from(position);
        let there = self.stream.below(&(&self.count - &here)) + &here;
        let displaced = self.moved.remove(&here).unwrap_or(position);
        if there == here {
            return displaced.into();
        }
        self.moved.insert(there.clone(), displaced).map_or(there, BigUint::from)
    }
}
