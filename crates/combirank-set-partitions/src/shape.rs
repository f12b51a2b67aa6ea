//! Which growth strings a family holds, and the plain steps between them.

use std::ops::RangeInclusive;

use combirank_core::{Error, validate};

/// The growth strings of length `n` with from `fewest` to `most` blocks.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    pub(crate) n: usize,
    pub(crate) fewest: usize,
    pub(crate) most: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Forward,
    Backward,
}

impl Shape {
    pub(crate) fn any_blocks(n: usize) -> Self {
        Self { n, fewest: n.min(1), most: n }
    }

    pub(crate) fn is_empty(self) -> bool {
        self.fewest > self.n || (self.most == 0 && self.n > 0)
    }

    #[inline]
    pub(crate) fn check(self, string: &[usize]) -> Result<(), Error> {
        validate::length(string, self.n)?;
        let mut blocks = 0;
        for (index, &block) in string.iter().enumerate() {
            if block > blocks {
                return Err(Error::not_a_member(format!(
                    "it is not a growth string: block {block} at index {index} comes before block \
                     {blocks} has been used"
                )));
            }
            blocks += usize::from(block == blocks);
        }
        if blocks < self.fewest || blocks > self.most {
            let wanted = self.most;
            return Err(Error::not_a_member(format!(
                "the number of blocks is {blocks}, not {wanted}"
            )));
        }
        Ok(())
    }

    /// Whether every element from `index` on must open a block, when `blocks` come before it.
    #[inline]
    pub(crate) fn is_forced(self, index: usize, blocks: usize) -> bool {
        blocks + (self.n - index) == self.fewest
    }

    /// The blocks open to the element at `index`, when `blocks` come before it.
    #[inline]
    pub(crate) fn choices(self, index: usize, blocks: usize) -> RangeInclusive<usize> {
        let lowest = if self.is_forced(index, blocks) { blocks } else { 0 };
        lowest..=blocks.min(self.most - 1)
    }

    /// Moves the last element that can move, and starts the later ones again.
    pub(crate) fn step(self, string: &mut [usize], direction: Direction) -> bool {
        let (mut pivot, mut blocks) = (None, 0);
        for (index, &block) in string.iter().enumerate() {
            if let Some(moved) = direction.within(self.choices(index, blocks), block) {
                pivot = Some((index, moved, blocks.max(moved + 1)));
            }
            blocks = blocks.max(block + 1);
        }
        let Some((pivot, moved, mut blocks)) = pivot else { return false };
        string[pivot] = moved;
        for (index, block) in string.iter_mut().enumerate().skip(pivot + 1) {
            *block = direction.first_of(self.choices(index, blocks));
            blocks = blocks.max(*block + 1);
        }
        true
    }
}

impl Direction {
    /// The choice after `block`, if there is one.
    #[inline]
    pub(crate) fn within(self, choices: RangeInclusive<usize>, block: usize) -> Option<usize> {
        match self {
            Self::Forward => (block < *choices.end()).then(|| block + 1),
            Self::Backward => (block > *choices.start()).then(|| block - 1),
        }
    }

    #[inline]
    pub(crate) fn first_of(self, choices: RangeInclusive<usize>) -> usize {
        *if self == Self::Forward { choices.start() } else { choices.end() }
    }
}
