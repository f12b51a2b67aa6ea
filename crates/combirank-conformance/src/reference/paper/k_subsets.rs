//! The Serial k-Subset Method and its inverse.

use super::{
    binomial::Binomial,
    method::{Checked, Method},
};
use crate::reference::next::nexksb;
use combirank_core::{BigUint, RankedFamily};

/// The `k`-subsets of `0..n` in NEXKSB order. A rank or an unrank costs O(n) big operations.
pub fn k_subsets(n: usize, k: usize) -> impl RankedFamily<Item = Vec<usize>> + Clone + Send + Sync {
    Checked::new(KSubsets { n, k })
}

#[derive(Clone)]
struct KSubsets {
    n: usize,
    k: usize,
}

impl KSubsets {
    /// Walks down the paper's binomial tree, a level for each place. It moves to the next sibling
    /// while `passes(place, label, size of the node)`. Returns the labels where it stopped.
    fn descend(&self, mut passes: impl FnMut(usize, usize, &BigUint) -> bool) -> Vec<usize> {
        let mut subset = Vec::with_capacity(self.k);
        let mut node = Binomial::new(self.k, self.n - self.k);
        let mut label = 0;
        for place in 0..self.k {
            node.choose_one_fewer();
            while passes(place, label, &node.value) {
                node.leave_one_fewer();
                label += 1;
            }
            subset.push(label);
            label += 1;
        }
        subset
    }
}

impl Method for KSubsets {
    type Entry = usize;

    fn count(&self) -> BigUint {
        self.n.checked_sub(self.k).map_or(BigUint::ZERO, |left| Binomial::new(self.k, left).value)
    }

    fn is_member(&self, item: &[usize]) -> bool {
        item.len() == self.k && item.iter().chain([&self.n]).is_sorted_by(|a, b| a < b)
    }

    fn serial(&self, mut rank: BigUint) -> Vec<usize> {
        self.descend(|_, _, size| (*size <= rank).then(|| rank -= size).is_some())
    }

    fn unserial(&self, subset: &[usize]) -> BigUint {
        let mut rank = BigUint::ZERO;
        self.descend(|place, label, size| (label < subset[place]).then(|| rank += size).is_some());
        rank
    }

    fn step(&self, subset: &mut [usize]) -> bool {
        nexksb(subset, self.n)
    }
}
