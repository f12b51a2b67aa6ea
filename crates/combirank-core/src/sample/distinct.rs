//! Distinct ranks, by a Fisher–Yates shuffle that stores only what it has moved.

use std::{
    collections::HashMap,
    hash::{BuildHasherDefault, Hash, Hasher},
};

use super::{Stream, swap_or_not::mix};
use crate::BigUint;

/// Word-size ranks are drawn this many at a time, so that their cache misses overlap.
const BATCH: usize = 32;

pub(crate) struct DistinctRanks {
    stream: Stream,
    deck: Deck,
    batch: [u64; BATCH],
}

/// The count, and what has moved.
enum Deck {
    /// A table of words is less than half the size of the other.
    Word(u64, Moved<u64>),
    Big(BigUint, Moved<BigUint>),
}

/// The positions that no longer hold their own rank. Each got its rank from a position that was
/// drawn for already, so that rank is below the size of the sample.
struct Moved<N> {
    size: usize,
    ranks: HashMap<N, usize, BuildHasherDefault<Mixer>>,
}

impl DistinctRanks {
    pub(crate) fn new(count: BigUint, size: usize, seed: u64) -> Self {
        let deck = match u64::try_from(&count) {
            Ok(count) => Deck::Word(count, Moved { size, ranks: HashMap::default() }),
            Err(_) => Deck::Big(count, Moved { size, ranks: HashMap::default() }),
        };
        Self { stream: Stream::new(seed), deck, batch: [0; BATCH] }
    }

    /// Draws the rank for `position`, which is 0 at first and one more each time.
    #[inline]
    pub(crate) fn draw(&mut self, position: usize) -> BigUint {
        match &mut self.deck {
            Deck::Word(count, moved) => {
                if position.is_multiple_of(BATCH) {
                    let fresh = &mut self.batch[..BATCH.min(moved.size - position)];
                    for (there, here) in fresh.iter_mut().zip(position as u64..) {
                        *there = self.stream.word_below(*count - here) + here;
                    }
                    for (there, here) in fresh.iter_mut().zip(position..) {
                        *there = moved.swap(here, *there);
                    }
                }
                self.batch[position % BATCH].into()
            }
            Deck::Big(count, moved) => {
                moved.swap(position, self.stream.below(&(&*count - position)) + position)
            }
        }
    }
}

impl<N: From<u64> + Clone + Eq + Hash> Moved<N> {
    /// Swaps the ranks at two positions, and gives the one that comes to `position`.
    #[inline]
    fn swap(&mut self, position: usize, there: N) -> N {
        let number = |position: usize| N::from(position as u64);
        let here = number(position);
        let displaced = self.ranks.remove(&here).unwrap_or(position);
        if there == here {
            return number(displaced);
        }
        if self.ranks.len() == self.ranks.capacity() {
            // Most of the time would go to moving the table, if it only doubled.
            self.ranks.reserve((self.size - position).min(7 * position));
        }
        self.ranks.insert(there.clone(), displaced).map_or(there, number)
    }
}

/// The keys come from a cipher, so nobody can choose ones that collide.
#[derive(Default)]
struct Mixer(u64);

impl Hasher for Mixer {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        for chunk in bytes.chunks(8) {
            let mut word = [0; 8];
            word[..chunk.len()].copy_from_slice(chunk);
            self.0 = mix(self.0 ^ u64::from_le_bytes(word));
        }
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}
