//! Order statistics on a shrinking set.

use std::hint::select_unpredictable;

use super::WORD_BITS;
use crate::Bits;

/// The unused elements of `0..n`: a bit for each, under a binary tree that counts them.
///
/// The set is padded to a power of two with elements above the others, which no valid index
/// reaches. Every descent then has the same length, and no branch to mispredict.
pub(super) struct Pool {
    words: Vec<u64>,
    /// For node i, with children 2i and 2i + 1, the elements under its left child. Node 1 is the
    /// root, and node `words.len() + w` is word w.
    on_the_left: Vec<usize>,
}

impl Pool {
    pub(super) fn new(n: usize) -> Self {
        let words = n.div_ceil(WORD_BITS).next_power_of_two();
        let on_the_left = (0..words).map(|node| (words * WORD_BITS / 2) >> node.max(1).ilog2());
        Self { words: vec![u64::MAX; words], on_the_left: on_the_left.collect() }
    }

    /// Removes `element`, and returns how many smaller ones are left.
    #[inline(always)]
    pub(super) fn take_element(&mut self, element: usize) -> usize {
        let word = element / WORD_BITS;
        let mut index = super::take_element(&mut self.words[word], element);
        let mut node = self.words.len() + word;
        while node > 1 {
            let is_right = node % 2 == 1;
            node /= 2;
            let left = &mut self.on_the_left[node];
            index += select_unpredictable(is_right, *left, 0);
            *left -= usize::from(!is_right);
        }
        index
    }

    /// Removes and returns the element that has `index` smaller ones left.
    #[inline(always)]
    pub(super) fn take_index(&mut self, bits: Bits, mut index: usize) -> usize {
        let mut node = 1;
        while let Some(left) = self.on_the_left.get_mut(node) {
            let is_right = index >= *left;
            index -= select_unpredictable(is_right, *left, 0);
            *left -= usize::from(!is_right);
            node = 2 * node + usize::from(is_right);
        }
        let word = node - self.words.len();
        word * WORD_BITS + super::take_index(bits, &mut self.words[word], index)
    }
}
