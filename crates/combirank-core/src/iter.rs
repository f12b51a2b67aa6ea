//! The iterator of owned items.

use std::{iter::FusedIterator, ops::Range};

use crate::{BigUint, Cursor, step::Direction, window::Window};

/// To skip more items than this, a jump is cheaper than steps.
const LONGEST_STEPPED_SKIP: usize = 16;

/// Yields the items at `ranks`. `open` makes a cursor on a rank, so that no cursor type is named.
pub(crate) struct Iter<C, Open> {
    open: Open,
    ranks: Range<BigUint>,
    /// Each stands on the item last yielded from its end.
    front: Option<C>,
    back: Option<C>,
}

impl<C: Cursor<Item: Clone>, Open: Fn(&BigUint) -> C> Iter<C, Open> {
    pub(crate) fn new(ranks: Range<BigUint>, open: Open) -> Self {
        Self { open, ranks, front: None, back: None }
    }

    /// Skips `skip` items from one end, and yields the one after them.
    #[inline]
    fn pull(&mut self, direction: Direction, skip: usize) -> Option<C::Item> {
        let Range { start, end } = &mut self.ranks;
        let taken = BigUint::from(skip) + 1u8;
        let after = &*start + &taken;
        if after > *end {
            start.clone_from(end);
            return None;
        }
        let slot = match direction {
            Direction::Forward => {
                *start = after;
                &mut self.front
            }
            Direction::Backward => {
                *end -= taken;
                &mut self.back
            }
        };
        let cursor = match slot {
            Some(cursor) if skip <= LONGEST_STEPPED_SKIP => {
                (0..=skip).for_each(|_| direction.shift_within(cursor));
                cursor
            }
            _ => slot.insert(match direction {
                Direction::Forward => (self.open)(&(&*start - 1u8)),
                Direction::Backward => (self.open)(end),
            }),
        };
        Some(cursor.item().clone())
    }
}

impl<C: Cursor<Item: Clone>, Open: Fn(&BigUint) -> C> Iterator for Iter<C, Open> {
    type Item = C::Item;

    #[inline]
    fn next(&mut self) -> Option<C::Item> {
        self.pull(Direction::Forward, 0)
    }

    #[inline]
    fn nth(&mut self, skip: usize) -> Option<C::Item> {
        self.pull(Direction::Forward, skip)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let exact = usize::try_from(&self.ranks.end - &self.ranks.start).ok();
        (exact.unwrap_or(usize::MAX), exact)
    }

    fn count(self) -> usize {
        self.size_hint().1.expect("the count overflows usize; use `RankedFamily::count`")
    }

    fn last(mut self) -> Option<C::Item> {
        self.next_back()
    }

    #[inline]
    fn fold<T, Fold: FnMut(T, C::Item) -> T>(self, init: T, mut fold: Fold) -> T {
        let Self { open, ranks, .. } = self;
        if ranks.is_empty() {
            return init;
        }
        Window::new(open(&ranks.start), &ranks.start, &ranks)
            .fold(init, |total, item| fold(total, item.clone()))
    }
}

impl<C: Cursor<Item: Clone>, Open: Fn(&BigUint) -> C> DoubleEndedIterator for Iter<C, Open> {
    #[inline]
    fn next_back(&mut self) -> Option<C::Item> {
        self.pull(Direction::Backward, 0)
    }

    #[inline]
    fn nth_back(&mut self, skip: usize) -> Option<C::Item> {
        self.pull(Direction::Backward, skip)
    }
}

impl<C: Cursor<Item: Clone>, Open: Fn(&BigUint) -> C> FusedIterator for Iter<C, Open> {}
