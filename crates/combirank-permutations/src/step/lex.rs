//! Lexicographic order.

use std::ops::{ControlFlow, Range};

use combirank_core::frame::{Direction, Stepper};

use super::{
    Order,
    block::{Block, WIDTH},
};

const LEX: Block<0> = Block::new([
    0x0123, 0x0132, 0x0213, 0x0231, 0x0312, 0x0321, 0x1023, 0x1032, 0x1203, 0x1230, 0x1302, 0x1320,
    0x2013, 0x2031, 0x2103, 0x2130, 0x2301, 0x2310, 0x3012, 0x3021, 0x3102, 0x3120, 0x3201, 0x3210,
]);

#[inline]
fn precedes(direction: Direction, a: &usize, b: &usize) -> bool {
    if direction == Direction::Forward { a < b } else { a > b }
}

#[inline]
fn step(permutation: &mut [usize], direction: Direction) -> Option<()> {
    let pivot = permutation.windows(2).rposition(|pair| precedes(direction, &pair[0], &pair[1]))?;
    let (head, tail) = permutation[pivot..].split_first_mut()?;
    std::mem::swap(tail.iter_mut().rfind(|later| precedes(direction, head, later))?, head);
    tail.reverse();
    Some(())
}

#[derive(Clone, Debug)]
pub(crate) struct Lex;

impl Order for Lex {
    fn at(_: &mut [usize]) -> Self {
        Self
    }
}

impl Stepper<usize> for Lex {
    #[inline]
    fn step(&mut self, permutation: &mut Vec<usize>, direction: Direction) -> bool {
        step(permutation, direction).is_some()
    }

    #[inline]
    fn run<B>(
        &mut self,
        permutation: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        match permutation.last_chunk::<WIDTH>() {
            Some(&tail) if tail.is_sorted_by(|a, b| precedes(direction, a, b)) => {
                LEX.visit(permutation, permutation.len() - WIDTH, tail, visit)
            }
            _ => visit(permutation),
        }
    }

    #[inline]
    fn run_span(&self, permutation: &[usize]) -> Option<Range<usize>> {
        Some(permutation.len().checked_sub(WIDTH)?..permutation.len())
    }
}
