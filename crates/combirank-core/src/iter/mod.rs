//! The iterator of owned items.

mod feed;

use std::{
    iter::FusedIterator,
    ops::Range,
    sync::{Arc, OnceLock},
};

use crate::{
    BigUint, RankedFamily,
    cursor::{Backwards, Direction, Forwards, Way, Window},
    error::{ENDS_EARLY, lawful},
    step::{cursor_on, first},
};
use feed::{Blocks, Feed, Live};

/// To skip more items than this, a jump is cheaper than steps.
const LONGEST_STEPPED_SKIP: usize = 16;

pub(crate) fn borrowing<F: RankedFamily>(
    family: &F,
) -> impl DoubleEndedIterator<Item = F::Item> + FusedIterator + Clone {
    let open = move |member, rank| cursor_on(family, member, rank);
    Iter::new(family, move |member, rank| Live { cursor: open(member, rank), open })
}

pub(crate) fn owning<F: RankedFamily>(
    family: F,
) -> impl DoubleEndedIterator<Item = F::Item> + FusedIterator + Clone {
    let family = Arc::new(family);
    Iter::new(Arc::clone(&family), move |member, rank| {
        Blocks::new(Arc::clone(&family), member, rank)
    })
}

/// `open` makes a feed from a member and its rank, so that no cursor type is named.
struct Iter<F, E, Open> {
    family: F,
    open: Open,
    /// The ranks that were left after the last jump. Steps since then are counted in words. The
    /// end is the family's count, which a walk from the start does not wait for.
    start: BigUint,
    end: OnceLock<BigUint>,
    /// How many steps may be tried before the ranks must be looked at again.
    allowance: usize,
    front: End<E>,
    back: End<E>,
}

struct End<E> {
    feed: Option<E>,
    steps: usize,
}

impl<F, E, Open> Iter<F, E, Open>
where
    F: RankedFamily,
    E: Feed<Item = F::Item>,
    Open: Fn(F::Item, BigUint) -> E,
{
    fn new(family: F, open: Open) -> Self {
        let [front, back] = [(); 2].map(|()| End { feed: None, steps: 0 });
        Self { family, open, start: BigUint::ZERO, end: OnceLock::new(), allowance: 0, front, back }
    }

    fn remaining(&self) -> Range<BigUint> {
        let end = self.end.get_or_init(|| self.family.count());
        let ranks = &self.start + self.front.steps..end - self.back.steps;
        assert!(ranks.start <= ranks.end, "the family has more items than its count");
        ranks
    }

    /// How many items are left, or else more than any walk can take.
    fn left(&self) -> BigUint {
        if self.end.get().is_none() && self.family.is_vast() {
            return u128::MAX.into();
        }
        let Range { start, end } = self.remaining();
        end - start
    }

    /// The rank of the item that an end yielded last.
    fn last_rank(&self, direction: Direction) -> BigUint {
        match direction {
            Direction::Forward => &self.start + self.front.steps - 1u8,
            Direction::Backward => self.remaining().end,
        }
    }

    /// Skips `skip` items from one end, and yields the one after them.
    #[inline]
    fn pull(&mut self, direction: Direction, skip: usize) -> Option<F::Item> {
        let end = match direction {
            Direction::Forward => &mut self.front,
            Direction::Backward => &mut self.back,
        };
        if let Some(feed) = &mut end.feed
            && skip <= LONGEST_STEPPED_SKIP
            && skip < self.allowance
        {
            let Some(item) = feed.nth(direction, skip) else { return self.run_out(skip) };
            end.steps += skip + 1;
            self.allowance -= skip + 1;
            return Some(item);
        }
        self.jump(direction, skip)
    }

    #[cold]
    fn run_out(&mut self, skip: usize) -> Option<F::Item> {
        assert!(self.left() <= skip.into(), "{ENDS_EARLY}");
        self.jump(Direction::Forward, skip)
    }

    fn jump(&mut self, direction: Direction, skip: usize) -> Option<F::Item> {
        let is_fresh = self.end.get().is_none() && self.front.feed.is_none();
        if is_fresh && direction == Direction::Forward && skip <= LONGEST_STEPPED_SKIP {
            let first = first(&self.family)?;
            self.front = End { feed: Some((self.open)(first.clone(), BigUint::ZERO)), steps: 1 };
            self.allowance = usize::MAX - 1;
            return if skip == 0 { Some(first) } else { self.pull(direction, skip - 1) };
        }
        let Range { mut start, mut end } = self.remaining();
        let rank = (&start + skip < end).then(|| match direction {
            Direction::Forward => &start + skip,
            Direction::Backward => &end - skip - 1u8,
        });
        let item = rank.as_ref().map(|rank| lawful(self.family.unrank(rank)));
        match rank.zip(item.clone()) {
            Some((rank, item)) if direction == Direction::Forward => {
                start = &rank + 1u8;
                self.front.feed = Some((self.open)(item, rank));
            }
            Some((rank, item)) => {
                end.clone_from(&rank);
                self.back.feed = Some((self.open)(item, rank));
            }
            None => {
                start.clone_from(&end);
                (self.front.feed, self.back.feed) = (None, None);
            }
        }
        self.allowance = usize::try_from(&end - &start).unwrap_or(usize::MAX);
        (self.start, self.end, self.front.steps, self.back.steps) = (start, end.into(), 0, 0);
        item
    }

    /// Folds what is left in the family's own loop.
    #[inline]
    fn drain<W: Way, T>(mut self, init: T, mut fold: impl FnMut(T, F::Item) -> T) -> T {
        let left = self.left();
        if left == BigUint::ZERO {
            return init;
        }
        let (rank, end) = match W::DIRECTION {
            Direction::Forward => (&self.start + self.front.steps, &mut self.front),
            Direction::Backward => (self.remaining().end - 1u8, &mut self.back),
        };
        let item = match &mut end.feed {
            Some(feed) => feed.nth(W::DIRECTION, 0).expect(ENDS_EARLY),
            None => lawful(self.family.unrank(&rank)),
        };
        let (cursor, further) = (cursor_on(&self.family, item, rank), left - 1u8);
        let fold = |total, item: &F::Item| fold(total, item.clone());
        Window::new(cursor, &further, &further).fold::<W, T>(init, fold, || 0)
    }
}

