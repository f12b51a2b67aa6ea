//! Ranks that fit four words, from a table of ballot numbers.

use std::hint::select_unpredictable;

use combirank_core::BigUint;
use combirank_math::{Natural, Ranker};

/// For each prefix, how many words go on with an opening bracket.
///
/// A prefix is known by the brackets that it has yet to open and to close, and its cell is
/// `closes * stride + opens`. None has more words than the empty prefix, so none overflows.
pub(super) struct Table<N> {
    stride: usize,
    opening: Vec<N>,
}

impl<N: Natural + Copy> Table<N> {
    pub(super) fn new(n: usize) -> Self {
        let stride = n + 1;
        let mut opening = vec![N::zero(); stride * stride];
        // For the row in hand, the ways to finish with each number of brackets yet to open.
        let mut finishes = vec![N::zero(); stride];
        finishes[0] = N::one();
        for closes in 1..=n {
            for opens in 1..=closes {
                opening[closes * stride + opens] = finishes[opens - 1];
                finishes[opens] = finishes[opens] + finishes[opens - 1];
            }
        }
        Self { stride, opening }
    }
}

impl<N: Natural + Copy> Ranker<bool> for Table<N> {
    fn unrank(&self, rank: &BigUint, word: &mut Vec<bool>) {
        word.resize(2 * (self.stride - 1), false);
        let mut rank = N::from_big(rank).expect("the rank is below the count");
        let mut cell = self.opening.len() - 1;
        for opens in word {
            let opening = self.opening[cell];
            *opens = rank < opening;
            rank -= &select_unpredictable(*opens, N::zero(), opening);
            cell -= select_unpredictable(*opens, 1, self.stride);
        }
    }

    fn rank(&self, word: &[bool]) -> BigUint {
        let (mut rank, mut cell) = (N::zero(), self.opening.len() - 1);
        for &opens in word {
            // Cell 0 holds 0. A choice between wide numbers would become a branch.
            rank += &self.opening[select_unpredictable(opens, 0, cell)];
            cell -= select_unpredictable(opens, 1, self.stride);
        }
        rank.into()
    }
}
