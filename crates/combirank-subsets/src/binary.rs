//! Binary order.

use std::ops::ControlFlow;

use combirank_core::{BigUint, Cursor, Error, RankedFamily, validate};

use crate::flags;

/// The subsets of `0..n` in binary order: flag i is bit i of the rank.
///
/// # Examples
///
/// ```
/// use combirank_core::RankedFamily;
/// use combirank_subsets::BinarySubsets;
///
/// assert_eq!(BinarySubsets::new(4)?.unrank(&0b0011u8.into())?, [true, true, false, false]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// Every operation takes O(n), and a cursor's step amortised O(1).
#[derive(Clone, Debug)]
pub struct BinarySubsets {
    n: usize,
}

impl BinarySubsets {
    /// The largest n.
    pub const MAX_N: usize = flags::MAX_N;

    /// The subsets of `0..n`. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize) -> Result<Self, Error> {
        validate::limit("n", n, Self::MAX_N).map(|()| Self { n })
    }

    /// The number of flags.
    pub fn n(&self) -> usize {
        self.n
    }
}

impl RankedFamily for BinarySubsets {
    type Item = Vec<bool>;

    fn count(&self) -> BigUint {
        flags::count(self.n)
    }

    #[inline]
    fn unrank(&self, rank: &BigUint) -> Result<Vec<bool>, Error> {
        let mut subset = Vec::new();
        self.unrank_into(rank, &mut subset).map(|()| subset)
    }

    #[inline]
    fn unrank_into(&self, rank: &BigUint, out: &mut Vec<bool>) -> Result<(), Error> {
        flags::from_rank(self.n, rank, out, |word, _| word)
    }

    #[inline]
    fn rank(&self, subset: &Vec<bool>) -> Result<BigUint, Error> {
        validate::length(subset, self.n).map(|()| flags::to_rank(subset, |word, _| word))
    }

    fn next(&self, subset: &mut Vec<bool>) -> Result<bool, Error> {
        validate::length(subset, self.n).map(|()| flip_through_first(false, subset))
    }

    fn prev(&self, subset: &mut Vec<bool>) -> Result<bool, Error> {
        validate::length(subset, self.n).map(|()| flip_through_first(true, subset))
    }

    fn contains(&self, subset: &Vec<bool>) -> bool {
        subset.len() == self.n
    }

    fn cursor(&self, start: Vec<bool>) -> Result<impl Cursor<Item = Vec<bool>>, Error> {
        validate::length(&start, self.n).map(|()| BinaryCursor { subset: start })
    }
}

/// Flips every flag up to the first that equals `wanted`: a carry, or a borrow.
#[inline]
fn flip_through_first(wanted: bool, subset: &mut [bool]) -> bool {
    let Some(last) = subset.iter().position(|&flag| flag == wanted) else { return false };
    subset[..=last].iter_mut().for_each(|flag| *flag = !*flag);
    true
}

struct BinaryCursor {
    subset: Vec<bool>,
}

impl Cursor for BinaryCursor {
    type Item = Vec<bool>;

    #[inline]
    fn item(&self) -> &Vec<bool> {
        &self.subset
    }

    #[inline]
    fn advance(&mut self) -> bool {
        flip_through_first(false, &mut self.subset)
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        flip_through_first(true, &mut self.subset)
    }

    #[inline]
    fn walk<B>(&mut self, mut visit: impl FnMut(&Vec<bool>) -> ControlFlow<B>) -> ControlFlow<B> {
        loop {
            match flags::first_byte(&self.subset) {
                Some(first) => {
                    let bytes = (u16::from(first)..256).map(|byte| byte as u8);
                    flags::visit_bytes(&mut self.subset, bytes, &mut visit)?;
                }
                None => visit(&self.subset)?,
            }
            if !self.advance() {
                return ControlFlow::Continue(());
            }
        }
    }
}
