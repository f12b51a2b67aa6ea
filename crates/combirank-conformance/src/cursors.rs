//! The laws of cursors: each is driven beside a list that is known to be right.

use std::{fmt::Debug, ops::ControlFlow, panic};

use combirank_core::{BigUint, Cursor, FamilyExt, RankedFamily};
use itertools::Itertools;

use crate::{
    Failure, Law,
    random::Random,
    subject::{Direction, Subject, Verdict, failure},
};

/// A list this short is walked from every start to every stop.
const EVERY_PAIR: usize = 26;
/// A walk from the start of a stretch is broken off at each offset below this, which passes the
/// blocks of 5! and 2^7 items.
const EVERY_STOP: usize = 132;
const MOVES_PER_TOUR: usize = 5;

/// One thing to ask of a cursor. A distance may reach past an end of the list.
#[derive(Clone, Copy, Debug)]
enum Move {
    Advance(u64),
    Retreat(u64),
    /// A walk that breaks after this many steps.
    Walk(u64),
    WalkBack(u64),
}

/// Consecutive items, which stand from rank `start` on.
struct Stretch<T> {
    start: BigUint,
    items: Vec<T>,
}

impl<F: RankedFamily<Item: Debug + PartialEq>> Subject<'_, F> {
    /// Takes one cursor through a whole list whose positions have passed: off the end by `walk`,
    /// off the start by `retreat`, and off each again by `advance` and `walk_back`.
    pub(crate) fn check_whole_cursor(&self, count: u64) -> Verdict {
        use Move::{Advance, Retreat, Walk, WalkBack};
        // The default `walk_back` retreats, so a single step comes first and takes its own blame.
        let moves = [Walk(count), Retreat(count), Advance(count), Retreat(1), WalkBack(count)];
        self.tour(None, &BigUint::ZERO, &moves)
    }

    /// Drives cursors about the `length` positions from `start`, and off an end of the list that
    /// they touch. `tours` of them move at random.
    pub(crate) fn check_cursors(
        &self,
        start: &BigUint,
        length: usize,
        tours: usize,
        random: &mut Random,
    ) -> Verdict {
        let stretch = self.stretch(start, length)?;
        let last = length - 1;
        let (is_first, is_last) = (*start == BigUint::ZERO, start + length == self.count);
        let tour = |from: usize, wishes: &[Move]| {
            let moves = confine(wishes, from as u64, last as u64, is_first, is_last);
            self.tour(Some(&stretch), &(start + from), &moves)
        };

        let (all, two) = (length as u64, 2);
        tour(0, &[Move::Retreat(two), Move::Advance(all + 1), Move::Walk(1), Move::Retreat(all)])?;
        tour(last / 2, &[Move::Walk(all), Move::Walk(1), Move::Advance(two), Move::Retreat(two)])?;

        let is_whole = is_first && is_last;
        let starts = if is_whole && length <= EVERY_PAIR { length } else { 1 };
        let stops = if is_whole { EVERY_STOP } else { EVERY_STOP.min(length / 8) };
        for from in 0..starts {
            for stop in 0..stops.min(length - from) {
                for sequel in [Move::Advance, Move::Retreat, Move::Walk] {
                    tour(from, &[Move::Walk(stop as u64), sequel(3), Move::Advance(two)])?;
                }
            }
        }

        tour(last, &[Move::WalkBack(all), Move::WalkBack(1), Move::Retreat(two), Move::Walk(two)])?;
        for from in length - starts..length {
            for stop in 0..stops.min(from + 1) {
                let sequel = [Move::Advance, Move::Retreat, Move::WalkBack][(from + stop) % 3];
                tour(from, &[Move::WalkBack(stop as u64), sequel(3), Move::Retreat(two)])?;
            }
        }

        for _ in 0..tours {
            let wishes: [Move; MOVES_PER_TOUR] = std::array::from_fn(|_| match random.up_to(5) {
                0 => Move::Advance(random.distance(length / 4) as u64),
                1 => Move::Retreat(random.distance(length / 4) as u64),
                2 | 3 => Move::WalkBack(random.distance(length) as u64),
                _ => Move::Walk(random.distance(length) as u64),
            });
            tour(random.up_to(last), &wishes)?;
        }
        self.check_copies(&stretch)
    }

    /// An adapter copies only the entries that a frame says a run changes, so `enumerate` shows
    /// whether that is true.
    fn check_copies(&self, Stretch { start, items }: &Stretch<F::Item>) -> Verdict {
        const CALL: &str = "a walk through `enumerate`";
        self.progress.enter(CALL, Some(start));
        let pairs = self.family.enumerate();
        let Ok(mut cursor) = pairs.cursor((start.clone(), items[0].clone())) else { return Ok(()) };
        let compare = |(rank, item): &(BigUint, F::Item), stop: usize| {
            self.progress.enter(CALL, Some(rank));
            let offset = usize::try_from(rank - start).unwrap_or(stop);
            match &items[offset] {
                expected if expected != item => {
                    let (expected, got) = (format_args!("{expected:?}"), format_args!("{item:?}"));
                    ControlFlow::Break(Err(failure(Law::Walk, rank, CALL, expected, got)))
                }
                _ if offset == stop => ControlFlow::Break(Ok(())),
                _ => ControlFlow::Continue(()),
            }
        };
        cursor.walk(|pair| compare(pair, items.len() - 1)).break_value().transpose()?;
        cursor.walk_back(|pair| compare(pair, 0)).break_value().transpose().map(drop)
    }

    /// Lists items by `next`, which costs far less than `unrank` in a large family.
    fn stretch(&self, start: &BigUint, length: usize) -> Result<Stretch<F::Item>, Failure> {
        let (mut rank, mut items) = (start.clone(), vec![self.unrank(start)?]);
        while items.len() < length {
            items.push(self.step(Direction::Forward, Some(&rank), &items[items.len() - 1]).item);
            rank += 1u8;
        }
        if items[length - 1] != self.unrank(&rank)? {
            self.check_positions(start, length as u64, &items[..1])?;
        }
        Ok(Stretch { start: start.clone(), items })
    }

    /// Makes `moves` with a new cursor on rank `from`. The items to expect come from `stretch`,
    /// or without one from `unrank`.
    fn tour(&self, stretch: Option<&Stretch<F::Item>>, from: &BigUint, moves: &[Move]) -> Verdict {
        let mut tour = Tour { subject: self, stretch, from, moves, made: 0, rank: from.clone() };
        let start = tour.expected()?;
        self.progress.enter("cursor", Some(from));
        let mut cursor = self.family.cursor(start).map_err(|error| {
            tour.failure(Law::Cursor, "a cursor".to_owned(), format!("Err({error:?})"))
        })?;
        tour.expect_item(Law::Cursor, cursor.item())?;
        for &planned in moves {
            tour.made += 1;
            match planned {
                Move::Advance(steps) => tour.step(&mut cursor, Direction::Forward, steps)?,
                Move::Retreat(steps) => tour.step(&mut cursor, Direction::Backward, steps)?,
                Move::Walk(steps) => tour.walk(&mut cursor, Direction::Forward, steps)?,
                Move::WalkBack(steps) => tour.walk(&mut cursor, Direction::Backward, steps)?,
            }
        }
        Ok(())
    }
}

