//! Rank and unrank from a table of all the completions, while the count fits four words.

use combirank_core::BigUint;
use combirank_math::{Natural, Ranker};

use super::completions::for_each_row;
use crate::shape::Shape;

pub(super) struct Table<W> {
    pub(super) count: W,
    shape: Shape,
    /// For each r, T(r, m) for `stride` values of m from `first_blocks(r)` on.
    rows: Vec<W>,
    stride: usize,
}

impl<W: Natural + Copy> Table<W> {
    /// `None` if the count does not fit.
    pub(super) fn new(shape: Shape) -> Option<Self> {
        let mut table = Self { count: W::zero(), shape, rows: Vec::new(), stride: 0 };
        if shape.is_empty() {
            return Some(table);
        }
        table.stride = shape.most.min(shape.n - shape.fewest + 1) + 1;
        for_each_row(shape, |to_go, row: &[W]| {
            table.rows.extend(row[table.first_blocks(to_go)..].iter().take(table.stride));
            table.rows.resize((to_go + 1) * table.stride, W::zero());
            table.count = row[shape.n.min(1)];
        })?;
        Some(table)
    }

    /// With fewer blocks than this before it, not even a new block would save the string.
    #[inline]
    fn first_blocks(&self, to_go: usize) -> usize {
        self.shape.fewest.saturating_sub(to_go + 1)
    }

    #[inline]
    fn completions(&self, to_go: usize, blocks: usize) -> W {
        self.rows[to_go * self.stride + blocks - self.first_blocks(to_go)]
    }
}

impl<W: Natural + Copy + TryInto<u64>> Ranker<usize> for Table<W> {
    fn rank(&self, string: &[usize]) -> BigUint {
        let (mut rank, mut blocks) = (W::zero(), 0);
        for (to_go, &block) in string.iter().rev().enumerate().rev() {
            rank = rank + self.completions(to_go, blocks) * W::from(block as u64);
            blocks += usize::from(block == blocks);
        }
        rank.into()
    }

    fn unrank(&self, rank: &BigUint, out: &mut Vec<usize>) {
        let mut rank = W::from_big(rank).expect("the rank is below the count");
        out.resize(self.shape.n, 0);
        let mut blocks = 0;
        for (to_go, block) in out.iter_mut().rev().enumerate().rev() {
            let each = self.completions(to_go, blocks);
            let passed = if each.is_zero() { None } else { (rank / each).try_into().ok() };
            *block = passed.unwrap_or(u64::MAX).min(blocks as u64) as usize;
            rank = rank - each * W::from(*block as u64);
            blocks += usize::from(*block == blocks);
        }
    }
}
