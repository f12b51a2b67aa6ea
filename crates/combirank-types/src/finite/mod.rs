//! The family of a type that does not recurse.

mod digits;
mod table;

use std::{any::type_name, fmt, sync::Arc};

use combirank_core::{BigUint, Cursor, Error, RankedFamily, frame::Direction, validate};

use crate::{
    radices::word,
    shape::{Finite, Shape, UNKNOWN},
    step::{by_turning, check_and_step},
};
pub(crate) use table::Table;

/// Every value of a finite type, from [`Ranked::family`](crate::Ranked::family).
///
/// # Cost
///
/// While the count fits a word, `rank` takes a multiplication for each field and `unrank` a
/// division, by a constant unless the field has `values`; neither allocates. A larger count of f
/// fields takes O(log f) levels of big multiplications or divisions. A cursor changes amortised
/// O(1) fields in place, and `next` and `prev` first check the fields that have `values`. To read
/// or change such a field costs what it does in [`Values`](crate::Values). Clones share the tables.
pub struct FamilyOf<T: Shape<T>>(Arc<Table<T>>);

impl<T: Shape<T>> FamilyOf<T> {
    pub(crate) fn new() -> Result<Self, Error> {
        let advice = || format!("it has no end: call `of_size` on `{}`", type_name::<T>());
        Ok(Self(Table::new(advice)?.into()))
    }

    #[inline]
    fn check(&self, value: &T) -> Result<(), Error> {
        self.0.check(value)
    }

    #[inline(always)]
    fn step(&self, value: &mut T, direction: Direction) -> bool {
        by_turning(
            direction,
            #[inline(always)]
            |direction| self.0.turn_value(value, direction),
        )
    }
}

impl<T: Shape<T> + Clone> RankedFamily for FamilyOf<T> {
    type Item = T;

    fn count(&self) -> BigUint {
        self.0.count().clone()
    }

    #[inline(always)]
    fn unrank(&self, rank: &BigUint) -> Result<T, Error> {
        match (word(rank), self.0.word_count()) {
            (_, UNKNOWN) => validate::rank(rank, self.0.count()).map(|()| self.0.unrank_big(rank)),
            (rank, count) if rank < count => Ok(self.0.unrank_word(rank)),
            _ => Err(Error::rank_out_of_range(rank, self.0.count())),
        }
    }

    #[inline]
    fn rank(&self, value: &T) -> Result<BigUint, Error> {
        self.0.rank(value)
    }

    check_and_step!(cursor);
}

impl<T: Shape<T>> Clone for FamilyOf<T> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<T: Shape<T>> fmt::Debug for FamilyOf<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "FamilyOf<{}>", type_name::<T>())
    }
}
