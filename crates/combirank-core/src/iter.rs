//! The iterator of owned items.

use std::{iter::FusedIterator, ops::Range};

use crate::{BigUint, Cursor, step::Direction, window::Window};

/// To skip more items than this, a jump is cheaper than steps.
const LONGEST_STEPPED_SKIP: usize = 16;

/// Yields the items at a range of ranks. `open` makes a cursor on a rank, so that no cursor type
/// is named.
pub(crate) struct Iter<C, Open> {
    open: Open,
    /// What was left after the last jump. Steps since then are counted in words.
    ranks: Range<BigUint>,
    /// How many items are left, or fewer if a word could not hold that.
    at_least: usize,
    front: End<C>,
    back: End<C>,
}

struct End<C> {
    /// It stands on the item last yielded from this end.
    cursor: Option<C>,
    steps: usize,
}

impl<C: Cursor<Item: Clone>, Open: Fn(&BigUint) -> C> Iter<C, Open> {
    pub(crate) fn new(ranks: Range<BigUint>, open: Open) -> Self {
        let end = || End { cursor: None, steps: 0 };
        Self { open, ranks, at_least: 0, front: end(), back: end() }
    }

    fn remaining(&self) -> Range<BigUint> {
        &self.ranks.start + self.front.steps..&self.ranks.end - self.back.steps
    }

    /// Skips `skip` items from one end, and yields the one after them.
    #[inline]
    fn pull(&mut self, direction: Direction, skip: usize) -> Option<C::Item> {
        let end = match direction {
            Direction::Forward => &mut self.front,
            Direction::Backward => &mut self.back,
        };
        match &mut end.cursor {
            Some(cursor) if skip <= LONGEST_STEPPED_SKIP && skip < self.at_least => {
                let steps = skip + 1;
                (0..steps).for_each(|_| direction.shift_within(cursor));
                end.steps += steps;
                self.at_least -= steps;
                Some(cursor.item().clone())
            }
            _ => self.jump(direction, skip),
        }
    }

    fn jump(&mut self, direction: Direction, skip: usize) -> Option<C::Item> {
        self.ranks = self.remaining();
        (self.front.steps, self.back.steps, self.at_least) = (0, 0, 0);
        let Range { start, end } = &mut self.ranks;
        if &*start + skip >= *end {
            start.clone_from(end);
            return None;
        }
        let cursor = match direction {
            Direction::Forward => {
                let rank = &*start + skip;
                *start = &rank + 1u8;
                self.front.cursor.insert((self.open)(&rank))
            }
            Direction::Backward => {
                *end = &*end - skip - 1u8;
                self.back.cursor.insert((self.open)(end))
            }
        };
        self.at_least = usize::try_from(&*end - &*start).unwrap_or(usize::MAX);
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
        let Range { start, end } = self.remaining();
        let exact = usize::try_from(end - start).ok();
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
        let ranks = self.remaining();
        if ranks.is_empty() {
            return init;
        }
        Window::new((self.open)(&ranks.start), &ranks.start, &ranks)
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
