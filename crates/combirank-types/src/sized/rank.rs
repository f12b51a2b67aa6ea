//! Between a code and its rank, which is the number of codes that each decision passes over.

use std::{
    mem,
    ops::{AddAssign, SubAssign},
    slice,
};

use combirank_core::BigUint;
use num_integer::Integer;

use super::{
    code::{Code, Decision, Point},
    counts::{Counts, Tables},
    grammar::{END, Grammar, State},
};
use crate::radices::word;

/// The code at `rank`, which is below the count.
pub(super) fn unrank(grammar: &Grammar, tables: &Tables, size: usize, rank: &BigUint) -> Code {
    let (big, words) =
        (Numbering::new(grammar, &tables.big), Numbering::new(grammar, &tables.words));
    let (mut code, mut open) = (Code::with_room(size), Vec::with_capacity(size.min(32)));
    let root = Point { state: grammar.start(), budget: size - 1 };
    big.unrank(root, rank.clone(), &mut code, &mut Vec::new(), |at, rank, code| {
        let fits = tables.words.covers(at.budget);
        fits.then(|| words.unrank(at, word(rank), code, &mut open, |_, _, _| None))
    });
    code
}

pub(super) fn rank(grammar: &Grammar, tables: &Tables, code: &Code) -> BigUint {
    let (big, words) =
        (Numbering::new(grammar, &tables.big), Numbering::new(grammar, &tables.words));
    let mut unread = Unread { decisions: &code.decisions, values: code.values.iter() };
    let mut open = Vec::with_capacity(32);
    big.rank(&mut unread, &mut Vec::new(), |unread| {
        let fits = tables.words.covers(unread.decisions[0].at.budget);
        fits.then(|| words.rank(unread, &mut open, |_| None).into())
    })
}

struct Unread<'a> {
    decisions: &'a [Decision],
    values: slice::Iter<'a, BigUint>,
}

trait Number:
    Integer
    + Clone
    + Default
    + Into<BigUint>
    + for<'a> AddAssign<&'a Self>
    + for<'a> SubAssign<&'a Self>
{
    fn from_big(number: &BigUint) -> Self;
    fn times(&self, other: &Self) -> Self;
}

impl Number for u64 {
    fn from_big(number: &BigUint) -> Self {
        word(number)
    }

    fn times(&self, other: &Self) -> Self {
        self * other
    }
}

impl Number for BigUint {
    fn from_big(number: &BigUint) -> Self {
        number.clone()
    }

    fn times(&self, other: &Self) -> Self {
        self * other
    }
}

/// Both directions, in numbers of one type. Each offers the rest of a node to `narrower` before
/// every decision, and keeps in `open` the nodes that wait for a child.
struct Numbering<'a, N> {
    grammar: &'a Grammar,
    counts: &'a Counts<N>,
}

impl<'a, N: Number> Numbering<'a, N> {
    fn new(grammar: &'a Grammar, counts: &'a Counts<N>) -> Self {
        Self { grammar, counts }
    }

    fn unrank(
        &self,
        mut at: Point,
        mut rank: N,
        code: &mut Code,
        open: &mut Vec<(Point, N)>,
        mut narrower: impl FnMut(Point, &N, &mut Code) -> Option<()>,
    ) {
        loop {
            if at.state == END || narrower(at, &rank, code).is_some() {
                let Some(parent) = open.pop() else { return };
                (at, rank) = parent;
                continue;
            }
            let (here, mut digit) = (at, 0);
            match self.grammar.states[at.state] {
                State::Choice(ref variants) => {
                    while let ways = self.counts.ways(variants[digit], at.budget)
                        && rank >= *ways
                    {
                        rank -= ways;
                        digit += 1;
                    }
                    at.state = variants[digit];
                }
                State::Value { next, .. } => {
                    code.values.push(self.split(&mut rank, next, at.budget).into());
                    at.state = next;
                }
                State::Child { next: END } => {
                    digit = at.budget;
                    at = Point { state: self.grammar.start(), budget: digit - 1 };
                }
                State::Child { next } => {
                    digit = self.find_size(at, next, &mut rank);
                    let rest = Point { state: next, budget: at.budget - digit };
                    let child = self.split(&mut rank, next, rest.budget);
                    open.push((rest, mem::replace(&mut rank, child)));
                    at = Point { state: self.grammar.start(), budget: digit - 1 };
                }
                State::End => unreachable!(),
            }
            code.decisions.push(Decision { at: here, digit });
        }
    }

    /// Takes from `rank` the rank of a field, and leaves that of what follows it.
    #[inline]
    fn split(&self, rank: &mut N, next: usize, budget: usize) -> N {
        if next == END {
            return mem::take(rank);
        }
        let field;
        (field, *rank) = rank.div_rem(self.counts.ways(next, budget));
        field
    }

    /// The size of the child at `at`. `rank` becomes a rank among the ways with that size.
    #[inline]
    fn find_size(&self, at: Point, next: usize, rank: &mut N) -> usize {
        let marks = self.counts.marks(at);
        let beyond = marks.partition_point(|mark| mark.before <= *rank);
        let greatest = marks.get(beyond).map_or(at.budget, |mark| mark.size - 1);
        let mut size = marks[beyond - 1].size;
        *rank -= &marks[beyond - 1].before;
        while size < greatest
            && let ways = self.with_size(at, next, size)
            && *rank >= ways
        {
            *rank -= &ways;
            size += 1;
        }
        size
    }

    #[inline]
    fn with_size(&self, at: Point, next: usize, size: usize) -> N {
        self.counts.of_size(size).times(self.counts.ways(next, at.budget - size))
    }

    fn rank(
        &self,
        unread: &mut Unread,
        open: &mut Vec<(N, &'a N)>,
        mut narrower: impl FnMut(&mut Unread) -> Option<N>,
    ) -> N {
        let mut rank = N::zero();
        loop {
            let is_complete = match narrower(unread) {
                Some(rest) => {
                    rank += &rest;
                    true
                }
                None => self.read(unread, &mut rank, open),
            };
            if is_complete {
                let Some((parent, weight)) = open.pop() else { return rank };
                rank = rank.times(weight) + parent;
            }
        }
    }

    /// Adds what one decision passes over, and says whether it completes a node.
    #[inline]
    fn read(&self, unread: &mut Unread, rank: &mut N, open: &mut Vec<(N, &'a N)>) -> bool {
        let &Decision { at, digit } =
            unread.decisions.split_off_first().expect("the code is whole");
        match self.grammar.states[at.state] {
            State::Choice(ref variants) => {
                variants[..digit]
                    .iter()
                    .for_each(|&next| *rank += self.counts.ways(next, at.budget));
                variants[digit] == END
            }
            State::Value { next, .. } => {
                let value = N::from_big(unread.values.next().expect("the code is whole"));
                *rank += &value.times(self.counts.ways(next, at.budget));
                next == END
            }
            // A last field has weight 1, so its rank is added to its parent's as it is read.
            State::Child { next: END } => false,
            State::Child { next } => {
                let mut parent = mem::take(rank);
                let marks = self.counts.marks(at);
                let mark = &marks[marks.partition_point(|mark| mark.size <= digit) - 1];
                parent += &mark.before;
                (mark.size..digit).for_each(|size| parent += &self.with_size(at, next, size));
                open.push((parent, self.counts.ways(next, at.budget - digit)));
                false
            }
            State::End => unreachable!(),
        }
    }
}
