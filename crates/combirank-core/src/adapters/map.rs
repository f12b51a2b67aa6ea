//! A family seen through a bijection.

use std::fmt;

use super::view::View;
use crate::{
    BigUint, Cursor, Error, RankedFamily,
    step::{Direction, check_member, next_and_prev},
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
/// assert_eq!(evens.rank(&4)?, 2u8.into());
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

    /// The member whose image is `image`. Neither function is trusted with a stranger: `to` sees
    /// only members, and a `from` that rounds is caught.
    fn preimage(&self, image: &T) -> Result<F::Item, Error> {
        let item = (self.from)(image)?;
        check_member(&self.family, &item)?;
        if (self.to)(&item) != *image {
            return Err(Error::not_a_member("mapping it back and forth gives something else"));
        }
        Ok(item)
    }

    fn step(&self, image: &mut T, direction: Direction) -> Result<bool, Error> {
        let mut item = self.preimage(image)?;
        let moved = direction.step(&self.family, &mut item)?;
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
        self.family.rank(&self.preimage(image)?)
    }

    next_and_prev!();

    fn contains(&self, image: &T) -> bool {
        self.preimage(image).is_ok()
    }

    fn cursor(&self, start: T) -> Result<impl Cursor<Item = T>, Error> {
        let inner = self.family.cursor(self.preimage(&start)?)?;
        Ok(View::new(inner, start, |item, image| *image = (self.to)(item)))
    }
}

impl<F: fmt::Debug, To, From> fmt::Debug for Map<F, To, From> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Map").field("family", &self.family).finish_non_exhaustive()
    }
}
