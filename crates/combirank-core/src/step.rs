//! Stepping in either direction, so that an adapter writes `next` and `prev` once.

use std::ops::Range;

use crate::{BigUint, Cursor, Error, RankedFamily, error::lawful};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Forward,
    Backward,
}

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

    /// `advance` or `retreat`.
    #[inline]
    pub(crate) fn shift(self, cursor: &mut impl Cursor) -> bool {
        match self {
            Self::Forward => cursor.advance(),
            Self::Backward => cursor.retreat(),
        }
    }

    /// Shifts a cursor that, by its family's count, is not at the end.
    #[inline]
    pub(crate) fn shift_within(self, cursor: &mut impl Cursor) {
        assert!(self.shift(cursor), "the family has fewer items than its count");
    }

    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::Forward => Self::Backward,
            Self::Backward => Self::Forward,
        }
    }

    /// The rank at which a walk this way enters a list of `count` items, which is not empty.
    pub(crate) fn entry(self, count: &BigUint) -> BigUint {
        match self {
            Self::Forward => BigUint::ZERO,
            Self::Backward => count - 1u8,
        }
    }

    /// Moves `rank` by one, unless it would leave `ranks`.
    #[inline]
    pub(crate) fn step_rank(self, rank: &mut BigUint, ranks: &Range<BigUint>) -> bool {
        match self {
            Self::Forward if &*rank + 1u8 < ranks.end => *rank += 1u8,
            Self::Backward if *rank > ranks.start => *rank -= 1u8,
            _ => return false,
        }
        true
    }
}

/// Defines `next` and `prev` by the type's own `step(item, direction)`.
macro_rules! next_and_prev {
    () => {
        fn next(&self, item: &mut Self::Item) -> Result<bool, $crate::Error> {
            self.step(item, $crate::step::Direction::Forward)
        }

        fn prev(&self, item: &mut Self::Item) -> Result<bool, $crate::Error> {
            self.step(item, $crate::step::Direction::Backward)
        }
    };
}

/// Defines `advance` and `retreat` by the type's own `shift(direction)`.
macro_rules! advance_and_retreat {
    () => {
        #[inline]
        fn advance(&mut self) -> bool {
            self.shift($crate::step::Direction::Forward)
        }

        #[inline]
        fn retreat(&mut self) -> bool {
            self.shift($crate::step::Direction::Backward)
        }
    };
}

pub(crate) use {advance_and_retreat, next_and_prev};

/// A cursor on a rank that is known to be in range.
#[inline]
pub(crate) fn cursor_at<'a, F: RankedFamily>(
    family: &'a F,
    rank: &BigUint,
) -> impl Cursor<Item = F::Item> + use<'a, F> {
    lawful(family.unrank(rank).and_then(|item| family.cursor(item)))
}

/// Checks `item` cheaply, and gives the family's own reason if it is not a member.
#[inline]
pub(crate) fn check_member<F: RankedFamily>(family: &F, item: &F::Item) -> Result<(), Error> {
    if !family.contains(item) {
        family.rank(item)?;
    }
    Ok(())
}
