//! The cursor of a list of pairs, which has a row of inner items for each outer item.

use std::ops::ControlFlow;

use crate::{
    Cursor,
    cursor::{Direction, Way, advance_and_retreat, mirror, walk_both_ways},
};

/// `rows` passes over the rows that have items. After it moves, `enter` gets the new row and the
/// direction: it sets the pair's first half, and puts `inner` on the nearer end of the row.
pub(super) struct Rows<R, C: Cursor, Outer, Enter> {
    rows: R,
    inner: C,
    pair: (Outer, C::Item),
    enter: Enter,
}

impl<R, C, Outer, Enter> Rows<R, C, Outer, Enter>
where
    R: Cursor,
    C: Cursor<Item: Clone>,
    Enter: FnMut(&R::Item, Direction, &mut Outer, &mut C),
{
    pub(super) fn new(rows: R, inner: C, pair: (Outer, C::Item), enter: Enter) -> Self {
        Self { rows, inner, pair, enter }
    }

    #[inline]
    fn change_row(&mut self, direction: Direction) -> bool {
        let moved = direction.shift(&mut self.rows);
        if moved {
            (self.enter)(self.rows.item(), direction, &mut self.pair.0, &mut self.inner);
        }
        moved
    }

    #[inline]
    fn shift(&mut self, direction: Direction) -> bool {
        let moved = direction.shift(&mut self.inner) || self.change_row(direction);
        if moved {
            self.pair.1.clone_from(self.inner.item());
        }
        moved
    }

    #[inline]
    fn travel<W: Way, B>(
        &mut self,
        mut visit: impl FnMut(&(Outer, C::Item)) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        loop {
            let patch = |pair: &mut (_, _), item: &_, span| C::patch::<W>(&mut pair.1, item, span);
            mirror::<W, _, _, _>(&mut self.inner, &mut self.pair, patch, |pair| visit(pair))?;
            if !self.change_row(W::DIRECTION) {
                return ControlFlow::Continue(());
            }
        }
    }
}

impl<R, C, Outer, Enter> Cursor for Rows<R, C, Outer, Enter>
where
    R: Cursor,
    C: Cursor<Item: Clone>,
    Enter: FnMut(&R::Item, Direction, &mut Outer, &mut C),
{
    type Item = (Outer, C::Item);

    #[inline]
    fn item(&self) -> &Self::Item {
        &self.pair
    }

    advance_and_retreat!();
    walk_both_ways!();
}
