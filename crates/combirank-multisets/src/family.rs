//! The family. The distances from the elements to n − 1 never increase: they are a staircase.

use combirank_core::{BigUint, Cursor, Error, RankedFamily, validate};
use combirank_math::{StaircaseOrder, Staircases};

use crate::step::{MultisetCursor, Stepper};

/// The multisets of k elements from `0..n`, in lexicographic order: combinations with replacement.
///
/// # Examples
///
/// ```
/// use combirank_core::RankedFamily;
/// use combirank_multisets::Multisets;
///
/// let throws_of_five_dice = Multisets::new(6, 5)?;
/// assert_eq!(throws_of_five_dice.count(), 252u8.into());
/// assert_eq!(throws_of_five_dice.unrank(&6u8.into())?, [0, 0, 0, 1, 1]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take O(k), and a cursor's step amortised O(1). `count`, `rank` and
/// `unrank` are those of [`Staircases`] of width k: table look-ups while the count fits two words,
/// no cost in n for a small k, and divide and conquer for big ranks.
#[derive(Clone, Debug)]
pub struct Multisets {
    n: usize,
    k: usize,
    staircases: Staircases,
}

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
        Ok(Self { n, k, staircases: Staircases::new(k, n, StaircaseOrder::ReverseLex)? })
    }

    /// The number of elements to choose from.
    pub fn n(&self) -> usize {
        self.n
    }

    /// The number of elements in a multiset, repeats included.
    pub fn k(&self) -> usize {
        self.k
    }

    #[inline]
    fn check(&self, multiset: &[usize]) -> Result<(), Error> {
        validate::length(multiset, self.k)?;
        validate::below(multiset, self.n)?;
        validate::sorted(multiset)
    }

    fn stepper(&self, multiset: &[usize]) -> Result<Stepper, Error> {
        self.check(multiset).map(|()| Stepper::at(self.n, multiset))
    }
}

impl RankedFamily for Multisets {
    type Item = Vec<usize>;

    #[inline]
    fn count(&self) -> BigUint {
        self.staircases.count()
    }

    #[inline]
    fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
        let mut multiset = Vec::new();
        self.unrank_into(rank, &mut multiset).map(|()| multiset)
    }

    #[inline]
    fn unrank_into(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        self.staircases.unrank_into(rank, out, |_, distance| self.n - 1 - distance)
    }

    #[inline]
    fn rank(&self, multiset: &Vec<usize>) -> Result<BigUint, Error> {
        // The distances wrap, so that what is no multiset gives what is no staircase.
        let largest = self.n.wrapping_sub(1);
        let heights = multiset.iter().map(move |&element| largest.wrapping_sub(element));
        self.staircases
            .rank(heights, || self.check(multiset).expect_err("a member has a staircase"))
    }

    fn next(&self, multiset: &mut Vec<usize>) -> Result<bool, Error> {
        Ok(self.stepper(multiset)?.forward(multiset))
    }

    fn prev(&self, multiset: &mut Vec<usize>) -> Result<bool, Error> {
        Ok(self.stepper(multiset)?.backward(multiset))
    }

    fn contains(&self, multiset: &Vec<usize>) -> bool {
        self.check(multiset).is_ok()
    }

    fn cursor(&self, start: Vec<usize>) -> Result<impl Cursor<Item = Vec<usize>>, Error> {
        Ok(MultisetCursor { stepper: self.stepper(&start)?, multiset: start })
    }
}
