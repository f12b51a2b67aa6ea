//! The Serial Subset Method and its inverse.

use super::method::{Checked, Method};
use crate::reference::next::nexsub;
use combirank_core::{BigUint, RankedFamily};

/// The subsets of `0..n` in NEXSUB order. A rank or an unrank costs O(n) word operations.
pub fn subsets(n: usize) -> impl RankedFamily<Item = Vec<bool>> + Clone + Send + Sync {
    Checked::new(Subsets { n })
}

#[derive(Clone)]
struct Subsets {
    n: usize,
}

impl Method for Subsets {
    type Entry = bool;

    fn count(&self) -> BigUint {
        BigUint::from(1u8) << self.n
    }

    fn is_member(&self, item: &[bool]) -> bool {
        item.len() == self.n
    }

    fn serial(&self, rank: BigUint) -> Vec<bool> {
        // The paper's ((rank + 2^i) mod 2^(i+2)) / 2^(i+1) depends on bits i and i + 1 alone.
        let flag = |i| {
            let two_bits = u8::from(rank.bit(i)) + 2 * u8::from(rank.bit(i + 1));
            (two_bits + 1) % 4 / 2 == 1
        };
        (0..self.n as u64).map(flag).collect()
    }

    fn unserial(&self, flags: &[bool]) -> BigUint {
        // A direct column runs 0 then 1, and an inverted one 1 then 0. Being in the second half
        // adds 2^i and makes the next column an inverted one.
        let mut rank = BigUint::ZERO;
        let mut inverted = false;
        for (i, &flag) in flags.iter().enumerate().rev() {
            inverted ^= flag;
            if inverted {
                rank.set_bit(i as u64, true);
            }
        }
        rank
    }

    fn step(&self, flags: &mut [bool]) -> bool {
        nexsub(flags)
    }
}
