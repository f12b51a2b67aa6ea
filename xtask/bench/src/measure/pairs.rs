//! Seeded random ranks, with their items.

use anyhow::Result;
use combirank::{BigUint, RankedFamily, batch::Entry};
use rand_chacha::{
    ChaCha8Rng,
    rand_core::{Rng, SeedableRng},
};
use std::{
    iter,
    time::{Duration, Instant},
};

/// Too many for a branch predictor to learn, and few enough to stay in the caches.
const MOST_PAIRS: usize = 1 << 14;
/// Slow operations take so many branches that fewer pairs do.
const DRAWING_TIME: Duration = Duration::from_millis(60);

/// A family whose items are vectors of numbers or flags, as all of combirank's are.
pub trait Family: RankedFamily<Item = Vec<Self::Entry>> + 'static {
    type Entry: Entry + Into<usize>;
}

impl<F, E> Family for F
where
    F: RankedFamily<Item = Vec<E>> + 'static,
    E: Entry + Into<usize>,
{
    type Entry = E;
}

pub fn numbers<E: Copy + Into<usize>>(item: &[E]) -> Vec<usize> {
    item.iter().map(|&entry| entry.into()).collect()
}

/// The same ranks on every run. The bias of the remainder is below 2^-64.
pub fn random_ranks(count: BigUint) -> impl Iterator<Item = BigUint> {
    let mut generator = ChaCha8Rng::seed_from_u64(0);
    let mut bytes = vec![0; count.bits().div_ceil(8) as usize + 8];
    iter::repeat_with(move || {
        generator.fill_bytes(&mut bytes);
        BigUint::from_bytes_le(&bytes) % &count
    })
}

/// The questions for a ranking race, and their answers. There is at least one pair.
#[derive(Clone)]
pub struct Pairs<Rank, Item> {
    pub ranks: Vec<Rank>,
    pub items: Vec<Item>,
}

impl<E> Pairs<BigUint, Vec<E>> {
    pub fn draw(family: &impl Family<Entry = E>) -> Result<Self> {
        // The first call may build tables, which must not eat the time for drawing.
        family.unrank(&(family.count() / 2u8))?;
        let mut pairs = Self { ranks: Vec::new(), items: Vec::new() };
        let start = Instant::now();
        for rank in random_ranks(family.count()).take(MOST_PAIRS) {
            pairs.items.push(family.unrank(&rank)?);
            pairs.ranks.push(rank);
            if start.elapsed() > DRAWING_TIME {
                break;
            }
        }
        Ok(pairs)
    }

    /// The same pairs in a peer's own types, so that no conversion is timed.
    pub fn convert<Rank, Item>(
        &self,
        rank: impl Fn(&BigUint) -> Rank,
        item: impl Fn(&[E]) -> Item,
    ) -> Pairs<Rank, Item> {
        Pairs {
            ranks: self.ranks.iter().map(rank).collect(),
            items: self.items.iter().map(|entries| item(entries)).collect(),
        }
    }
}
