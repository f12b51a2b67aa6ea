//! Steps from one permutation to its neighbours in lexicographic order.

use std::ops::ControlFlow;

use combirank_core::Cursor;

use crate::block::{self, Block};

const LEX: Block<0> = Block::new([
    0x0123, 0x0132, 0x0213, 0x0231, 0x0312, 0x0321, 0x1023, 0x1032, 0x1203, 0x1230, 0x1302, 0x1320,
    0x2013, 0x2031, 0x2103, 0x2130, 0x2301, 0x2310, 0x3012, 0x3021, 0x3102, 0x3120, 0x3201, 0x3210,
]);

/// Steps in the order in which one element comes `before` another, and returns the length of the
/// tail that it leaves sorted.
#[inline]
pub(super) fn step(
    permutation: &mut [usize],
    before: impl Fn(&usize, &usize) -> bool,
) -> Option<usize> {
    let pivot = permutation.windows(2).rposition(|pair| before(&pair[0], &pair[1]))?;
    let (head, tail) = permutation[pivot..].split_first_mut()?;
    std::mem::swap(tail.iter_mut().rfind(|later| before(head, later))?, head);
    tail.reverse();
    Some(tail.len())
}

pub(super) struct LexCursor {
    pub(super) permutation: Vec<usize>,
}

impl Cursor for LexCursor {
    type Item = Vec<usize>;

    #[inline]
    fn item(&self) -> &Vec<usize> {
        &self.permutation
    }

    #[inline]
    fn advance(&mut self) -> bool {
        step(&mut self.permutation, usize::lt).is_some()
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        step(&mut self.permutation, usize::gt).is_some()
    }

    #[inline]
    fn walk<B>(&mut self, mut visit: impl FnMut(&Vec<usize>) -> ControlFlow<B>) -> ControlFlow<B> {
        let mut sorted_tail = 0;
        loop {
            if let (block::WIDTH.., Some(&sorted)) = (sorted_tail, self.permutation.last_chunk()) {
                let start = self.permutation.len() - block::WIDTH;
                LEX.visit(&mut self.permutation, start, sorted, &mut visit)?;
            } else {
                visit(&self.permutation)?;
            }
            let Some(tail) = step(&mut self.permutation, usize::lt) else {
                return ControlFlow::Continue(());
            };
            sorted_tail = tail;
        }
    }
}
