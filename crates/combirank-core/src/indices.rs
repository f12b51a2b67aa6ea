//! The simplest family.

use crate::{BigUint, Error, RankedFamily, validate};

/// The numbers from 0 to `n - 1`, each at its own rank: `0..n` as a family, for the outer list of
/// a [`dependent_sum`](crate::FamilyExt::dependent_sum) or a factor of a product.
///
/// Every operation takes constant time.
///
/// # Examples
///
/// ```
/// use combirank_core::{FamilyExt, Indices};
///
/// assert!(Indices::new(3)?.iter().eq([0, 1, 2]));
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Indices {
    n: usize,
}

impl Indices {
    /// The numbers below `n`.
    ///
    /// # Errors
    ///
    /// None: it returns a `Result` as every family's constructor does.
    pub fn new(n: usize) -> Result<Self, Error> {
        Ok(Self { n })
    }

    /// How many numbers there are.
    pub fn n(&self) -> usize {
        self.n
    }

    #[inline]
    fn step_to(&self, index: &mut usize, to: Option<usize>) -> Result<bool, Error> {
        validate::below(&[*index], self.n)?;
        Ok(to.filter(|&to| to < self.n).map(|to| *index = to).is_some())
    }
}

impl RankedFamily for Indices {
    type Item = usize;

    fn count(&self) -> BigUint {
        self.n.into()
    }

    fn unrank(&self, rank: &BigUint) -> Result<usize, Error> {
        let index = usize::try_from(rank).ok().filter(|&index| index < self.n);
        index.ok_or_else(|| Error::rank_out_of_range(rank, &self.count()))
    }

    fn rank(&self, &index: &usize) -> Result<BigUint, Error> {
        validate::below(&[index], self.n)?;
        Ok(index.into())
    }

    #[inline]
    fn next(&self, index: &mut usize) -> Result<bool, Error> {
        self.step_to(index, index.checked_add(1))
    }

    #[inline]
    fn prev(&self, index: &mut usize) -> Result<bool, Error> {
        self.step_to(index, index.checked_sub(1))
    }

    fn contains(&self, &index: &usize) -> bool {
        index < self.n
    }
}
