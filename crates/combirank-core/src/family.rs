//! The trait that a family implements.

use crate::{BigUint, Cursor, Error, StepCursor, error::lawful, step::check_member};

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
/// assert_eq!(Letters.serial(3)?, 'c');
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

    /// A [`Cursor`] that stands on `start`, checked once.
    ///
    /// The default costs one `contains`, and steps with `next` and `prev`. So does the cursor of
    /// a `dyn RankedFamily`, whose own cursor type is erased.
    ///
    /// # Errors
    ///
    /// [`NotAMember`](crate::ErrorKind::NotAMember) if `start` is not in the list.
    fn cursor(&self, start: Self::Item) -> Result<impl Cursor<Item = Self::Item>, Error>
    where
        Self: Sized,
    {
        check_member(self, &start)?;
        Ok(StepCursor::new(start, |item| lawful(self.next(item)), |item| lawful(self.prev(item))))
    }
}
