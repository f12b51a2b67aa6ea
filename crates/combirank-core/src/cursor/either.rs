//! One of two cursors over the same items.

use std::ops::ControlFlow;

use super::{Cursor, Direction, Way, advance_and_retreat, walk_both_ways};

pub(crate) enum Either<L, R> {
    Left(L),
    Right(R),
}

impl<L: Cursor, R: Cursor<Item = L::Item>> Either<L, R> {
    #[inline]
    fn shift(&mut self, direction: Direction) -> bool {
        match self {
            Self::Left(cursor) => direction.shift(cursor),
            Self::Right(cursor) => direction.shift(cursor),
        }
    }

    #[inline]
    fn travel<W: Way, B>(
        &mut self,
        visit: impl FnMut(&L::Item) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        match self {
            Self::Left(cursor) => W::walk(cursor, visit),
            Self::Right(cursor) => W::walk(cursor, visit),
        }
    }
}

impl<L: Cursor, R: Cursor<Item = L::Item>> Cursor for Either<L, R> {
    type Item = L::Item;

    #[inline]
    fn item(&self) -> &L::Item {
        match self {
            Self::Left(cursor) => cursor.item(),
            Self::Right(cursor) => cursor.item(),
        }
    }

    advance_and_retreat!();
    walk_both_ways!();
}
