//! Uniform numbers from a seed.

use rand_chacha::{
    ChaCha20Rng,
    rand_core::{Rng, SeedableRng},
};

use crate::{BigUint, uniform};

/// The ChaCha20 keystream, read as 32-bit words. Only the cipher comes from outside.
pub(crate) struct Stream(ChaCha20Rng);

impl Stream {
    pub(crate) fn new(seed: u64) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        Self(ChaCha20Rng::from_seed(key))
    }

    /// Two words, the low one first.
    pub(crate) fn next_u64(&mut self) -> u64 {
        u64::from(self.0.next_u32()) | u64::from(self.0.next_u32()) << u32::BITS
    }

    /// A uniform number below `bound`, which is not zero, in under two tries on average.
    #[inline]
    pub(crate) fn below(&mut self, bound: &BigUint) -> BigUint {
        if let Ok(bound) = u64::try_from(bound) {
            return self.word_below(bound).into();
        }
        let bits = (bound - 1u8).bits();
        loop {
            let candidate = uniform::from_words(bits, || self.0.next_u32());
            if candidate < *bound {
                return candidate;
            }
        }
    }

    /// [`below`](Self::below) within a word.
    #[inline]
    pub(super) fn word_below(&mut self, bound: u64) -> u64 {
        let bits = u64::BITS - (bound - 1).leading_zeros();
        loop {
            let candidate = uniform::word_from_words(bits.into(), || self.0.next_u32());
            if candidate < bound {
                return candidate;
            }
        }
    }
}
