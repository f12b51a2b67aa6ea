//! Which growth strings a family holds.

use std::ops::RangeInclusive;

use combirank_core::{Error, validate};

/// The growth strings of length `n` with from `fewest` to `most` blocks.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    pub(crate) n: usize,
    pub(crate) fewest: usize,
    pub(crate) most: usize,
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
}
