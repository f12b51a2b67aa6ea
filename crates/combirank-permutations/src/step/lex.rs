//! Lexicographic order.

use std::ops::ControlFlow;

use combirank_core::frame::{Direction, Stepper};

use super::{
    Order,
    block::{self, Block},
};

const LEX: Block<0> = Block::new([
    0x0123, 0x0132, 0x0213, 0x0231, 0x0312, 0x0321, 0x1023, 0x1032, 0x1203, 0x1230, 0x1302, 0x1320,
    0x2013, 0x2031, 0x2103, 0x2130, 0x2301, 0x2310, 0x3012, 0x3021, 0x3102, 0x3120, 0x3201, 0x3210,
]);

/// Returns the length of the tail that it leaves sorted in the direction of travel.
#[inline]
fn step(permutation: &mut [usize], direction: Direction) -> Option<usize> {
    let before = |a: &usize, b: &usize| if direction == Direction::Forward { a < b } else { a > b };
    let pivot = permutation.windows(2).rposition(|pair| before(&pair[0], &pair[1]))?;
    let (head, tail) = permutation[pivot..].split_first_mut()?;
    std::mem::swap(tail.iter_mut().rfind(|later| before(head, later))?, head);
    tail.reverse();
    Some(tail.len())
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
    fn walk<B>(
        &mut self,
        permutation: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let mut sorted_tail = 0;
        loop {
            if let (block::WIDTH.., Some(&sorted)) = (sorted_tail, permutation.last_chunk()) {
                let start = permutation.len() - block::WIDTH;
                LEX.visit(permutation, start, sorted, visit)?;
            } else {
                visit(permutation)?;
            }
            let Some(tail) = step(permutation, direction) else { return ControlFlow::Continue(()) };
            sorted_tail = tail;
        }
    }
}
