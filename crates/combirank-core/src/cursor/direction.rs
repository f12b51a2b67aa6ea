//! The two ways through a list, so that what holds for both is written once.

use std::ops::{ControlFlow, Range};

use super::Cursor;
use crate::BigUint;

/// The way that a step goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Towards the last item.
    Forward,
    /// Towards the first item.
    Backward,
}

impl Direction {
    /// `advance` or `retreat`.
    #[inline]
    pub(crate) fn shift(self, cursor: &mut impl Cursor) -> bool {
        match self {
            Self::Forward => cursor.advance(),
            Self::Backward => cursor.retreat(),
        }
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

    /// Moves `rank` by `steps`, for which the list has room.
    #[inline]
    pub(crate) fn move_rank(self, rank: &mut BigUint, steps: usize) {
        match self {
            Self::Forward => *rank += steps,
            Self::Backward => *rank -= steps,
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

/// A [`Direction`] as a type. A walk is unrolled around its visitor, so each level of adapters
/// that chose its way at run time would double the code.
pub trait Way {
    const DIRECTION: Direction;
    /// Whether the walk goes on to the end of the list.
    const IS_WHOLE: bool = true;

    type Opposite: Way;

    /// `walk` or `walk_back`.
    fn walk<C: Cursor, B>(
        cursor: &mut C,
        visit: impl FnMut(&C::Item) -> ControlFlow<B>,
    ) -> ControlFlow<B>;
}

pub(crate) struct Forwards;
pub(crate) struct Backwards;

impl Way for Forwards {
    const DIRECTION: Direction = Direction::Forward;

    type Opposite = Backwards;

    #[inline]
    fn walk<C: Cursor, B>(
        cursor: &mut C,
        visit: impl FnMut(&C::Item) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        cursor.walk(visit)
    }
}

impl Way for Backwards {
    const DIRECTION: Direction = Direction::Backward;

    type Opposite = Forwards;

    #[inline]
    fn walk<C: Cursor, B>(
        cursor: &mut C,
        visit: impl FnMut(&C::Item) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        cursor.walk_back(visit)
    }
}

/// Defines `advance` and `retreat` by the type's own `shift(direction)`.
macro_rules! advance_and_retreat {
    () => {
        #[inline]
        fn advance(&mut self) -> bool {
            self.shift($crate::cursor::Direction::Forward)
        }

        #[inline]
        fn retreat(&mut self) -> bool {
            self.shift($crate::cursor::Direction::Backward)
        }
    };
}

/// Defines `walk` and `walk_back` by the type's own `travel(way, visit)`.
macro_rules! walk_both_ways {
    () => {
        $crate::cursor::walk_both_ways!(walk, Forwards);
        $crate::cursor::walk_both_ways!(walk_back, Backwards);
    };
    ($walk:ident, $way:ident) => {
        #[inline]
        fn $walk<B>(&mut self, visit: impl FnMut(&Self::Item) -> ControlFlow<B>) -> ControlFlow<B> {
            self.travel::<$crate::cursor::$way, B>(visit)
        }
    };
}

/// For a cursor that shows the items of an inner `$cursor` as they are, defines its walks and runs
/// by its own `travel(way, visit)`.
macro_rules! walk_and_run_as {
    ($cursor:ty) => {
        $crate::cursor::walk_both_ways!();

        #[inline]
        fn walk_run<W: Way, B>(
            &mut self,
            visit: impl FnMut(&Self::Item) -> ControlFlow<B>,
        ) -> ControlFlow<B> {
            self.travel::<$crate::cursor::Run<W>, B>(visit)
        }

        #[inline]
        fn patch<W: Way>(copy: &mut Self::Item, item: &Self::Item, span: Option<Range<usize>>)
        where
            Self::Item: Clone,
        {
            <$cursor>::patch::<W>(copy, item, span);
        }
    };
}

pub(crate) use {advance_and_retreat, walk_and_run_as, walk_both_ways};
