//! The cursor: a step that starts from the end, because it knows the blocks before each element.

use std::ops::ControlFlow;

use combirank_core::Cursor;

use crate::shape::{Direction, Shape};

pub(crate) struct GrowthCursor {
    shape: Shape,
    string: Vec<usize>,
    /// For each element, how many blocks the earlier ones use.
    blocks_before: Vec<usize>,
    /// The elements from here on must each open a block, so a step need not look at them.
    forced_from: usize,
}

impl GrowthCursor {
    pub(crate) fn new(shape: Shape, string: Vec<usize>) -> Self {
        let mut blocks = 0;
        let mut blocks_before = Vec::with_capacity(shape.n);
        for &block in &string {
            blocks_before.push(blocks);
            blocks = blocks.max(block + 1);
        }
        let free = (0..shape.n).take_while(|&index| !shape.is_forced(index, blocks_before[index]));
        Self { shape, forced_from: free.count(), string, blocks_before }
    }

    /// Steps, given that no element from `end` on can move.
    #[inline(always)]
    fn step(&mut self, direction: Direction, end: usize) -> bool {
        let shape = self.shape;
        let (string, before) = (&mut self.string[..shape.n], &mut self.blocks_before[..shape.n]);
        let Some((pivot, moved)) = (0..end.min(self.forced_from)).rev().find_map(|index| {
            Some((index, direction.within(shape.choices(index, before[index]), string[index])?))
        }) else {
            return false;
        };
        string[pivot] = moved;
        let mut blocks = before[pivot].max(moved + 1);
        let mut index = pivot + 1;
        while index < shape.n && !shape.is_forced(index, blocks) {
            before[index] = blocks;
            string[index] = direction.first_of(shape.choices(index, blocks));
            blocks = blocks.max(string[index] + 1);
            index += 1;
        }
        // A forced element depends on its index alone, so those that were forced stay as they are.
        for forced in index..self.forced_from {
            (string[forced], before[forced]) = (blocks + forced - index, blocks + forced - index);
        }
        self.forced_from = index;
        true
    }
}

impl Cursor for GrowthCursor {
    type Item = Vec<usize>;

    #[inline]
    fn item(&self) -> &Vec<usize> {
        &self.string
    }

    #[inline]
    fn advance(&mut self) -> bool {
        self.step(Direction::Forward, self.shape.n)
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        self.step(Direction::Backward, self.shape.n)
    }

    #[inline]
    fn walk<B>(&mut self, mut visit: impl FnMut(&Vec<usize>) -> ControlFlow<B>) -> ControlFlow<B> {
        let Some(last) = self.shape.n.checked_sub(1) else { return visit(&self.string) };
        loop {
            // Nothing that the cursor keeps depends on the last element.
            let highest = *self.shape.choices(last, self.blocks_before[last]).end();
            for block in self.string[last]..highest + 1 {
                self.string[last] = block;
                visit(&self.string)?;
            }
            if !self.step(Direction::Forward, last) {
                return ControlFlow::Continue(());
            }
        }
    }
}
