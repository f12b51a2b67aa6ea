//! Partitions into any number of parts.

mod step;
mod walk;

use combirank_core::{BigUint, Cursor, Error, RankedFamily, validate};

use crate::{
    member::check,
    ranking::{MAX_TOTAL, Ranking},
};
use step::{PartitionCursor, Stepper};

/// The partitions of n in reverse lexicographic order, from n itself to n ones.
///
/// # Examples
///
/// ```
/// use combirank_core::RankedFamily;
/// use combirank_integer_partitions::IntegerPartitions;
///
/// let partitions = IntegerPartitions::new(100)?;
/// assert_eq!(partitions.count(), 190_569_292u32.into());
/// assert_eq!(partitions.unrank(&5u8.into())?, [97, 2, 1]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take one pass over the item, and a cursor's steps in one direction
/// amortised O(1), after O(n) to start a `walk`. The first `count` takes O(n√n) additions. A table
/// is made on the first `rank` or `unrank`, and shared by clones.
///
/// | n | table | `rank` and `unrank`, for each part |
/// |---|---|---|
/// | up to 1,458 | n² / 2 words | a few look-ups; no allocation up to 416 |
/// | beyond | about n√n big numbers | a few sums of O(√n) of them |
///
/// # Limits
///
/// n is at most [`MAX_N`](Self::MAX_N).
#[derive(Clone, Debug)]
pub struct IntegerPartitions {
    n: usize,
    ranking: Ranking,
}

impl IntegerPartitions {
    /// The largest n.
    pub const MAX_N: usize = MAX_TOTAL;

    /// The partitions of `n`; 0 has the empty one. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize) -> Result<Self, Error> {
        validate::limit("n", n, Self::MAX_N)?;
        Ok(Self { n, ranking: Ranking::new(n, n) })
    }

    /// The sum of the parts.
    pub fn n(&self) -> usize {
        self.n
    }

    fn stepper(&self, parts: &[usize]) -> Result<Stepper, Error> {
        check(self.n, parts).map(|()| Stepper::at(parts))
    }
}

impl RankedFamily for IntegerPartitions {
    type Item = Vec<usize>;

    fn count(&self) -> BigUint {
        self.ranking.count().clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
        let mut parts = Vec::new();
        self.unrank_into(rank, &mut parts).map(|()| parts)
    }

    fn unrank_into(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        self.ranking.unrank(rank, out)
    }

    fn rank(&self, parts: &Vec<usize>) -> Result<BigUint, Error> {
        check(self.n, parts).map(|()| self.ranking.rank(parts.iter().copied()))
    }

    fn next(&self, parts: &mut Vec<usize>) -> Result<bool, Error> {
        Ok(self.stepper(parts)?.forward(parts))
    }

    fn prev(&self, parts: &mut Vec<usize>) -> Result<bool, Error> {
        Ok(self.stepper(parts)?.backward(parts))
    }

    fn contains(&self, parts: &Vec<usize>) -> bool {
        check(self.n, parts).is_ok()
    }

    fn cursor(&self, mut start: Vec<usize>) -> Result<impl Cursor<Item = Vec<usize>>, Error> {
        let stepper = self.stepper(&start)?;
        start.reserve_exact(self.n - start.len());
        Ok(PartitionCursor { n: self.n, parts: start, stepper })
    }
}
