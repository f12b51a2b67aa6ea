//! The cursor: a step that starts from the end, because it knows the blocks before each element.

use std::ops::ControlFlow;

use combirank_core::Cursor;
use combirank_math::Lender;

use crate::{
    endings,
    shape::{Direction, Shape},
};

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

    /// Visits the string and its successors while only its last one or three elements move, and
    /// returns how many of those have reached their end.
    #[inline(always)]
    fn visit_run<B>(
        &mut self,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B, usize> {
        let Shape { n, fewest, most } = self.shape;
        let mut string = Lender::new(&mut self.string);
        match (&*string.edit(), &mut self.blocks_before[..]) {
            (&[.., third, 0, 0], [.., blocks, before_second, before_last])
                if (fewest..endings::MAX_BLOCKS).contains(blocks) && *blocks + 3 <= most =>
            {
                let blocks = *blocks;
                let flow = (third..blocks + 1).try_for_each(|third| {
                    string.edit()[n - 3] = third;
                    endings::after(blocks.max(third + 1)).iter().try_for_each(|ending| {
                        string.edit()[n - 2..].copy_from_slice(ending);
                        visit(string.lend())
                    })
                });
                *before_second = blocks.max(string.edit()[n - 3] + 1);
                *before_last = (*before_second).max(string.edit()[n - 2] + 1);
                flow.map_continue(|()| 3)
            }
            (&[.., last], &mut [.., blocks]) => {
                for block in last..self.shape.choices(n - 1, blocks).end() + 1 {
                    string.edit()[n - 1] = block;
                    visit(string.lend())?;
                }
                ControlFlow::Continue(1)
            }
            _ => visit(string.lend()).map_continue(|()| 0),
        }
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
        loop {
            let exhausted = self.visit_run(&mut visit)?;
            if !self.step(Direction::Forward, self.shape.n - exhausted) {
                return ControlFlow::Continue(());
            }
        }
    }
}
