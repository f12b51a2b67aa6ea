//! A seeded permutation of `0..count`: the swap-or-not shuffle of Hoang, Morris and Rogaway.
//!
//! A round pairs each x with `pivot - x` modulo the count, and tosses a coin for each pair to say
//! whether the two swap. Unlike a Feistel network it fits any count exactly, reaches odd
//! permutations, and mixes a list of three as well as a long one.

use std::sync::Arc;

use super::Stream;
use crate::BigUint;

/// Two ranks stay in step through a round with probability 1/2.
const ROUNDS: usize = 64;

pub(crate) const GROUP: usize = 8;

#[derive(Clone, Debug)]
pub(crate) struct SwapOrNot {
    count: BigUint,
    rounds: Arc<[Round]>,
}

#[derive(Debug)]
struct Round {
    pivot: BigUint,
    salt: u64,
}

impl SwapOrNot {
    pub(crate) fn new(count: BigUint, seed: u64) -> Self {
        let mut stream = Stream::new(seed);
        let rounds = if count == BigUint::ZERO { 0 } else { ROUNDS };
        let round = |_| Round { pivot: stream.below(&count), salt: stream.next_u64() };
        Self { rounds: (0..rounds).map(round).collect(), count }
    }

    /// Where `rank`, which is below the count, goes.
    pub(crate) fn image(&self, rank: &BigUint) -> BigUint {
        self.run(rank, self.rounds.iter())
    }

    /// Where the ranks `8 * group..` go, if the count fits a word. One rank waits on each round, so
    /// eight take little longer. Those past the count give nonsense.
    pub(crate) fn images(&self, group: u64) -> Option<[u64; GROUP]> {
        let count = u64::try_from(&self.count).ok()?;
        let ranks = std::array::from_fn(|offset| group * GROUP as u64 + offset as u64);
        Some(self.rounds.iter().fold(ranks, |ranks, round| ranks.map(|x| round.on_word(x, count))))
    }

    /// What goes to `rank`. Each round is its own inverse.
    pub(crate) fn preimage(&self, rank: &BigUint) -> BigUint {
        self.run(rank, self.rounds.iter().rev())
    }

    fn run<'a>(&self, rank: &BigUint, rounds: impl Iterator<Item = &'a Round>) -> BigUint {
        match u64::try_from(&self.count) {
            Ok(count) => rounds.fold(low_word(rank), |x, round| round.on_word(x, count)).into(),
            Err(_) => rounds.fold(rank.clone(), |x, round| round.on_big(x, &self.count)),
        }
    }
}

impl Round {
    #[inline]
    fn on_word(&self, x: u64, count: u64) -> u64 {
        let (difference, wrapped) = low_word(&self.pivot).overflowing_sub(x);
        let partner = difference.wrapping_add(if wrapped { count } else { 0 });
        std::hint::select_unpredictable(self.swaps([x.max(partner)]), partner, x)
    }

    fn on_big(&self, x: BigUint, count: &BigUint) -> BigUint {
        let partner = if x <= self.pivot { &self.pivot - &x } else { count - &x + &self.pivot };
        if self.swaps((&x).max(&partner).iter_u64_digits()) { partner } else { x }
    }

    /// The coin of the pair whose larger member has these digits.
    #[inline]
    fn swaps(&self, digits: impl IntoIterator<Item = u64>) -> bool {
        digits.into_iter().fold(self.salt, |hash, digit| mix(hash ^ digit)) >> 63 == 1
    }
}

#[inline]
fn low_word(number: &BigUint) -> u64 {
    number.iter_u64_digits().next().unwrap_or(0)
}

/// The output function of SplitMix64.
#[inline]
pub(super) fn mix(z: u64) -> u64 {
    let z = (z ^ z >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    z ^ z >> 31
}
