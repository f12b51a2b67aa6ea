//! Stepping through a family in either direction, so that an adapter writes `next` and `prev` once.

use std::ops::ControlFlow;

use crate::{BigUint, Cursor, Error, Place, RankedFamily, cursor::Direction, error::lawful};

impl Direction {
    /// `next` or `prev`.
    #[inline]
    pub(crate) fn step<F: RankedFamily>(
        self,
        family: &F,
        item: &mut F::Item,
    ) -> Result<bool, Error> {
        match self {
            Self::Forward => family.next(item),
            Self::Backward => family.prev(item),
        }
    }
}

/// Defines `next` and `prev` by the type's own `step(item, direction)`.
macro_rules! next_and_prev {
    () => {
        fn next(&self, item: &mut Self::Item) -> Result<bool, $crate::Error> {
            self.step(item, $crate::cursor::Direction::Forward)
        }

        fn prev(&self, item: &mut Self::Item) -> Result<bool, $crate::Error> {
            self.step(item, $crate::cursor::Direction::Backward)
        }
    };
}

/// Defines `cursor` by the type's own `cursor_in_place`.
macro_rules! cursor_in_unknown_place {
    () => {
        #[inline]
        fn cursor(
            &self,
            start: Self::Item,
        ) -> Result<impl $crate::Cursor<Item = Self::Item>, $crate::Error> {
            self.cursor_in_place(start, $crate::Place::UNKNOWN)
        }
    };
}

pub(crate) use {cursor_in_unknown_place, next_and_prev};

/// A cursor on `member`, whose rank is known.
#[inline]
pub(crate) fn cursor_on<F: RankedFamily>(
    family: &F,
    member: F::Item,
    rank: BigUint,
) -> impl Cursor<Item = F::Item> {
    lawful(family.cursor_in_place(member, Place::at(rank)))
}

/// The first item. Only an empty family is counted.
#[inline]
pub(crate) fn first<F: RankedFamily>(family: &F) -> Option<F::Item> {
    match family.unrank(&BigUint::ZERO) {
        Err(_) if family.count() == BigUint::ZERO => None,
        first => Some(lawful(first)),
    }
}

/// Visits every item, until `visit` breaks.
#[inline]
pub(crate) fn walk<F: RankedFamily, B>(
    family: &F,
    visit: impl FnMut(&F::Item) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let Some(first) = first(family) else { return ControlFlow::Continue(()) };
    cursor_on(family, first, BigUint::ZERO).walk(visit)
}
