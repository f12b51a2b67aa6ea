//! The two families, and what they ask of a member.

use std::ops::RangeInclusive;

use combirank_core::{
    BigUint, Error,
    batch::Batch,
    forward_family,
    frame::{Frame, Ranking, Rules},
    validate,
};
use combirank_math::{
    Countable, Counted, Lazy, MixedRadix, StaircaseItem, StaircaseOrder, Staircases,
};

use crate::{
    rank::{self, Digits, Plan, staircase},
    step::{bounded, plain},
};

/// The compositions of n into k parts, which may be 0, in the colexicographic order of Nijenhuis
/// and Wilf's NEXCOM.
///
/// # Examples
///
/// ```
/// use combirank_compositions::Compositions;
/// use combirank_core::FamilyExt;
///
/// let compositions = Compositions::new(7, 5)?;
/// assert_eq!(compositions.count_as::<u64>()?, 330);
/// assert_eq!(compositions.serial(283)?, [1, 0, 2, 1, 3]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take O(k), and a cursor's step amortised O(1). `count`, `rank` and
/// `unrank` are those of [`Staircases`] of width k − 1: table look-ups while the count fits two
/// words, no cost in n for a small k, and divide and conquer for big ranks.
#[derive(Clone, Debug)]
pub struct Compositions(Frame<Sum, Staircases>);

impl Compositions {
    /// The largest k.
    pub const MAX_K: usize = Staircases::MAX_WIDTH;
    /// The largest n + k − 1 that goes with any k.
    pub const MAX_DENSE_N: usize = Staircases::MAX_DENSE_N;
    /// The largest min(k − 1, n) that goes with any n + k − 1 up to `usize::MAX`.
    pub const MAX_SPARSE_K: usize = Staircases::MAX_SPARSE_K;

    /// The compositions of `n` into `k` parts; only 0 has one into no parts. It takes constant
    /// time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_K`](Self::MAX_K), or
    /// past both [`MAX_DENSE_N`](Self::MAX_DENSE_N) and [`MAX_SPARSE_K`](Self::MAX_SPARSE_K).
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        validate::limit("k", k, Self::MAX_K)?;
        let (width, bound) = match (n, k) {
            (0, 0) | (_, 1) => (0, 1),
            (_, 0) => (1, 0),
            _ => {
                validate::limit("n, with this many parts,", n, usize::MAX - (k - 1))?;
                (k - 1, n + 1)
            }
        };
        let staircases = Staircases::new(width, bound, StaircaseOrder::ReverseLex)?;
        Ok(Self(Frame::new(Sum { n, k }, staircases)))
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

/// The compositions of n into k parts that all lie within given bounds, in the colexicographic
/// order of [`Compositions`].
///
/// # Examples
///
/// ```
/// use combirank_compositions::BoundedCompositions;
/// use combirank_core::FamilyExt;
///
/// let three_dice_make_ten = BoundedCompositions::new(10, 3, 1..=6)?;
/// assert_eq!(three_dice_make_ten.count_as::<u64>()?, 27);
/// assert_eq!(three_dice_make_ten.at(1)?, [5, 4, 1]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take O(k), and a cursor's steps in one direction amortised O(1).
/// Let s be the number of values that a part can take. Whatever `count`, `rank` and `unrank` need
/// is made on first use and shared by clones. Where the count fits a `u64`, `rank` and
/// `unrank_into` do not allocate after that.
///
/// | regime | `rank` and `unrank` |
/// |---|---|
/// | one of the bounds leaves nothing out | those of [`Compositions`] |
/// | the count fits four words, and k · n is small | O(k log s) look-ups in a table of k · n words |
/// | s is far above k | O(k² log s) binomial coefficients |
/// | otherwise | O(k s) passes over a number the size of the count, with O(s) of them in memory |
///
/// In the last regime the count grows with k, so ten times the parts cost a hundred times as much.
///
/// # Limits
///
/// Where one of the bounds leaves nothing out, they are those of [`Compositions`]. Otherwise k is
/// at most [`MAX_K`](Self::MAX_K), and past [`MAX_SPARSE_K`](Self::MAX_SPARSE_K) parts the work is
/// at most [`MAX_WORK`](Self::MAX_WORK).
#[derive(Clone, Debug)]
pub struct BoundedCompositions(Frame<BoundedSum, Lazy<usize>>);

impl BoundedCompositions {
    /// The largest k.
    pub const MAX_K: usize = Compositions::MAX_K;
    /// The largest k that goes with bounds of any width.
    pub const MAX_SPARSE_K: usize = rank::MAX_SPARSE_K;
    /// The largest k · s · (b + 1024), where b is an upper estimate of the bits of the count, at
    /// most k ⌈log₂ s⌉. It allows 60,000 dice with any sum.
    pub const MAX_WORK: u64 = rank::MAX_WORK;

