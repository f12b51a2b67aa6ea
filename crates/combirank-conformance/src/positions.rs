//! The laws of one position, and of what lies outside the list.

use std::{collections::BTreeSet, fmt::Debug};

use combirank_core::{BigUint, Error, ErrorKind, RankedFamily};

use crate::{
    Failure, Law,
    plan::WORD_EDGES,
    subject::{Direction, Stepped, Subject, Verdict, failure},
};

impl<F: RankedFamily<Item: Debug + PartialEq>> Subject<'_, F> {
    /// Checks `length` positions from `start`, which are all in the list. `unrank_into` gets
    /// each of the `dirty` buffers in turn, and all of them at the start.
    pub(crate) fn check_positions(
        &self,
        start: &BigUint,
        length: u64,
        dirty: &[F::Item],
    ) -> Verdict {
        let neighbour = |direction: Direction, rank: &BigUint| {
            self.beside(direction, rank).map(|beside| self.unrank(&beside)).transpose()
        };
        let mut before = neighbour(Direction::Backward, start)?;
        let mut item = self.unrank(start)?;
        for (offset, buffer) in (0..length).zip(dirty.iter().cycle()) {
            let rank = start + offset;
            self.check_rank(&rank, &item)?;
            let after = neighbour(Direction::Forward, &rank)?;
            self.check_step(Direction::Forward, &rank, &item, after.as_ref())?;
            self.check_step(Direction::Backward, &rank, &item, before.as_ref())?;
            self.check_contains(&rank, &item)?;
            let buffers = if offset == 0 { dirty } else { std::slice::from_ref(buffer) };
            buffers.iter().try_for_each(|buffer| self.check_unrank_into(&rank, &item, buffer))?;
            self.progress.pass_position();
            let Some(after) = after else { break };
            before = Some(std::mem::replace(&mut item, after));
        }
        Ok(())
    }

    /// A function cannot give two ranks for one item, so this law proves the items distinct.
    fn check_rank(&self, rank: &BigUint, item: &F::Item) -> Verdict {
        let got = self.rank(rank, item);
        match &got {
            Ok(got) if got == rank => Ok(()),
            Ok(other) if *other < self.count && self.unrank(other)? == *item => {
                let got = format_args!("{item:?}, which is also at rank {other}");
                Err(failure(Law::Distinct, rank, "unrank", "an item of its own", got))
            }
            _ => {
                let (call, expected) = (format_args!("rank({item:?})"), format_args!("Ok({rank})"));
                Err(failure(Law::Rank, rank, call, expected, format_args!("{got:?}")))
            }
        }
    }

    fn check_step(
        &self,
        direction: Direction,
        rank: &BigUint,
        item: &F::Item,
        neighbour: Option<&F::Item>,
    ) -> Verdict {
        let expected = Stepped { result: Ok(neighbour.is_some()), item: neighbour.unwrap_or(item) };
        let got = self.step(direction, Some(rank), item);
        let moved = got.result.as_ref().ok().copied();
        if moved == Some(neighbour.is_some()) && got.item == *expected.item {
            return Ok(());
        }
        let comes_round = || self.rank(rank, &got.item).is_ok_and(|again| again <= *rank);
        let law = match (direction, neighbour, moved) {
            (Direction::Forward, None, Some(true)) if comes_round() => Law::Termination,
            (Direction::Forward, None, Some(true)) => Law::Count,
            (Direction::Forward, Some(_), Some(false)) => Law::Count,
            (_, None, _) => Law::End,
            (Direction::Forward, ..) => Law::Order,
            (Direction::Backward, ..) => Law::Prev,
        };
        Err(failure(law, rank, format_args!("{}({item:?})", direction.method()), expected, got))
    }

    fn check_contains(&self, rank: &BigUint, item: &F::Item) -> Verdict {
        self.progress.enter("contains", Some(rank));
        if self.family.contains(item) {
            return Ok(());
        }
        Err(failure(Law::Contains, rank, format_args!("contains({item:?})"), true, false))
    }

    fn check_unrank_into(&self, rank: &BigUint, item: &F::Item, buffer: &F::Item) -> Verdict {
        let got = self.unrank_into(rank, buffer);
        if got.result.is_ok() && got.item == *item {
            return Ok(());
        }
        let call = format_args!("unrank_into, over {buffer:?}");
        Err(failure(Law::UnrankInto, rank, call, Stepped { result: Ok(()), item }, got))
    }

    fn unrank_into(&self, rank: &BigUint, buffer: &F::Item) -> Stepped<F::Item, ()> {
        let mut item = buffer.clone();
        self.progress.enter("unrank_into", Some(rank));
        Stepped { result: self.family.unrank_into(rank, &mut item), item }
    }

    /// Tries the `chosen` ranks, those just past the end, and those that look valid once cut down to a word.
    pub(crate) fn check_range(&self, chosen: BTreeSet<BigUint>, dirty: &[F::Item]) -> Verdict {
        const EXPECTED: &str = "Err(RankOutOfRange)";
        let count = &self.count;
        let edges = WORD_EDGES.into_iter().chain([count.bits(), count.bits() + 64]);
        let powers = edges.map(|bits| BigUint::from(1u8) << bits);
        let far = powers.flat_map(|power| [&power - 1u8, &power + count, &power + 1u8, power]);
        let mut ranks = chosen;
        ranks.extend(far.chain([count.clone(), count + 1u8]).filter(|rank| rank >= count));
        for rank in ranks {
            self.progress.enter("unrank", Some(&rank));
            let got = self.family.unrank(&rank);
            if !is_refused(&got, ErrorKind::RankOutOfRange) {
                return Err(failure(
                    Law::Range,
                    &rank,
                    "unrank",
                    EXPECTED,
                    format_args!("{got:?}"),
                ));
            }
            for buffer in dirty {
                let got = self.unrank_into(&rank, buffer);
                if !is_refused(&got.result, ErrorKind::RankOutOfRange)
                    || !is_same(&got.item, buffer)
                {
                    let expected = format_args!("{EXPECTED}, leaving {buffer:?}");
                    return Err(failure(Law::Range, &rank, "unrank_into", expected, got));
                }
            }
        }
        Ok(())
    }

    pub(crate) fn check_non_member(&self, item: &F::Item) -> Verdict {
        const EXPECTED: &str = "Err(NotAMember)";
        let accepted = |method: &str, expected: &str, got: String| {
            let call = format_args!("{method}({item:?})");
            Err(Failure::new(Law::NonMembers, None, call, expected, got))
        };
        self.progress.enter("rank of a non-member", None);
        let rank = self.family.rank(item);
        if !is_refused(&rank, ErrorKind::NotAMember) {
            return accepted("rank", EXPECTED, format!("{rank:?}"));
        }
        for direction in [Direction::Forward, Direction::Backward] {
            let got = self.step(direction, None, item);
            if !is_refused(&got.result, ErrorKind::NotAMember) || !is_same(&got.item, item) {
                let expected = format!("{EXPECTED}, leaving {item:?}");
                return accepted(direction.method(), &expected, got.to_string());
            }
        }
        self.progress.enter("contains of a non-member", None);
        if self.family.contains(item) {
            return accepted("contains", "false", true.to_string());
        }
        self.progress.enter("cursor on a non-member", None);
        let cursor = self.family.cursor(item.clone()).map(|_| format_args!("a cursor"));
        if !is_refused(&cursor, ErrorKind::NotAMember) {
            return accepted("cursor", EXPECTED, format!("{cursor:?}"));
        }
        Ok(())
    }

    /// Checks that the family has `expected` at `rank`, which may lie past its end.
    pub(crate) fn check_known(&self, rank: &BigUint, expected: &F::Item) -> Verdict {
        self.progress.enter("unrank", Some(rank));
        match self.family.unrank(rank) {
            Ok(item) if item == *expected && *rank < self.count => Ok(()),
            got => {
                let (expected, got) = (format_args!("Ok({expected:?})"), format_args!("{got:?}"));
                Err(failure(Law::Reference, rank, "unrank", expected, got))
            }
        }
    }

    /// Compares the whole list with `reference`.
    pub(crate) fn check_reference(&self, mut reference: impl Iterator<Item = F::Item>) -> Verdict {
        let mut rank = BigUint::ZERO;
        loop {
            self.progress.enter("the reference list", Some(&rank));
            match reference.next() {
                Some(expected) => self.check_known(&rank, &expected)?,
                None if rank == self.count => return Ok(()),
                None => return Err(failure(Law::Reference, &rank, "count", &rank, &self.count)),
            }
            rank += 1u8;
        }
    }
}

fn is_refused<T>(result: &Result<T, Error>, kind: ErrorKind) -> bool {
    result.as_ref().is_err_and(|error| error.kind() == kind)
}

/// A non-member may hold a NaN, which equals nothing, so it is then compared as it prints.
fn is_same<T: Debug + PartialEq>(got: &T, kept: &T) -> bool {
    got == kept || T::ne(kept, kept) && format!("{got:?}") == format!("{kept:?}")
}