/// Shortens moves from offset `at` to stay within `0..=last`, but for two steps off an end of the
/// stretch that is an end of the list.
fn confine(wishes: &[Move], mut at: u64, last: u64, is_first: bool, is_last: bool) -> Vec<Move> {
    let overshoot = |is_end: bool| if is_end { 2 } else { 0 };
    let confined = wishes.iter().map(|&wish| {
        let (ahead, behind) = (last - at + overshoot(is_last), at + overshoot(is_first));
        at = match wish {
            Move::Advance(steps) | Move::Walk(steps) => last.min(at + steps),
            Move::Retreat(steps) | Move::WalkBack(steps) => at.saturating_sub(steps),
        };
        match wish {
            Move::Advance(steps) => Move::Advance(steps.min(ahead)),
            Move::Walk(steps) => Move::Walk(steps.min(ahead)),
            Move::Retreat(steps) => Move::Retreat(steps.min(behind)),
            Move::WalkBack(steps) => Move::WalkBack(steps.min(behind)),
        }
    });
    confined.collect()
}

/// A cursor's moves so far, and the rank on which it should stand.
struct Tour<'a, F: RankedFamily> {
    subject: &'a Subject<'a, F>,
    stretch: Option<&'a Stretch<F::Item>>,
    from: &'a BigUint,
    moves: &'a [Move],
    made: usize,
    rank: BigUint,
}

