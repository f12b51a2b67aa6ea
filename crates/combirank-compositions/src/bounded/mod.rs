//! Compositions with bounded parts.

mod digits;
mod ranking;
mod step;
mod sums;
mod window;

use std::{ops::RangeInclusive, sync::Arc};

use combirank_core::{BigUint, Cursor, Error, RankedFamily, validate};

use crate::Compositions;
use digits::Digits;
use ranking::Ranking;
use step::{BoundedCursor, Stepper};

/// The compositions of n into k parts that all lie within given bounds, in the colexicographic
/// order of [`Compositions`].
///
/// # Examples
///
/// ```
/// use combirank_compositions::BoundedCompositions;
/// use combirank_core::RankedFamily;
///
/// let three_dice_make_ten = BoundedCompositions::new(10, 3, 1..=6)?;
/// assert_eq!(three_dice_make_ten.count(), 27u8.into());
/// assert_eq!(three_dice_make_ten.unrank(&1u8.into())?, [5, 4, 1]);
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
/// | the count fits two words, and k · n is small | O(k log s) look-ups in a table of k · n words |
/// | s is far above k | O(k² log s) binomial coefficients |
/// | otherwise | O(k s) passes over a number the size of the count, with O(s) of them in memory |
///
/// # Limits
///
/// Where one of the bounds leaves nothing out, they are those of [`Compositions`]. Otherwise k is
/// at most [`MAX_K`](Self::MAX_K), and past [`MAX_SPARSE_K`](Self::MAX_SPARSE_K) parts the work is
/// at most [`MAX_WORK`](Self::MAX_WORK).
#[derive(Clone, Debug)]
pub struct BoundedCompositions {
    n: usize,
    k: usize,
    min: usize,
    max: usize,
    /// `None` if the family is empty.
    ranking: Option<Arc<Ranking>>,
}

impl BoundedCompositions {
    /// The largest k.
    pub const MAX_K: usize = Compositions::MAX_K;
    /// The largest k that goes with bounds of any width.
    pub const MAX_SPARSE_K: usize = 100;
    /// The largest k · s · (b + 1024), where b is an upper estimate of the bits of the count, at
    /// most k ⌈log₂ s⌉. It allows 60,000 dice with any sum.
    pub const MAX_WORK: u64 = 1 << 36;

    /// The compositions of `n` into `k` parts from `bounds`. There are none if the bounds cannot
    /// be met; with no parts, 0 has one whatever they are. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) if there are any, and the sizes
    /// are past the [limits](Self#limits).
    pub fn new(n: usize, k: usize, bounds: RangeInclusive<usize>) -> Result<Self, Error> {
        let (min, max) = bounds.into_inner();
        let ranking = Digits::new(n, k, min, max).map(Ranking::new).transpose()?;
        Ok(Self { n, k, min, max, ranking: ranking.map(Arc::new) })
    }

    /// The sum of the parts.
    pub fn n(&self) -> usize {
        self.n
    }

    /// The number of parts.
    pub fn k(&self) -> usize {
        self.k
    }

    /// The values that a part may take.
    pub fn bounds(&self) -> RangeInclusive<usize> {
        self.min..=self.max
    }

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

    fn stepper<const FORWARD: bool>(&self, parts: &[usize]) -> Result<Stepper<FORWARD>, Error> {
        self.check(parts).map(|()| Stepper::at(parts, self.min, self.max))
    }
}

impl RankedFamily for BoundedCompositions {
    type Item = Vec<usize>;

    fn count(&self) -> BigUint {
        self.ranking.as_ref().map_or(BigUint::ZERO, |ranking| ranking.count().clone())
    }

    fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
        let mut parts = Vec::new();
        self.unrank_into(rank, &mut parts).map(|()| parts)
    }

    fn unrank_into(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        match &self.ranking {
            Some(ranking) => ranking.unrank(rank, out),
            None => Err(Error::rank_out_of_range(rank, &BigUint::ZERO)),
        }
    }

    fn rank(&self, parts: &Vec<usize>) -> Result<BigUint, Error> {
        self.check(parts)?;
        Ok(self.ranking.as_ref().expect("a family with a member is not empty").rank(parts))
    }

    fn next(&self, parts: &mut Vec<usize>) -> Result<bool, Error> {
        Ok(self.stepper::<true>(parts)?.step(parts))
    }

    fn prev(&self, parts: &mut Vec<usize>) -> Result<bool, Error> {
        Ok(self.stepper::<false>(parts)?.step(parts))
    }

    fn contains(&self, parts: &Vec<usize>) -> bool {
        self.check(parts).is_ok()
    }

    fn cursor(&self, start: Vec<usize>) -> Result<impl Cursor<Item = Vec<usize>>, Error> {
        self.check(&start).map(|()| BoundedCursor::new(start, self.min, self.max))
    }
}
