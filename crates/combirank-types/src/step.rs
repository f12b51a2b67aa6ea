//! Steps in either direction, which the families here make as an odometer does.
//!
//! To *turn* is to step, or from the end of the list to go round to its other end and say `false`.

use combirank_core::{BigUint, Error, RankedFamily, frame::Direction};

/// A step made of turns: one that goes round is taken back.
#[inline(always)]
pub(crate) fn by_turning(direction: Direction, mut turn: impl FnMut(Direction) -> bool) -> bool {
    let moved = turn(direction);
    if !moved {
        turn(match direction {
            Direction::Forward => Direction::Backward,
            Direction::Backward => Direction::Forward,
        });
    }
    moved
}

/// Turns a member of any family.
#[inline]
pub(crate) fn turn<F: RankedFamily>(family: &F, item: &mut F::Item, direction: Direction) -> bool {
    let moved = lawful(match direction {
        Direction::Forward => family.next(item),
        Direction::Backward => family.prev(item),
    });
    if !moved {
        lawful(family.unrank_into(&entry(direction, || family.count()), item));
    }
    moved
}

/// The rank at which a walk enters a list that is not empty.
#[inline]
pub(crate) fn entry(direction: Direction, count: impl FnOnce() -> BigUint) -> BigUint {
    match direction {
        Direction::Forward => BigUint::ZERO,
        Direction::Backward => count() - 1u8,
    }
}

/// The first `is_wanted` index below `length` that a walk meets after `from`, or as it enters.
#[inline]
pub(crate) fn seek(
    length: usize,
    from: Option<usize>,
    direction: Direction,
    is_wanted: impl FnMut(&usize) -> bool,
) -> Option<usize> {
    match direction {
        Direction::Forward => (from.map_or(0, |from| from + 1)..length).find(is_wanted),
        Direction::Backward => (0..from.unwrap_or(length)).rfind(is_wanted),
    }
}

/// Checks `item` cheaply, and gives the family's own reason if it is not a member.
#[inline]
pub(crate) fn check<F: RankedFamily>(family: &F, item: &F::Item) -> Result<(), Error> {
    if family.contains(item) { Ok(()) } else { family.rank(item).map(drop) }
}

/// Unwraps the result of a call that only a family that breaks its own laws can refuse.
#[inline]
pub(crate) fn lawful<T>(result: Result<T, Error>) -> T {
    result.expect("the family refused one of its own ranks or items")
}

/// Defines `next`, `prev` and `contains` by the type's own `check(item)` and
/// `step(member, direction)`, and with `cursor` that too.
macro_rules! check_and_step {
    () => {
        #[inline]
        fn next(&self, item: &mut Self::Item) -> Result<bool, Error> {
            self.check(item).map(|_| self.step(item, Direction::Forward))
        }

        #[inline]
        fn prev(&self, item: &mut Self::Item) -> Result<bool, Error> {
            self.check(item).map(|_| self.step(item, Direction::Backward))
        }

        #[inline]
        fn contains(&self, item: &Self::Item) -> bool {
            self.check(item).is_ok()
        }
    };
    (cursor) => {
        check_and_step!();

        #[inline]
        fn cursor(&self, start: Self::Item) -> Result<impl Cursor<Item = Self::Item>, Error> {
            self.check(&start)?;
            Ok(combirank_core::StepCursor::new(
                start,
                #[inline(always)]
                |item| self.step(item, Direction::Forward),
                #[inline(always)]
                |item| self.step(item, Direction::Backward),
            ))
        }
    };
}

pub(crate) use check_and_step;
