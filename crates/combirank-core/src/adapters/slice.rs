//! A range of another family's ranks.

use std::ops::Range;

use crate::{
    BigUint, Cursor, Error, Place, RankRange, RankedFamily,
    batch::Batch,
    cursor::{Direction, Window},
    error::Elided,
    rank_range,
    step::{cursor_in_unknown_place, next_and_prev},
    validate,
};

/// A contiguous part of a family, from [`slice`](crate::FamilyExt::slice) or
/// [`shard`](crate::FamilyExt::shard). Its own ranks count from 0.
///
/// `next`, `prev`, `contains` and `cursor` each cost one `rank` more than the family's, to
/// find out whether the item is inside. A cursor's step adds only a countdown in a word.
///
/// # Examples
///
/// ```
/// use combirank_core::{BigUint, FamilyExt, Indices};
///
/// let shard = Indices::new(10)?.shard(1, 3)?;
/// assert!(shard.iter().eq([3, 4, 5]));
/// assert_eq!(shard.rank_as::<usize>(&4)?, 1);
/// assert_eq!(shard.ranks(), BigUint::from(3u8)..BigUint::from(6u8));
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Slice<F> {
    family: F,
    ranks: Range<BigUint>,
    count: BigUint,
}

impl<F: RankedFamily> Slice<F> {
    pub(crate) fn new(family: F, ranks: impl RankRange) -> Result<Self, Error> {
        let ranks = rank_range::resolve(ranks, &family)?;
        Ok(Self { family, count: &ranks.end - &ranks.start, ranks })
    }

    pub(crate) fn nth_shard(family: F, index: &BigUint, shards: &BigUint) -> Result<Self, Error> {
        if *shards == BigUint::ZERO {
            return Err(Error::invalid_parameter("there must be at least one shard"));
        }
        if index >= shards {
            return Err(Error::invalid_parameter(format_args!(
                "there is no shard {}: shards run from 0 to {}",
                Elided(index),
                Elided(&(shards - 1u8))
            )));
        }
        let ranks = rank_range::part(&(BigUint::ZERO..family.count()), index, shards);
        Self::new(family, ranks)
    }

    /// The family that this was cut from.
    pub fn whole(&self) -> &F {
        &self.family
    }

    /// The ranks that these items have in the [`whole`](Self::whole) family.
    pub fn ranks(&self) -> Range<BigUint> {
        self.ranks.clone()
    }

    fn rank_in_whole(&self, item: &F::Item) -> Result<BigUint, Error> {
        let rank = self.family.rank(item)?;
        if !self.ranks.contains(&rank) {
            let [rank, start, end] = [&rank, &self.ranks.start, &self.ranks.end].map(Elided);
            return Err(Error::not_a_member(format_args!(
                "its rank {rank} is outside the slice {start}..{end}"
            )));
        }
        Ok(rank)
    }

    fn unrank_in_blocks(&self, within: Range<u64>, ranks: &[u64], rows: &mut [u8]) -> usize {
        const BLOCK: usize = 1024;
        let (width, count) = (rows.len() / ranks.len(), within.end - within.start);
        let mut done = 0;
        for (ranks, rows) in ranks.chunks(BLOCK).zip(rows.chunks_mut(BLOCK * width)) {
            if ranks.iter().fold(false, |is_bad, &rank| is_bad | (rank >= count)) {
                break;
            }
            let mut moved = [0; BLOCK];
            moved.iter_mut().zip(ranks).for_each(|(moved, rank)| *moved = rank + within.start);
            let more = self.family.run_batch(Batch::Unrank { ranks: &moved[..ranks.len()], rows });
            done += more;
            if more < ranks.len() {
                break;
            }
        }
        done
    }

    fn step(&self, item: &mut F::Item, direction: Direction) -> Result<bool, Error> {
        let mut rank = self.rank_in_whole(item)?;
        Ok(direction.step_rank(&mut rank, &self.ranks) && direction.step(&self.family, item)?)
    }
}

impl<F: RankedFamily> RankedFamily for Slice<F> {
    type Item = F::Item;

    fn count(&self) -> BigUint {
        self.count.clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<F::Item, Error> {
        validate::rank(rank, &self.count)?;
        self.family.unrank(&(rank + &self.ranks.start))
    }

    fn unrank_into(&self, rank: &BigUint, out: &mut F::Item) -> Result<(), Error> {
        validate::rank(rank, &self.count)?;
        self.family.unrank_into(&(rank + &self.ranks.start), out)
    }

    fn rank(&self, item: &F::Item) -> Result<BigUint, Error> {
        Ok(self.rank_in_whole(item)? - &self.ranks.start)
    }

    next_and_prev!();

    fn contains(&self, item: &F::Item) -> bool {
        self.family.rank(item).is_ok_and(|rank| self.ranks.contains(&rank))
    }

    fn run_batch(&self, batch: Batch<'_>) -> usize {
        // A batch has no rank past a word, so an end that is past one may stand at the last.
        let [start, end] =
            [&self.ranks.start, &self.ranks.end].map(|rank| rank.try_into().unwrap_or(u64::MAX));
        match batch {
            Batch::Unrank { ranks, rows } => self.unrank_in_blocks(start..end, ranks, rows),
            Batch::Rank { rows, ranks } => {
                let done = self.family.run_batch(Batch::Rank { rows, ranks });
                let inside = ranks[..done].iter_mut().take_while(|at| (start..end).contains(at));
                inside.map(|rank| *rank -= start).count()
            }
            Batch::List { from, rows } => {
                self.family.run_batch(Batch::List { from: &(from + &self.ranks.start), rows })
            }
        }
    }

    cursor_in_unknown_place!();

    fn cursor_in_place(
        &self,
        item: F::Item,
        mut place: Place,
    ) -> Result<impl Cursor<Item = F::Item>, Error> {
        let rank = place.take_rank(|| self.rank(&item))?;
        let inner = self.family.cursor_in_place(item, place.of_part(&rank + &self.ranks.start))?;
        Ok(Window::new(inner, &rank, &(&self.count - &rank - 1u8)))
    }
}