impl<F: RankedFamily<Item: Debug + PartialEq>> Tour<'_, F> {
    fn step(
        &mut self,
        cursor: &mut impl Cursor<Item = F::Item>,
        direction: Direction,
        steps: u64,
    ) -> Verdict {
        for _ in 0..steps {
            let got = if direction == Direction::Forward {
                self.subject.progress.enter("Cursor::advance", Some(&self.rank));
                cursor.advance()
            } else {
                self.subject.progress.enter("Cursor::retreat", Some(&self.rank));
                cursor.retreat()
            };
            let beside = self.subject.beside(direction, &self.rank);
            if got != beside.is_some() {
                return Err(self.failure(Law::Cursor, (!got).to_string(), got.to_string()));
            }
            if let Some(beside) = beside {
                self.rank = beside;
            }
            self.expect_item(Law::Cursor, cursor.item())?;
        }
        Ok(())
    }

    fn walk(
        &mut self,
        cursor: &mut impl Cursor<Item = F::Item>,
        direction: Direction,
        steps: u64,
    ) -> Verdict {
        let is_forward = direction == Direction::Forward;
        let call = if is_forward { "Cursor::walk" } else { "Cursor::walk_back" };
        let room =
            if is_forward { &self.subject.count - 1u8 - &self.rank } else { self.rank.clone() };
        let (expected, steps) = match room >= steps.into() {
            true => (ControlFlow::Break(()), steps.into()),
            false => (ControlFlow::Continue(()), room),
        };
        let stop = if is_forward { &self.rank + steps } else { &self.rank - steps };
        let mut has_visited = false;
        self.subject.progress.enter(call, Some(&self.rank));
        let visit = |item: &F::Item| {
            // Unwinding is the one way out of a walk that ignores `Break`.
            if let Err(failure) = self.visit(item, has_visited, &stop) {
                panic::resume_unwind(Box::new(failure));
            }
            has_visited = true;
            self.subject.progress.enter(call, Some(&self.rank));
            if self.rank == stop { expected } else { ControlFlow::Continue(()) }
        };
        let got = if is_forward { cursor.walk(visit) } else { cursor.walk_back(visit) };
        if !has_visited || self.rank != stop {
            let expected = format!("a visit to each item as far as rank {stop}");
            return Err(self.failure(Law::Walk, expected, format!("{got:?} before that")));
        }
        if got != expected {
            return Err(self.failure(Law::Walk, format!("{expected:?}"), format!("{got:?}")));
        }
        self.expect_item(Law::Walk, cursor.item())
    }

    fn visit(&mut self, item: &F::Item, has_visited: bool, stop: &BigUint) -> Verdict {
        if has_visited {
            if self.rank == *stop {
                let got = format!("a visit to {item:?}");
                return Err(self.failure(Law::Walk, "no more visits".to_owned(), got));
            }
            if self.rank < *stop { self.rank += 1u8 } else { self.rank -= 1u8 }
        }
        self.expect_item(Law::Walk, item)
    }

    fn listed(&self) -> Option<&F::Item> {
        let Stretch { start, items } = self.stretch?;
        items.get(usize::try_from(&self.rank - start).ok()?)
    }

    fn expected(&self) -> Result<F::Item, Failure> {
        self.listed().cloned().map_or_else(|| self.subject.unrank(&self.rank), Ok)
    }

    fn expect_item(&self, law: Law, item: &F::Item) -> Verdict {
        if self.listed() == Some(item) {
            return Ok(());
        }
        let expected = self.expected()?;
        if expected == *item {
            return Ok(());
        }
        Err(self.failure(law, format!("{expected:?}"), format!("{item:?}")))
    }

    #[cold]
    fn failure(&self, law: Law, expected: String, got: String) -> Failure {
        let moves = self.moves[..self.made].iter().map(|made| match made {
            Move::Advance(steps) => format!(", advance × {steps}"),
            Move::Retreat(steps) => format!(", retreat × {steps}"),
            Move::Walk(steps) => format!(", walk with a break {steps} ahead"),
            Move::WalkBack(steps) => format!(", walk_back with a break {steps} behind"),
        });
        let call = format!("a cursor from rank {}{}", self.from, moves.format(""));
        failure(law, &self.rank, call, expected, got)
    }
}
