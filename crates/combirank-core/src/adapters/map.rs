//! A family seen through a bijection.

use std::fmt;

use super::view::View;
use crate::{
    BigUint, Cursor, Error, Place, RankedFamily,
    cursor::Direction,
    step::{cursor_in_unknown_place, next_and_prev},
};

/// The images of a family's items, from [`map`](crate::FamilyExt::map).
///
/// `unrank` and a cursor's step add a call of `to`. Whatever reads an item adds a call of `from`,
/// and one of `to` to check it.
///
/// # Examples
///
/// ```
/// use combirank_core::{FamilyExt, Indices, RankedFamily};
///
/// let evens = Indices::new(4)?.map(|half| half * 2, |even| Ok(even / 2));
/// assert!(evens.iter().eq([0, 2, 4, 6]));
/// assert_eq!(evens.rank_as::<usize>(&4)?, 2);
/// assert!(evens.rank(&5).is_err());
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone)]
pub struct Map<F, To, From> {
    family: F,
    to: To,
    from: From,
}

impl<F, To, From, T> Map<F, To, From>
where
    F: RankedFamily,
    To: Fn(&F::Item) -> T,
    From: Fn(&T) -> Result<F::Item, Error>,
    T: Clone + PartialEq,
{
    pub(crate) fn new(family: F, to: To, from: From) -> Self {
        Self { family, to, from }
    }

    /// Catches a `from` that rounds. `to` is never trusted with a stranger, so the caller has
    /// learnt that `member` is one, from the call that it had to make anyway: a check of its own
    /// would go through all the adapters below once more.
    fn confirm(&self, member: &F::Item, image: &T) -> Result<(), Error> {
        if (self.to)(member) != *image {
            return Err(Error::not_a_member("mapping it back and forth gives something else"));
        }
        Ok(())
    }

    fn step(&self, image: &mut T, direction: Direction) -> Result<bool, Error> {
        let member = (self.from)(image)?;
        let mut item = member.clone();
        let moved = direction.step(&self.family, &mut item)?;
        self.confirm(&member, image)?;
        if moved {
            *image = (self.to)(&item);
        }
        Ok(moved)
    }
}

impl<F, To, From, T> RankedFamily for Map<F, To, From>
where
    F: RankedFamily,
    To: Fn(&F::Item) -> T,
    From: Fn(&T) -> Result<F::Item, Error>,
    T: Clone + PartialEq,
{
    type Item = T;

    fn count(&self) -> BigUint {
        self.family.count()
    }

    fn unrank(&self, rank: &BigUint) -> Result<T, Error> {
        Ok((self.to)(&self.family.unrank(rank)?))
    }

    fn rank(&self, image: &T) -> Result<BigUint, Error> {
        let item = (self.from)(image)?;
        let rank = self.family.rank(&item)?;
        self.confirm(&item, image).map(|()| rank)
    }

    next_and_prev!();

    fn contains(&self, image: &T) -> bool {
        (self.from)(image)
            .is_ok_and(|item| self.family.contains(&item) && (self.to)(&item) == *image)
    }

    fn is_vast(&self) -> bool {
        self.family.is_vast()
    }

    cursor_in_unknown_place!();

    fn cursor_in_place(&self, start: T, place: Place) -> Result<impl Cursor<Item = T>, Error> {
        // Even if `start` is known, `from` may not be the inverse that it should be.
        let inner = self.family.cursor_in_place((self.from)(&start)?, place)?;
        self.confirm(inner.item(), &start)?;
        Ok(View::new(inner, start, |image, item, _| *image = (self.to)(item)))
    }
}

impl<F: fmt::Debug, To, From> fmt::Debug for Map<F, To, From> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Map").field("family", &self.family).finish_non_exhaustive()
    }
}
