//! The trait that a family implements.

use crate::{
    BigUint, Cursor, Error, Place, StepCursor, batch::Batch, cursor::Either, error::lawful,
};

/// A finite list of objects in a fixed order, with ranks from 0 to `count - 1`.
///
/// Four methods make a family; the provided ones are there to be made faster. Each family states
/// the cost of its operations. A family never changes, so a rank always means the same item.
///
/// The trait works as `dyn RankedFamily<Item = T>`. References, boxes and `Arc`s of a family are
/// families too.
///
/// # Examples
///
/// ```
/// use combirank_core::{BigUint, Error, FamilyExt, RankedFamily};
///
/// /// The letters from `a` to `z`.
/// struct Letters;
///
/// impl RankedFamily for Letters {
///     type Item = char;
///
///     fn count(&self) -> BigUint {
///         26u8.into()
///     }
///
///     fn unrank(&self, rank: &BigUint) -> Result<char, Error> {
///         match u8::try_from(rank) {
///             Ok(offset @ 0..26) => Ok(char::from(b'a' + offset)),
///             _ => Err(Error::rank_out_of_range(rank, &self.count())),
///         }
///     }
///
///     fn rank(&self, letter: &char) -> Result<BigUint, Error> {
///         match letter {
///             'a'..='z' => Ok((*letter as u8 - b'a').into()),
///             _ => Err(Error::not_a_member(format!("{letter:?} is not in a..=z"))),
///         }
///     }
///
///     fn next(&self, letter: &mut char) -> Result<bool, Error> {
///         match *letter {
///             'a'..'z' => *letter = char::from(*letter as u8 + 1),
///             'z' => return Ok(false),
///             _ => return Err(Error::not_a_member(format!("{letter:?} is not in a..=z"))),
///         }
///         Ok(true)
///     }
/// }
///
/// assert_eq!(Letters.at(2)?, 'c');
/// # Ok::<(), Error>(())
/// ```
pub trait RankedFamily {
    /// The objects in the list.
    type Item: Clone;

    /// The length of the list.
    fn count(&self) -> BigUint;

    /// The item at position `rank`, counted from 0.
    ///
    /// # Errors
    ///
    /// [`RankOutOfRange`](crate::ErrorKind::RankOutOfRange) unless `rank < count`.
    fn unrank(&self, rank: &BigUint) -> Result<Self::Item, Error>;

    /// The position of `item`, counted from 0.
    ///
    /// # Errors
    ///
    /// [`NotAMember`](crate::ErrorKind::NotAMember) if `item` is not in the list.
    fn rank(&self, item: &Self::Item) -> Result<BigUint, Error>;

    /// Steps `item` to its successor, in place. At the last item it returns `Ok(false)`; then,
    /// and on an error, `item` is unchanged.
    ///
    /// Each call checks `item`. A [`cursor`](Self::cursor) checks once for many steps.
    ///
    /// # Errors
    ///
    /// [`NotAMember`](crate::ErrorKind::NotAMember) if `item` is not in the list.
    fn next(&self, item: &mut Self::Item) -> Result<bool, Error>;

    /// [`unrank`](Self::unrank) into the memory of `out`, whatever it holds. On an error `out`
    /// is unchanged. The default costs one `unrank`.
    ///
    /// # Errors
    ///
    /// [`RankOutOfRange`](crate::ErrorKind::RankOutOfRange) unless `rank < count`.
    fn unrank_into(&self, rank: &BigUint, out: &mut Self::Item) -> Result<(), Error> {
        *out = self.unrank(rank)?;
        Ok(())
    }

    /// Steps `item` to its predecessor, in place. At the first item it returns `Ok(false)`; then,
    /// and on an error, `item` is unchanged. The default costs one `rank` and one `unrank`.
    ///
    /// # Errors
    ///
    /// [`NotAMember`](crate::ErrorKind::NotAMember) if `item` is not in the list.
    fn prev(&self, item: &mut Self::Item) -> Result<bool, Error> {
        let rank = self.rank(item)?;
        if rank == BigUint::ZERO {
            return Ok(false);
        }
        self.unrank_into(&(rank - 1u8), item)?;
        Ok(true)
    }

    /// Whether `item` is in the list. The default costs one `rank`.
    fn contains(&self, item: &Self::Item) -> bool {
        self.rank(item).is_ok()
    }

    /// Whether the list is known, without counting it, to have at least 2^128 items. Code that
    /// needs to know no more than that then skips a `count`, which may take seconds. The default,
    /// `false`, is always right.
    fn is_vast(&self) -> bool {
        false
    }

    /// Where items are lists of indices, a few lists that between them hold the greatest index in
    /// any item; labels and the [batch calls](crate::batch) read these. Each has the length
    /// of some item and no entry that the items lack, but need not be a member.
    ///
    /// The default gives the last item and the first, which is enough in the usual orders. It
    /// costs a `count` and two `unrank`s.
    fn extreme_entries(&self) -> Vec<Self::Item> {
        ends(self)
    }

    /// Does the leading rows of a [`Batch`] faster than single calls would, and returns how many.
    /// It may stop anywhere, and must stop before a bad rank or row, or a result that does not fit.
    /// Single calls then do the rest, and make the error. The default, 0, is always right.
    fn run_batch(&self, _batch: Batch<'_>) -> usize {
        0
    }

    /// A [`Cursor`] that stands on `start`, checked once.
    ///
    /// The default costs one `contains`, and steps with `next` and `prev`. So does the cursor of
    /// a `dyn RankedFamily`, whose own cursor type is erased; [`boxed`](crate::FamilyExt::boxed)
    /// keeps it.
    ///
    /// # Errors
    ///
    /// [`NotAMember`](crate::ErrorKind::NotAMember) if `start` is not in the list.
    fn cursor(&self, start: Self::Item) -> Result<impl Cursor<Item = Self::Item>, Error>
    where
        Self: Sized,
    {
        check_member(self, &start)?;
        Ok(stepping(self, start))
    }

    /// [`cursor`](Self::cursor), told what is known of `item` already. Only this crate can make a
    /// [`Place`], so only its own families and adapters override this.
    #[doc(hidden)]
    #[inline]
    fn cursor_in_place(
        &self,
        item: Self::Item,
        place: Place,
    ) -> Result<impl Cursor<Item = Self::Item>, Error>
    where
        Self: Sized,
    {
        // The family's own cursor checks its start, by default with a `rank`.
        if place.is_brief() {
            return Ok(Either::Right(stepping(self, item)));
        }
        self.cursor(item).map(Either::Left)
    }
}

/// A cursor on a member, which steps with `next` and `prev`.
#[inline]
fn stepping<F: RankedFamily>(family: &F, member: F::Item) -> impl Cursor<Item = F::Item> {
    StepCursor::new(member, |item| lawful(family.next(item)), |item| lawful(family.prev(item)))
}

/// Checks `item` cheaply, and gives the family's own reason if it is not a member.
#[inline]
pub(crate) fn check_member<F: RankedFamily>(family: &F, item: &F::Item) -> Result<(), Error> {
    if !family.contains(item) {
        family.rank(item)?;
    }
    Ok(())
}

/// The last item and the first, unless there are none.
pub(crate) fn ends<F: RankedFamily + ?Sized>(family: &F) -> Vec<F::Item> {
    let count = family.count();
    let ranks = (count != BigUint::ZERO).then(|| [count - 1u8, BigUint::ZERO]);
    ranks.iter().flatten().flat_map(|rank| family.unrank(rank)).collect()
}
