//! One of two cursors over the same items. The right one has no runs.

use std::ops::{ControlFlow, Range};

use super::{Cursor, Direction, Way, advance_and_retreat, walk_and_run_as};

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

    #[inline]
    fn run_span<W: Way>(&self) -> Option<Range<usize>> {
        match self {
            Self::Left(cursor) => cursor.run_span::<W>(),
            Self::Right(_) => None,
        }
    }

    advance_and_retreat!();
    walk_and_run_as!(L);
}
