//! Uniform numbers from a seed.

use rand_chacha::{
    ChaCha20Rng,
    rand_core::{Rng, SeedableRng},
};

use crate::BigUint;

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
    pub(crate) fn below(&mut self, bound: &BigUint) -> BigUint {
        let bits = (bound - 1u8).bits();
        loop {
            let candidate = self.bits(bits);
            if candidate < *bound {
                return candidate;
            }
        }
    }

    /// The low `bits` bits of as few words as hold them, the low word first.
    fn bits(&mut self, bits: u64) -> BigUint {
        let words = (0..bits).step_by(u32::BITS as usize).map(|done| {
            let surplus = u64::from(u32::BITS).saturating_sub(bits - done);
            self.0.next_u32() & u32::MAX >> surplus
        });
        if bits > u64::BITS.into() {
            return BigUint::new(words.collect());
        }
        words.zip([0, u32::BITS]).map(|(word, shift)| u64::from(word) << shift).sum::<u64>().into()
    }
}