    /// The compositions of `n` into `k` parts from `bounds`. There are none if the bounds cannot
    /// be met; with no parts, 0 has one whatever they are. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) if there are any, and the sizes
    /// are past the [limits](Self#limits).
    pub fn new(n: usize, k: usize, bounds: RangeInclusive<usize>) -> Result<Self, Error> {
        let (min, max) = bounds.into_inner();
        let plan = Digits::new(n, k, min, max).map(Plan::new).transpose()?;
        Ok(Self(Frame::new(BoundedSum { n, k, min, max, plan }, Lazy::default())))
    }

    /// The sum of the parts.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }

    /// The number of parts.
    pub fn k(&self) -> usize {
        self.0.rules().k
    }

    /// The values that a part may take.
    pub fn bounds(&self) -> RangeInclusive<usize> {
        self.0.rules().min..=self.0.rules().max
    }
}

forward_family!(Compositions, Item = Vec<usize>);
forward_family!(BoundedCompositions, Item = Vec<usize>);

#[derive(Clone, Debug)]
struct Sum {
    n: usize,
    k: usize,
}

impl Rules for Sum {
    type Entry = usize;
    type Stepper<'a> = plain::Step;

    #[inline]
    fn check(&self, parts: &[usize]) -> Result<(), Error> {
        validate::length(parts, self.k)?;
        validate::sum(parts, self.n)
    }

    fn stepper(&self, parts: &mut Vec<usize>) -> plain::Step {
        plain::Step::at(parts)
    }

    fn greatest_entry(&self) -> Option<usize> {
        Some(self.n)
    }
}

impl Ranking<Sum> for Staircases {
    #[inline]
    fn count(&self, _: &Sum) -> BigUint {
        self.count()
    }

    fn is_vast(&self, _: &Sum) -> bool {
        self.is_vast()
    }

    #[inline]
    fn unrank(&self, sum: &Sum, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        staircase::unrank(self, (sum.n, sum.k), rank, out, |part| part)
    }

    #[inline]
    fn rank(&self, sum: &Sum, parts: &[usize]) -> Result<BigUint, Error> {
        sum.check(parts).map(|()| staircase::rank(self, sum.n, parts, |part| part))
    }

    fn run_batch(&self, sum: &Sum, batch: Batch<'_>) -> usize {
        // A single part has a staircase of no width, which does not know n.
        if sum.k == 1 { 0 } else { self.run_batch(sum, StaircaseItem::Composition, batch) }
    }
}

#[derive(Clone, Debug)]
struct BoundedSum {
    n: usize,
    k: usize,
    min: usize,
    max: usize,
    /// `None` if the family is empty.
    plan: Option<Plan>,
}

impl Rules for BoundedSum {
    type Entry = usize;
    type Stepper<'a> = bounded::Step;

    #[inline]
    fn check(&self, parts: &[usize]) -> Result<(), Error> {
        validate::length(parts, self.k)?;
        let (min, max) = (self.min, self.max);
        if let Some(&part) = parts.iter().find(|&&part| part < min || part > max) {
            let (side, bound) =
                if part < min { ("below the minimum", min) } else { ("above the maximum", max) };
            return Err(Error::not_a_member(format!("part {part} is {side} of {bound}")));
        }
        validate::sum(parts, self.n)
    }

    fn stepper(&self, _: &mut Vec<usize>) -> bounded::Step {
        bounded::Step::new(self.min, self.max)
    }
}

impl Countable for BoundedSum {
    fn count(&self) -> Counted<usize> {
        let none = || Counted::new(BigUint::ZERO, || MixedRadix::new(vec![0]));
        self.plan.as_ref().map_or_else(none, Plan::count)
    }

    fn first(&self) -> Option<impl Iterator<Item = usize>> {
        self.plan.as_ref().map(Plan::first)
    }

    fn is_vast(&self) -> bool {
        self.plan.as_ref().is_some_and(Plan::is_vast)
    }
}
