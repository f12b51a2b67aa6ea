//! Set partitions with bounded blocks: every bin starts fresh.

use std::ops::{RangeBounds, RangeInclusive};

use combirank_core::{Error, forward_family, frame::Frame, validate};
use combirank_math::{Lazy, inclusive, with_zeros};

use crate::{
    bins::Bins,
    rank,
    shape::{Definition, Shape},
};

/// The partitions of `0..n` whose blocks all have a size within given bounds, as growth strings in
/// lexicographic order. Equal teams and perfect matchings are among them.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_placements::BoundedSetPartitions;
///
/// let matchings = BoundedSetPartitions::new(6, 2..=2)?;
/// assert_eq!(matchings.count_as::<u64>()?, 15);
/// assert_eq!(matchings.at(1)?, [0, 0, 1, 2, 1, 2]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev`, `contains` and a cursor's step take O(n). Let s be the number of sizes that a
/// block can have, c the greatest, and b the most blocks. The first `count` takes O(n s) passes over
/// a big number, for each block if their number is fixed. A *profile* is the sizes of the blocks
/// after some elements, in any order.
///
/// | regime | `rank` and `unrank` |
/// |---|---|
/// | up to 2^20 / c profiles, or fewer for a count past two words | O(n b) look-ups in a table of the profiles, which is made on first use and shared by clones |
/// | the blocks are equal | O(n b) passes over a big number |
/// | otherwise | O(n² s) such passes for each different size in a profile |
///
/// With the table, a count that fits a `u64` and n up to 64, neither allocates.
///
/// # Limits
///
/// n is at most [`MAX_N`](Self::MAX_N), and the work at most [`MAX_WORK`](Self::MAX_WORK).
#[derive(Clone, Debug)]
pub struct BoundedSetPartitions(Frame<Shape<Partitions>, Lazy<usize>>);

impl BoundedSetPartitions {
    /// The largest n.
    pub const MAX_N: usize = rank::MAX_LENGTH;
    /// The most word operations in an `unrank`, by an upper estimate. It allows 200 elements with
    /// any bounds, 1,300 in blocks of up to four, or 10,000 in equal blocks of two or more.
    pub const MAX_WORK: u64 = rank::MAX_WORK;

    /// The partitions of `0..n` into any number of blocks with these `sizes`. There are none if the
    /// sizes cannot be met, and n = 0 has one whatever they are. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) if there are any, and the sizes
    /// are past the [limits](Self#limits).
    pub fn new(n: usize, sizes: impl RangeBounds<usize>) -> Result<Self, Error> {
        Self::of(Partitions { n, k: None, sizes: inclusive(sizes) })
    }

    /// [`new`](Self::new), with exactly `k` blocks.
    ///
    /// # Errors
    ///
    /// Those of `new`.
    ///
    /// ```
    /// # use combirank_core::FamilyExt;
    /// # use combirank_placements::BoundedSetPartitions;
    /// let two_teams_and_nobody_alone = BoundedSetPartitions::with_blocks(5, 2, 2..)?;
    /// assert_eq!(two_teams_and_nobody_alone.count_as::<u64>()?, 10);
    /// # Ok::<(), combirank_core::Error>(())
    /// ```
    pub fn with_blocks(n: usize, k: usize, sizes: impl RangeBounds<usize>) -> Result<Self, Error> {
        Self::of(Partitions { n, k: Some(k), sizes: inclusive(sizes) })
    }

    fn of(partitions: Partitions) -> Result<Self, Error> {
        let bins = partitions.bins();
        if bins.is_some() {
            validate::limit("n", partitions.n, Self::MAX_N)?;
        }
        Shape::frame(partitions, bins).map(Self)
    }

    /// The number of elements.
    pub fn n(&self) -> usize {
        self.0.rules().definition.n
    }

    /// The number of blocks, if one was given.
    pub fn k(&self) -> Option<usize> {
        self.0.rules().definition.k
    }

    /// The bounds on the size of a block.
    pub fn sizes(&self) -> RangeInclusive<usize> {
        self.0.rules().definition.sizes.clone()
    }
}

forward_family!(BoundedSetPartitions, Item = Vec<usize>);

#[derive(Clone, Debug)]
struct Partitions {
    n: usize,
    k: Option<usize>,
    sizes: RangeInclusive<usize>,
}

impl Partitions {
    /// With the bounds as tight as the other blocks make them, since that saves work.
    fn bins(&self) -> Option<Bins> {
        let n = self.n;
        let (min, max) = if n == 0 { (1, 1) } else { self.sizes.clone().into_inner() };
        let min = min.max(1);
        let (fewest, most) = (min <= max).then(|| (n.div_ceil(max), n / min))?;
        let (fewest, most) = self.k.map_or((fewest, most), |k| (fewest.max(k), most.min(k)));
        (fewest <= most).then(|| {
            let max = max.min(n.max(1) - fewest.saturating_sub(1) * min);
            let min = min.max(n.saturating_sub(most.saturating_sub(1).saturating_mul(max)));
            let number = (fewest == most).then_some(most);
            Bins { length: n, named: Vec::new(), fresh: max, spare: max - min, number }
        })
    }
}

impl Definition for Partitions {
    #[inline]
    fn check(&self, string: &[usize]) -> Result<(), Error> {
        validate::length(string, self.n)?;
        with_zeros::<u32, 64, _>(self.n, |sizes| {
            let mut blocks = 0;
            for (index, &block) in string.iter().enumerate() {
                if block > blocks {
                    return Err(Error::not_a_member(format!(
                        "it is not a growth string: block {block} at index {index} comes before \
                         block {blocks} has been used"
                    )));
                }
                blocks += usize::from(block == blocks);
                sizes[block] = sizes[block].saturating_add(1);
            }
            self.k
                .map_or(Ok(()), |k| validate::within("the number of blocks", blocks, &(k..=k)))?;
            let check =
                |&size: &u32| validate::within("the size of a block", size as usize, &self.sizes);
            sizes[..blocks].iter().try_for_each(check)
        })
    }
}
