//! Where an end of an iterator gets its items.

use std::{sync::Arc, vec};

use crate::{BigUint, Cursor, Place, RankedFamily, cursor::Direction, error::lawful};

/// The items beyond the one that an end yielded last. It is asked to go one way only.
pub(crate) trait Feed {
    type Item;

    /// Passes `skip` items and gives the one after them, unless the family ends first.
    fn nth(&mut self, direction: Direction, skip: usize) -> Option<Self::Item>;

    /// A copy. `rank` is that of the item that it gave last.
    fn fork(&self, rank: BigUint) -> Self;
}

/// A cursor, and the function that opens another on a member and its rank.
pub(super) struct Live<C, Open> {
    pub(super) cursor: C,
    pub(super) open: Open,
}

impl<C: Cursor<Item: Clone>, Open: Fn(C::Item, BigUint) -> C + Copy> Feed for Live<C, Open> {
    type Item = C::Item;

    #[inline]
    fn nth(&mut self, direction: Direction, skip: usize) -> Option<C::Item> {
        let moved = (0..skip + 1).all(|_| direction.shift(&mut self.cursor));
        moved.then(|| self.cursor.item().clone())
    }

    fn fork(&self, rank: BigUint) -> Self {
        Self { cursor: (self.open)(self.cursor.item().clone(), rank), open: self.open }
    }
}

/// Items read ahead, a block at a time. No cursor outlives its block: one would borrow from the
/// iterator that owns the family, and need not be `Send`.
pub(super) struct Blocks<F: RankedFamily> {
    family: Arc<F>,
    ahead: vec::IntoIter<F::Item>,
    /// The furthest item read, and its rank.
    furthest: F::Item,
    rank: BigUint,
    /// It doubles from 1, so that no more is read ahead than has been used.
    block: usize,
}

impl<F: RankedFamily> Blocks<F> {
    const LARGEST_BLOCK: usize = 32;

    pub(super) fn new(family: Arc<F>, member: F::Item, rank: BigUint) -> Self {
        Self { family, ahead: Vec::new().into_iter(), furthest: member, rank, block: 1 }
    }

    #[inline(never)]
    fn refill(&mut self, direction: Direction) -> Option<F::Item> {
        let place = Place::briefly_at(self.rank.clone());
        let mut cursor = lawful(self.family.cursor_in_place(self.furthest.clone(), place));
        let mut block = Vec::with_capacity(self.block);
        while block.len() < self.block && direction.shift(&mut cursor) {
            block.push(cursor.item().clone());
        }
        self.ahead = block.into_iter();
        self.furthest.clone_from(cursor.item());
        direction.move_rank(&mut self.rank, self.ahead.len());
        self.block = Self::LARGEST_BLOCK.min(2 * self.block);
        self.ahead.next()
    }
}

impl<F: RankedFamily> Feed for Blocks<F> {
    type Item = F::Item;

    #[inline]
    fn nth(&mut self, direction: Direction, skip: usize) -> Option<F::Item> {
        let mut next = || self.ahead.next().or_else(|| self.refill(direction));
        (0..skip).try_for_each(|_| next().map(drop))?;
        next()
    }

    fn fork(&self, _: BigUint) -> Self {
        let copy = Self::new(Arc::clone(&self.family), self.furthest.clone(), self.rank.clone());
        Self { ahead: self.ahead.clone(), ..copy }
    }
}
