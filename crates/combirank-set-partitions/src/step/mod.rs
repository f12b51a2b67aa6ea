//! Steps from one growth string to its neighbours.

mod endings;

use std::ops::{ControlFlow, Range, RangeInclusive};

use combirank_core::frame::{Direction, Stepper};
use combirank_math::Lender;

use crate::shape::Shape;

/// The choice beyond `block`, if there is one.
#[inline]
fn beside(direction: Direction, choices: RangeInclusive<usize>, block: usize) -> Option<usize> {
    match direction {
        Direction::Forward => (block < *choices.end()).then(|| block + 1),
        Direction::Backward => (block > *choices.start()).then(|| block - 1),
    }
}

/// The choice that a walk meets first.
#[inline]
fn entry(direction: Direction, choices: RangeInclusive<usize>) -> usize {
    *if direction == Direction::Forward { choices.start() } else { choices.end() }
}

/// A step with nothing to remember: it moves the last element that can move, and starts the later
/// ones again.
pub(crate) fn step_once(shape: Shape, string: &mut [usize], direction: Direction) -> bool {
    let (mut pivot, mut blocks) = (None, 0);
    for (index, &block) in string.iter().enumerate() {
        if let Some(moved) = beside(direction, shape.choices(index, blocks), block) {
            pivot = Some((index, moved, blocks.max(moved + 1)));
        }
        blocks = blocks.max(block + 1);
    }
    let Some((pivot, moved, mut blocks)) = pivot else { return false };
    string[pivot] = moved;
    for (index, block) in string.iter_mut().enumerate().skip(pivot + 1) {
        *block = entry(direction, shape.choices(index, blocks));
        blocks = blocks.max(*block + 1);
    }
    true
}

/// A step that starts from the end, because it knows the blocks before each element.
pub(crate) struct Step {
    shape: Shape,
    /// For each element, how many blocks the earlier ones use.
    blocks_before: Vec<usize>,
    /// The elements from here on must each open a block, so a step need not look at them.
    forced_from: usize,
}

impl Step {
    pub(crate) fn at(shape: Shape, string: &[usize]) -> Self {
        let mut blocks = 0;
        let mut blocks_before = Vec::with_capacity(shape.n);
        for &block in string {
            blocks_before.push(blocks);
            blocks = blocks.max(block + 1);
        }
        let free = (0..shape.n).take_while(|&index| !shape.is_forced(index, blocks_before[index]));
        Self { shape, forced_from: free.count(), blocks_before }
    }
}

impl Stepper<usize> for Step {
    #[inline(always)]
    fn step(&mut self, string: &mut Vec<usize>, direction: Direction) -> bool {
        let (shape, end) = (self.shape, self.forced_from);
        let (string, before) = (&mut string[..shape.n], &mut self.blocks_before[..shape.n]);
        let Some((pivot, moved)) = (0..end).rev().find_map(|index| {
            Some((index, beside(direction, shape.choices(index, before[index]), string[index])?))
        }) else {
            return false;
        };
        string[pivot] = moved;
        let mut blocks = before[pivot].max(moved + 1);
        let mut index = pivot + 1;
        while index < shape.n && !shape.is_forced(index, blocks) {
            before[index] = blocks;
            string[index] = entry(direction, shape.choices(index, blocks));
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

    /// Only the last one or three elements move.
    #[inline(always)]
    fn run<B>(
        &mut self,
        string: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let Shape { n, fewest, most } = self.shape;
        let mut string = Lender::new(string);
        match (&*string.edit(), &mut self.blocks_before[..]) {
            (&[.., last], &mut [.., blocks]) if direction == Direction::Backward => {
                for block in (*self.shape.choices(n - 1, blocks).start()..last + 1).rev() {
                    string.edit()[n - 1] = block;
                    visit(string.lend())?;
                }
                ControlFlow::Continue(())
            }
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
                flow
            }
            (&[.., last], &mut [.., blocks]) => {
                for block in last..self.shape.choices(n - 1, blocks).end() + 1 {
                    string.edit()[n - 1] = block;
                    visit(string.lend())?;
                }
                ControlFlow::Continue(())
            }
            _ => visit(string.lend()),
        }
    }

    #[inline]
    fn run_span(&self, string: &[usize]) -> Option<Range<usize>> {
        Some(string.len().checked_sub(3)?..string.len())
    }
}
