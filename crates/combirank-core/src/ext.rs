//! The conveniences that every family has.

use std::{convert::Infallible, ops::ControlFlow};

use crate::{
    BigUint, Cursor, Error, IntoRank, RankedFamily,
    error::{Elided, lawful},
};

/// Conveniences for every [`RankedFamily`].
pub trait FamilyExt: RankedFamily + Sized {
    /// Lends each item in order to `visit`, at the cost of a cursor step and no allocation.
    #[inline]
    fn for_each(&self, mut visit: impl FnMut(&Self::Item)) {
        if self.count() == BigUint::ZERO {
            return;
        }
        let mut cursor = lawful(self.unrank(&BigUint::ZERO).and_then(|first| self.cursor(first)));
        let ControlFlow::Continue(()) = cursor.walk(|item| {
            visit(item);
            ControlFlow::<Infallible>::Continue(())
        });
    }

    /// The item at position `serial`, counted from 1. It costs one `unrank`.
    ///
    /// # Errors
    ///
    /// [`RankOutOfRange`](crate::ErrorKind::RankOutOfRange) unless `1 <= serial <= count`.
    fn serial(&self, serial: impl IntoRank) -> Result<Self::Item, Error> {
        let (serial, count) = (serial.into_rank()?, self.count());
        if serial == BigUint::ZERO || serial > count {
            return Err(Error::position_out_of_range("serial", &Elided(&serial), 1, &count));
        }
        self.unrank(&(serial - 1u8))
    }

    /// The position of `item`, counted from 1. It costs one `rank`.
    ///
    /// # Errors
    ///
    /// [`NotAMember`](crate::ErrorKind::NotAMember) if `item` is not in the list.
    fn unserial(&self, item: &Self::Item) -> Result<BigUint, Error> {
        Ok(self.rank(item)? + 1u8)
    }
}

impl<F: RankedFamily> FamilyExt for F {}
