//! Seeded choices that are the same on every platform.

use combirank_core::BigUint;
use rand_chacha::{
    ChaCha8Rng,
    rand_core::{Rng, SeedableRng},
};

pub(crate) const DEFAULT_SEED: u64 = 0;

/// Draws 64 bits more than it needs and takes a remainder, so its bias is below 2^-64.
pub(crate) struct Random(ChaCha8Rng);

impl Random {
    pub(crate) fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    /// A number in `0..=most`.
    pub(crate) fn up_to(&mut self, most: usize) -> usize {
        let bits = u128::from(self.0.next_u64()) << 64 | u128::from(self.0.next_u64());
        (bits % (most as u128 + 1)) as usize
    }

    /// A number in `0..=most`, of any order of magnitude.
    pub(crate) fn distance(&mut self, most: usize) -> usize {
        let halvings = self.up_to(most.max(1).ilog2() as usize);
        self.up_to(most >> halvings)
    }

    /// A rank in `0..count`, which is not empty.
    pub(crate) fn rank(&mut self, count: &BigUint) -> BigUint {
        BigUint::new((0..count.bits().div_ceil(32) + 2).map(|_| self.0.next_u32()).collect())
            % count
    }
}
