//! A family backwards.

use std::ops::{ControlFlow, Range};

use crate::{
    BigUint, Cursor, Error, Place, RankedFamily,
    cursor::{Direction, Way, advance_and_retreat, walk_and_run_as},
    step::cursor_in_unknown_place,
    validate,
};

/// A family from its last item to its first, from [`rev`](crate::FamilyExt::rev).
///
/// `rank` and `unrank` add a subtraction. A walk is the [`walk_back`](Cursor::walk_back) of the
/// family's own cursor.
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

    fn extreme_entries(&self) -> Vec<F::Item> {
        self.family.extreme_entries()
    }

    cursor_in_unknown_place!();

    fn cursor_in_place(
        &self,
        item: F::Item,
        place: Place,
    ) -> Result<impl Cursor<Item = F::Item>, Error> {
        let rank = place.rank().map(|rank| self.mirror(rank)).transpose()?;
        self.family.cursor_in_place(item, place.of_part(rank)).map(Reversed)
    }
}

struct Reversed<C>(C);

impl<C: Cursor> Reversed<C> {
    #[inline]
    fn shift(&mut self, direction: Direction) -> bool {
        direction.opposite().shift(&mut self.0)
    }

    #[inline]
    fn travel<W: Way, B>(
        &mut self,
        visit: impl FnMut(&C::Item) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        W::Opposite::walk(&mut self.0, visit)
    }
}

impl<C: Cursor> Cursor for Reversed<C> {
    type Item = C::Item;

    #[inline]
    fn item(&self) -> &C::Item {
        self.0.item()
    }

    #[inline]
    fn run_span<W: Way>(&self) -> Option<Range<usize>> {
        self.0.run_span::<W::Opposite>()
    }

    advance_and_retreat!();
    walk_and_run_as!(C);
}