impl<F, E, Open> Iterator for Iter<F, E, Open>
where
    F: RankedFamily,
    E: Feed<Item = F::Item>,
    Open: Fn(F::Item, BigUint) -> E,
{
    type Item = F::Item;

    #[inline]
    fn next(&mut self) -> Option<F::Item> {
        self.pull(Direction::Forward, 0)
    }

    #[inline]
    fn nth(&mut self, skip: usize) -> Option<F::Item> {
        self.pull(Direction::Forward, skip)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let exact = usize::try_from(self.left()).ok();
        (exact.unwrap_or(usize::MAX), exact)
    }

    fn count(self) -> usize {
        self.size_hint().1.expect("the count overflows usize; use `RankedFamily::count`")
    }

    fn last(mut self) -> Option<F::Item> {
        self.next_back()
    }

    #[inline]
    fn fold<T, Fold: FnMut(T, F::Item) -> T>(self, init: T, fold: Fold) -> T {
        self.drain::<Forwards, T>(init, fold)
    }
}

impl<F, E, Open> DoubleEndedIterator for Iter<F, E, Open>
where
    F: RankedFamily,
    E: Feed<Item = F::Item>,
    Open: Fn(F::Item, BigUint) -> E,
{
    #[inline]
    fn next_back(&mut self) -> Option<F::Item> {
        self.pull(Direction::Backward, 0)
    }

    #[inline]
    fn nth_back(&mut self, skip: usize) -> Option<F::Item> {
        self.pull(Direction::Backward, skip)
    }

    #[inline]
    fn rfold<T, Fold: FnMut(T, F::Item) -> T>(self, init: T, fold: Fold) -> T {
        self.drain::<Backwards, T>(init, fold)
    }
}

impl<F, E, Open> FusedIterator for Iter<F, E, Open> where Self: Iterator {}

impl<F, E, Open> Clone for Iter<F, E, Open>
where
    F: RankedFamily + Clone,
    E: Feed<Item = F::Item>,
    Open: Fn(F::Item, BigUint) -> E + Clone,
{
    fn clone(&self) -> Self {
        let fork = |end: &End<E>, direction| End {
            feed: end.feed.as_ref().map(|feed| feed.fork(self.last_rank(direction))),
            steps: end.steps,
        };
        Self {
            family: self.family.clone(),
            open: self.open.clone(),
            start: self.start.clone(),
            end: self.end.clone(),
            allowance: self.allowance,
            front: fork(&self.front, Direction::Forward),
            back: fork(&self.back, Direction::Backward),
        }
    }
}
