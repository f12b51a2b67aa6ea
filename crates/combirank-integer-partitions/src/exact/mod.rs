//! Partitions into exactly k parts. Less one from each part, they are the partitions of n − k into
//! at most k parts, in the same order.

mod step;

use combirank_core::{BigUint, Cursor, Error, RankedFamily, validate};

use crate::{
    member,
    ranking::{FEW_PARTS, MAX_TOTAL, Ranking},
};
use step::{KPartitionCursor, Stepper};

/// The partitions of n into exactly k parts, in reverse lexicographic order.
///
/// # Examples
///
/// ```
/// use combirank_core::RankedFamily;
/// use combirank_integer_partitions::KIntegerPartitions;
///
/// let partitions = KIntegerPartitions::new(1_000_000_000, 3)?;
/// assert_eq!(partitions.count(), 83_333_333_333_333_333u64.into());
/// assert_eq!(partitions.unrank(&3u8.into())?, [999_999_996, 2, 2]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take O(k). A cursor advances in amortised O(1), and retreats in
/// time that follows the parts above 1. Let m = n − k. The first `count` takes O(m√m) additions, or
/// a fixed number if k is at most 10. A table is made on the first `rank` or `unrank`, and shared
/// by clones. Where the count fits a `u64`, neither allocates after that.
///
/// | regime | `rank` and `unrank` |
/// |---|---|
/// | k is at most 10 | O(k³ log n) operations; the table does not grow with n |
/// | k is at least m | those of the [`IntegerPartitions`](crate::IntegerPartitions) of m |
/// | a table of about k · m · min(k, √m) / 2 numbers stays below 2^21 | O(k² log m) additions |
/// | otherwise | O(m²) additions at worst, on one row of m numbers |
///
/// # Limits
///
/// k is at most [`MAX_K`](Self::MAX_K). Past [`MAX_SPARSE_K`](Self::MAX_SPARSE_K) parts, n − k is
/// at most [`MAX_EXCESS`](Self::MAX_EXCESS).
#[derive(Clone, Debug)]
pub struct KIntegerPartitions {
    n: usize,
    k: usize,
    ranking: Ranking,
}

impl KIntegerPartitions {
    /// The largest k.
    pub const MAX_K: usize = 10_000_000;
    /// The largest k that goes with any n.
    pub const MAX_SPARSE_K: usize = FEW_PARTS;
    /// The largest n − k that goes with any k.
    pub const MAX_EXCESS: usize = MAX_TOTAL;

    /// The partitions of `n` into `k` parts. There are none if k is above n, and only 0 has one
    /// into no parts. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) if there are any, and the sizes
    /// are past the [limits](Self#limits).
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        let Some(excess) = n.checked_sub(k) else {
            return Ok(Self { n, k, ranking: Ranking::empty() });
        };
        validate::limit("k", k, Self::MAX_K)?;
        if k > Self::MAX_SPARSE_K && excess > Self::MAX_EXCESS {
            let what = format_args!("with k above {}, n - k", Self::MAX_SPARSE_K);
            return Err(Error::limit_exceeded(what, excess, Self::MAX_EXCESS));
        }
        Ok(Self { n, k, ranking: Ranking::new(excess, k) })
    }

    /// The sum of the parts.
    pub fn n(&self) -> usize {
        self.n
    }

    /// The number of parts.
    pub fn k(&self) -> usize {
        self.k
    }

    #[inline]
    fn check(&self, parts: &[usize]) -> Result<(), Error> {
        validate::length(parts, self.k)?;
        member::check(self.n, parts)
    }

    fn stepper(&self, parts: &[usize]) -> Result<Stepper, Error> {
        self.check(parts).map(|()| Stepper::at(parts))
    }
}

impl RankedFamily for KIntegerPartitions {
    type Item = Vec<usize>;

    fn count(&self) -> BigUint {
        self.ranking.count().clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
        let mut parts = Vec::new();
        self.unrank_into(rank, &mut parts).map(|()| parts)
    }

    fn unrank_into(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        self.ranking.unrank(rank, out)?;
        out.iter_mut().for_each(|part| *part += 1);
        out.resize(self.k, 1);
        Ok(())
    }

    fn rank(&self, parts: &Vec<usize>) -> Result<BigUint, Error> {
        self.check(parts)?;
        Ok(self.ranking.rank(parts.iter().map(|part| part - 1).take_while(|&excess| excess > 0)))
    }

    fn next(&self, parts: &mut Vec<usize>) -> Result<bool, Error> {
        Ok(self.stepper(parts)?.forward(parts))
    }

    fn prev(&self, parts: &mut Vec<usize>) -> Result<bool, Error> {
        Ok(self.stepper(parts)?.backward(parts))
    }

    fn contains(&self, parts: &Vec<usize>) -> bool {
        self.check(parts).is_ok()
    }

    fn cursor(&self, start: Vec<usize>) -> Result<impl Cursor<Item = Vec<usize>>, Error> {
        Ok(KPartitionCursor { stepper: self.stepper(&start)?, parts: start })
    }
}
