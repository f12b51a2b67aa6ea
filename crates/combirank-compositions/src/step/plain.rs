//! With any parts.

use std::{
    array::from_fn,
    hint::black_box,
    mem::take,
    ops::{ControlFlow, Range},
};

use combirank_core::frame::{Direction, Stepper};
use combirank_math::Lender;

/// The first parts move fastest. A walk reads this many from a table, with no branch to mispredict.
const HEAD: usize = 4;
/// The greatest sum of the first three parts that the table has.
const REACH: usize = 12;

/// The heads, from the last in the list to the first. The fourth part is less the head's sum.
static HEADS: [[usize; HEAD]; heads_within(REACH)] = {
    let mut table = [[0usize; HEAD]; _];
    let mut index = 1;
    while index < table.len() {
        table[index] = match table[index - 1] {
            [a, 0, 0, d] => [0, 0, a + 1, d.wrapping_sub(1)],
            [a, 0, c, d] => [0, a + 1, c - 1, d],
            [a, b, c, d] => [a + 1, b - 1, c, d],
        };
        index += 1;
    }
    table
};

/// How many heads have at most `sum` in their first three parts.
const fn heads_within(sum: usize) -> usize {
    (sum + 1) * (sum + 2) * (sum + 3) / 6
}

/// What makes a step O(1), amortised.
pub(crate) struct Step {
    /// How many parts at the front are 0.
    zeros: usize,
}

impl Step {
    pub(crate) fn at(parts: &[usize]) -> Self {
        Self { zeros: parts.iter().take_while(|&&part| part == 0).count() }
    }

    /// The first part that is not 0 gives one to its successor, and the rest to the front.
    #[inline]
    fn forward(&mut self, parts: &mut [usize]) -> bool {
        let Some([giver, successor, ..]) = parts.get_mut(self.zeros..) else { return false };
        *successor += 1;
        let rest = take(giver) - 1;
        parts[0] = rest;
        self.zeros = if rest > 0 { 0 } else { self.zeros + 1 };
        true
    }

    #[inline]
    fn backward(&mut self, parts: &mut [usize]) -> bool {
        let Some(giver) = (self.zeros.max(1)..parts.len()).find(|&i| parts[i] > 0) else {
            return false;
        };
        parts[giver] -= 1;
        parts[giver - 1] = take(&mut parts[0]) + 1;
        self.zeros = giver - 1;
        true
    }
}

impl Stepper<usize> for Step {
    #[inline]
    fn step(&mut self, parts: &mut Vec<usize>, direction: Direction) -> bool {
        match direction {
            Direction::Forward => self.forward(parts),
            Direction::Backward => self.backward(parts),
        }
    }

    #[inline]
    fn run<B>(
        &mut self,
        parts: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if direction == Direction::Backward || self.zeros > 0 || parts.len() < 2 {
            return visit(parts);
        }
        let flow = empty_the_front(&mut Lender::new(parts), visit);
        *self = Self::at(parts);
        flow
    }

    #[inline]
    fn run_span(&self, parts: &[usize]) -> Option<Range<usize>> {
        (parts.len() >= HEAD).then_some(0..HEAD)
    }
}

/// Visits `parts` until the fourth has all of the head, or failing that the second all of the first.
#[inline(always)]
fn empty_the_front<B>(
    parts: &mut Lender<'_, usize>,
    visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
) -> ControlFlow<B> {
    // Hiding the zeros keeps the stores wide: a visitor's vector loads stall behind narrow ones.
    if let [first @ ..=REACH, 0, 0, fourth, ..] = *parts.edit() {
        let bases = black_box([0, 0, 0, first + fourth]);
        return HEADS[..heads_within(first)].iter().rev().try_for_each(|head| {
            let head: [_; HEAD] = from_fn(|i| head[i].wrapping_add(bases[i]));
            parts.edit()[..HEAD].copy_from_slice(&head);
            visit(parts.lend())
        });
    }
    let mut pair: [_; 2] = *parts.edit().first_chunk().unwrap();
    let change = black_box([usize::MAX, 1]);
    (0..pair[0] + 1).try_for_each(|_| {
        parts.edit()[..2].copy_from_slice(&pair);
        pair = from_fn(|i| pair[i].wrapping_add(change[i]));
        visit(parts.lend())
    })
}
