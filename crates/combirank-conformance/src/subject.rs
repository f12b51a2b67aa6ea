//! The family under check, with every call on record.

use std::fmt::{self, Debug, Display};

use combirank_core::{BigUint, Error, RankedFamily};

use crate::{Failure, Law, watchdog::Progress};

pub(crate) type Verdict = Result<(), Failure>;

/// A family, its count, and the record from which a panic or a stall is reported.
pub(crate) struct Subject<'a, F> {
    pub(crate) family: &'a F,
    pub(crate) count: BigUint,
    pub(crate) progress: &'a Progress,
}

impl<F: RankedFamily<Item: Debug + PartialEq>> Subject<'_, F> {
    /// The item at `rank`, which is below the count.
    pub(crate) fn unrank(&self, rank: &BigUint) -> Result<F::Item, Failure> {
        self.progress.enter("unrank", Some(rank));
        self.family.unrank(rank).map_err(|error| {
            let expected = format_args!("an item, as the count is {}", self.count);
            failure(Law::Count, rank, "unrank", expected, format_args!("Err({error:?})"))
        })
    }

    pub(crate) fn rank(&self, at: &BigUint, item: &F::Item) -> Result<BigUint, Error> {
        self.progress.enter("rank", Some(at));
        self.family.rank(item)
    }

    /// Steps a copy of `item`, which stands at `rank`.
    pub(crate) fn step(
        &self,
        direction: Direction,
        rank: Option<&BigUint>,
        item: &F::Item,
    ) -> Stepped<F::Item> {
        let mut item = item.clone();
        self.progress.enter(direction.method(), rank);
        let result = match direction {
            Direction::Forward => self.family.next(&mut item),
            Direction::Backward => self.family.prev(&mut item),
        };
        Stepped { result, item }
    }

    /// The rank beside `rank`, unless the list ends there.
    pub(crate) fn beside(&self, direction: Direction, rank: &BigUint) -> Option<BigUint> {
        match direction {
            Direction::Forward => Some(rank + 1u8).filter(|after| *after < self.count),
            Direction::Backward => (*rank != BigUint::ZERO).then(|| rank - 1u8),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Direction {
    Forward,
    Backward,
}

impl Direction {
    pub(crate) fn method(self) -> &'static str {
        match self {
            Self::Forward => "next",
            Self::Backward => "prev",
        }
    }
}

/// What a call that works in place returned, and the item that it left.
pub(crate) struct Stepped<T, R = bool> {
    pub(crate) result: Result<R, Error>,
    pub(crate) item: T,
}

impl<T: Debug, R: Debug> Display for Stepped<T, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}, leaving {:?}", self.result, self.item)
    }
}

#[cold]
pub(crate) fn failure(
    law: Law,
    rank: &BigUint,
    call: impl Display,
    expected: impl Display,
    got: impl Display,
) -> Failure {
    Failure::new(law, Some(rank.clone()), call, expected, got)
}
