//! The two families, and what they ask of a member. Less one from each part, the partitions of n
//! into k parts are those of n − k into at most k, in the same order.

use combirank_core::{
    Error, forward_family,
    frame::{Direction, Frame, Rules, Stepper},
    validate,
};
use combirank_math::{Countable, Counted, Lazy};

use crate::{
    rank::{FEW_PARTS, Shape},
    step::{any, exact},
};

/// The partitions of n in reverse lexicographic order, from n itself to n ones.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_integer_partitions::IntegerPartitions;
///
/// let partitions = IntegerPartitions::new(100)?;
/// assert_eq!(partitions.count_as::<u64>()?, 190_569_292);
/// assert_eq!(partitions.at(5)?, [97, 2, 1]);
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
pub struct IntegerPartitions(Frame<AnyParts, Lazy<usize>>);

impl IntegerPartitions {
    /// The largest n.
    pub const MAX_N: usize = 20_000;

    /// The partitions of `n`; 0 has the empty one. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize) -> Result<Self, Error> {
        validate::limit("n", n, Self::MAX_N)?;
        Ok(Self(Frame::new(AnyParts { n }, Lazy::default())))
    }

    /// The sum of the parts.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }
}

/// The partitions of n into exactly k parts, in reverse lexicographic order.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_integer_partitions::KIntegerPartitions;
///
/// let partitions = KIntegerPartitions::new(1_000_000_000, 3)?;
/// assert_eq!(partitions.count_as::<u64>()?, 83_333_333_333_333_333);
/// assert_eq!(partitions.at(3)?, [999_999_996, 2, 2]);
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
/// | k is at least m | those of the [`IntegerPartitions`] of m |
/// | a table of about k · m · min(k, √m) / 2 numbers stays below 2^21 | O(k² log m) additions |
/// | otherwise | O(m²) additions at worst, on one row of m numbers |
///
/// # Limits
///
/// k is at most [`MAX_K`](Self::MAX_K). Past [`MAX_SPARSE_K`](Self::MAX_SPARSE_K) parts, n − k is
/// at most [`MAX_EXCESS`](Self::MAX_EXCESS).
#[derive(Clone, Debug)]
pub struct KIntegerPartitions(Frame<KParts, Lazy<usize>>);

impl KIntegerPartitions {
    /// The largest k.
    pub const MAX_K: usize = 10_000_000;
    /// The largest k that goes with any n.
    pub const MAX_SPARSE_K: usize = FEW_PARTS;
    /// The largest n − k that goes with any k.
    pub const MAX_EXCESS: usize = IntegerPartitions::MAX_N;

    /// The partitions of `n` into `k` parts. There are none if k is above n, and only 0 has one
    /// into no parts. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) if there are any, and the sizes
    /// are past the [limits](Self#limits).
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        if let Some(excess) = n.checked_sub(k) {
            validate::limit("k", k, Self::MAX_K)?;
            if k > Self::MAX_SPARSE_K && excess > Self::MAX_EXCESS {
                let what = format_args!("with k above {}, n - k", Self::MAX_SPARSE_K);
                return Err(Error::limit_exceeded(what, excess, Self::MAX_EXCESS));
            }
        }
        Ok(Self(Frame::new(KParts { n, k }, Lazy::default())))
    }

    /// The sum of the parts.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }

    /// The number of parts.
    pub fn k(&self) -> usize {
        self.0.rules().k
    }
}

forward_family!(IntegerPartitions, Item = Vec<usize>);
forward_family!(KIntegerPartitions, Item = Vec<usize>);

#[inline]
pub(crate) fn check(n: usize, parts: &[usize]) -> Result<(), Error> {
    if let Some([part, next]) = parts.array_windows().find(|[part, next]| part < next) {
        return Err(Error::not_a_member(format!("the parts increase, from {part} to {next}")));
    }
    if parts.last() == Some(&0) {
        return Err(Error::not_a_member("a part is 0"));
    }
    validate::sum(parts, n)
}

#[derive(Clone, Debug)]
struct AnyParts {
    n: usize,
}

impl Rules for AnyParts {
    type Entry = usize;
    type Stepper<'a> = any::Step;

    fn check(&self, parts: &[usize]) -> Result<(), Error> {
        check(self.n, parts)
    }

    fn stepper(&self, parts: &mut Vec<usize>) -> any::Step {
        parts.reserve_exact(self.n - parts.len());
        any::Step::at(self.n, parts)
    }

    fn step(&self, parts: &mut Vec<usize>, direction: Direction) -> bool {
        any::Step::at(self.n, parts).step(parts, direction)
    }
}

impl Countable for AnyParts {
    fn count(&self) -> Counted<usize> {
        Shape::new(self.n, self.n).counted(None)
    }

    fn first(&self) -> Option<impl Iterator<Item = usize>> {
        Some((self.n > 0).then_some(self.n).into_iter())
    }

    fn is_vast(&self) -> bool {
        self.n > 1458
    }
}

#[derive(Clone, Debug)]
struct KParts {
    n: usize,
    k: usize,
}

impl Rules for KParts {
    type Entry = usize;
    type Stepper<'a> = exact::Step;

    #[inline]
    fn check(&self, parts: &[usize]) -> Result<(), Error> {
        validate::length(parts, self.k)?;
        check(self.n, parts)
    }

    fn stepper(&self, parts: &mut Vec<usize>) -> exact::Step {
        exact::Step::at(parts)
    }
}

impl Countable for KParts {
    fn count(&self) -> Counted<usize> {
        let none = Shape::new(1, 0);
        self.n
            .checked_sub(self.k)
            .map_or(none, |excess| Shape::new(excess, self.k))
            .counted(Some(self.k))
    }

    fn first(&self) -> Option<impl Iterator<Item = usize>> {
        let excess = self.n.checked_sub(self.k).filter(|_| self.k > 0)?;
        Some((0..self.k).map(move |index| if index == 0 { excess + 1 } else { 1 }))
    }

    /// The count grows with both, and there it is at least C(3,039, 39) / 40!, which is above 2^137.
    fn is_vast(&self) -> bool {
        self.k >= 40 && self.n.saturating_sub(self.k) >= 3000
    }
}
