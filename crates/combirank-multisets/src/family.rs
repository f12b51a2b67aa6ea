//! The family. The distances from the elements to n − 1 never increase: they are a staircase.

use combirank_core::{
    BigUint, Error,
    batch::Batch,
    forward_family,
    frame::{Frame, Ranking, Rules},
    validate,
};
use combirank_math::{StaircaseItem, StaircaseOrder, Staircases};

use crate::step::Step;

/// The multisets of k elements from `0..n`, in lexicographic order: combinations with replacement.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_multisets::Multisets;
///
/// let throws_of_five_dice = Multisets::new(6, 5)?;
/// assert_eq!(throws_of_five_dice.count_as::<u64>()?, 252);
/// assert_eq!(throws_of_five_dice.at(6)?, [0, 0, 0, 1, 1]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take O(k), and a cursor's step amortised O(1). `count`, `rank` and
/// `unrank` are those of [`Staircases`] of width k: table look-ups while the count fits four words,
/// no cost in n for a small k, and divide and conquer for big ranks.
#[derive(Clone, Debug)]
pub struct Multisets(Frame<Shape, Staircases>);

impl Multisets {
    /// The largest k.
    pub const MAX_K: usize = Staircases::MAX_WIDTH;
    /// The largest n + k − 1 that goes with any k.
    pub const MAX_DENSE_N: usize = Staircases::MAX_DENSE_N;
    /// The largest min(k, n − 1) that goes with any n + k − 1 up to `usize::MAX`.
    pub const MAX_SPARSE_K: usize = Staircases::MAX_SPARSE_K;

    /// The multisets of `k` elements from `0..n`. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_K`](Self::MAX_K), or
    /// past both [`MAX_DENSE_N`](Self::MAX_DENSE_N) and [`MAX_SPARSE_K`](Self::MAX_SPARSE_K).
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        Ok(Self(Frame::new(Shape { n, k }, Staircases::new(k, n, StaircaseOrder::ReverseLex)?)))
    }

    /// The number of elements to choose from.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }

    /// The number of elements in a multiset, repeats included.
    pub fn k(&self) -> usize {
        self.0.rules().k
    }
}

forward_family!(Multisets, Item = Vec<usize>);

#[derive(Clone, Debug)]
struct Shape {
    n: usize,
    k: usize,
}

impl Rules for Shape {
    type Entry = usize;
    type Stepper<'a> = Step;

    #[inline]
    fn check(&self, multiset: &[usize]) -> Result<(), Error> {
        validate::length(multiset, self.k)?;
        validate::below(multiset, self.n)?;
        validate::sorted(multiset)
    }

    fn stepper(&self, multiset: &mut Vec<usize>) -> Step {
        Step::at(self.n, multiset)
    }

    fn greatest_entry(&self) -> Option<usize> {
        Some(self.n - 1)
    }
}

impl Ranking<Shape> for Staircases {
    #[inline]
    fn count(&self, _: &Shape) -> BigUint {
        self.count()
    }

    fn is_vast(&self, _: &Shape) -> bool {
        self.is_vast()
    }

    #[inline]
    fn unrank(&self, shape: &Shape, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        self.unrank_into(rank, out, |_, distance| shape.n - 1 - distance)
    }

    #[inline]
    fn rank(&self, shape: &Shape, multiset: &[usize]) -> Result<BigUint, Error> {
        // The distances wrap, so that what is no multiset gives what is no staircase.
        let largest = shape.n.wrapping_sub(1);
        let heights = multiset.iter().map(move |&element| largest.wrapping_sub(element));
        self.rank(heights, || shape.check(multiset).expect_err("a member has a staircase"))
    }

    fn run_batch(&self, rules: &Shape, batch: Batch<'_>) -> usize {
        self.run_batch(rules, StaircaseItem::Multiset, batch)
    }
}
