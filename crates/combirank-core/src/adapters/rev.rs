//! A family backwards.

use crate::{BigUint, Cursor, Error, RankedFamily, validate};

/// A family from its last item to its first, from [`rev`](crate::FamilyExt::rev).
///
/// `rank` and `unrank` add a subtraction. A walk costs one `retreat` an item, so it is not
/// unrolled as the family's own may be.
///
/// # Examples
///
/// ```
/// use combirank_core::{FamilyExt, Indices};
///
/// assert!(Indices::new(3)?.rev().iter().eq([2, 1, 0]));
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Rev<F> {
    family: F,
    count: BigUint,
}

impl<F: RankedFamily> Rev<F> {
    pub(crate) fn new(family: F) -> Self {
        Self { count: family.count(), family }
    }

    fn mirror(&self, rank: &BigUint) -> Result<BigUint, Error> {
        validate::rank(rank, &self.count)?;
        Ok(&self.count - rank - 1u8)
    }
}

impl<F: RankedFamily> RankedFamily for Rev<F> {
    type Item = F::Item;

    fn count(&self) -> BigUint {
        self.count.clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<F::Item, Error> {
        self.family.unrank(&self.mirror(rank)?)
    }

    fn unrank_into(&self, rank: &BigUint, out: &mut F::Item) -> Result<(), Error> {
        self.family.unrank_into(&self.mirror(rank)?, out)
    }

    fn rank(&self, item: &F::Item) -> Result<BigUint, Error> {
        self.mirror(&self.family.rank(item)?)
    }

    fn next(&self, item: &mut F::Item) -> Result<bool, Error> {
        self.family.prev(item)
    }

    fn prev(&self, item: &mut F::Item) -> Result<bool, Error> {
        self.family.next(item)
    }

    fn contains(&self, item: &F::Item) -> bool {
        self.family.contains(item)
    }

    fn cursor(&self, start: F::Item) -> Result<impl Cursor<Item = F::Item>, Error> {
        self.family.cursor(start).map(Backwards)
    }
}

struct Backwards<C>(C);

impl<C: Cursor> Cursor for Backwards<C> {
    type Item = C::Item;

    #[inline]
    fn item(&self) -> &C::Item {
        self.0.item()
    }

    #[inline]
    fn advance(&mut self) -> bool {
        self.0.retreat()
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        self.0.advance()
    }
}
