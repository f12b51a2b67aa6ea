//! Between a code and its rank, which is the number of codes that each decision passes over.

use std::{mem, ops::Mul, slice};

use combirank_core::BigUint;
use combirank_math::Natural;

use super::{
    code::{Code, Decision, Point},
    counts::{Counts, Tables},
    grammar::{END, Grammar, State},
};

/// The code at `rank`, which is below the count.
pub(super) fn unrank(grammar: &Grammar, tables: &Tables, size: usize, rank: &BigUint) -> Code {
    let (mut code, root) =
        (Code::with_room(size), Point { state: grammar.start(), budget: size - 1 });
    let (mut big, mut double, mut word) = numberings(grammar, tables);
    big.unrank(root, rank, &mut code, |at, rank, code| {
        double.unrank(at, rank, code, |at, rank, code| word.unrank(at, rank, code, |_, _, _| false))
    });
    code
}

pub(super) fn rank(grammar: &Grammar, tables: &Tables, code: &Code) -> BigUint {
    let mut unread = Unread { decisions: &code.decisions, values: code.values.iter() };
    let (mut big, mut double, mut word) = numberings(grammar, tables);
    let rank = big.rank(&mut unread, |unread| {
        double.rank(unread, |unread| word.rank(unread, |_| None::<u64>))
    });
    rank.expect("the big counts cover every budget")
}

fn numberings<'a>(
    grammar: &'a Grammar,
    Tables { big, double_words, words, .. }: &'a Tables,
) -> (Numbering<'a, BigUint>, Numbering<'a, u128>, Numbering<'a, u64>) {
    (
        Numbering::new(grammar, big),
        Numbering::new(grammar, double_words),
        Numbering::new(grammar, words),
    )
}

struct Unread<'a> {
    decisions: &'a [Decision],
    values: slice::Iter<'a, BigUint>,
}

trait Number: Natural + Default {
    fn times(&self, other: &Self) -> Self;
}

impl<N: Natural + Default> Number for N
where
    for<'a> &'a N: Mul<Output = N>,
{
    #[inline]
    fn times(&self, other: &N) -> N {
        self * other
    }
}

/// Both directions, for the rest of a node, in numbers of one type. Each declines a budget that its
/// counts do not cover, and before every decision offers what is left to a `narrower` one.
struct Numbering<'a, N> {
    grammar: &'a Grammar,
    counts: &'a Counts<N>,
    /// The nodes that wait for a child: where each goes on, and its rank so far or from there.
    open: Vec<(Point, N)>,
}

impl<'a, N: Number> Numbering<'a, N> {
    fn new(grammar: &'a Grammar, counts: &'a Counts<N>) -> Self {
        Self { grammar, counts, open: Vec::new() }
    }

    #[inline]
    fn unrank(
        &mut self,
        mut at: Point,
        rank: &(impl Clone + TryInto<N>),
        code: &mut Code,
        mut narrower: impl FnMut(Point, &N, &mut Code) -> bool,
    ) -> bool {
        let narrowed = self.counts.covers(at.budget).then(|| rank.clone().try_into());
        let Some(Ok(mut rank)) = narrowed else { return false };
        loop {
            if at.state == END || narrower(at, &rank, code) {
                let Some(parent) = self.open.pop() else { return true };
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
                    self.open.push((rest, mem::replace(&mut rank, child)));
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

    #[inline]
    fn rank<Narrow: Into<N>>(
        &mut self,
        unread: &mut Unread,
        mut narrower: impl FnMut(&mut Unread) -> Option<Narrow>,
    ) -> Option<N> {
        let mut rank = self.counts.covers(unread.decisions[0].at.budget).then(N::zero)?;
        loop {
            let is_complete = match narrower(unread) {
                Some(rest) => {
                    rank += &rest.into();
                    true
                }
                None => self.read(unread, &mut rank),
            };
            if is_complete {
                let Some((rest, parent)) = self.open.pop() else { return Some(rank) };
                rank = rank.times(self.counts.ways(rest.state, rest.budget)) + parent;
            }
        }
    }

    /// Adds what one decision passes over, and says whether it completes a node.
    #[inline]
    fn read(&mut self, unread: &mut Unread, rank: &mut N) -> bool {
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
                let value = unread.values.next().and_then(N::from_big).expect("the code is whole");
                *rank += &value.times(self.counts.ways(next, at.budget));
                next == END
            }
            // A last field has weight 1, so its rank is added to its parent's as it is read.
            State::Child { next: END } => false,
            State::Child { next } => {
                let mut parent = mem::take(rank);
                let marks = self.counts.marks(at);
                let beyond = marks.partition_point(|mark| mark.size <= digit);
                let below = &marks[beyond - 1];
                match marks.get(beyond) {
                    Some(above) if above.size - digit < digit - below.size => {
                        let mut before = above.before.clone();
                        (digit..above.size)
                            .for_each(|size| before -= &self.with_size(at, next, size));
                        parent += &before;
                    }
                    _ => {
                        parent += &below.before;
                        (below.size..digit)
                            .for_each(|size| parent += &self.with_size(at, next, size));
                    }
                }
                self.open.push((Point { state: next, budget: at.budget - digit }, parent));
                false
            }
            State::End => unreachable!(),
        }
    }
}
