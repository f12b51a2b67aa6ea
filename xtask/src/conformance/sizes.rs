//! The sizes of a row, and the sequences that the rows share.

use std::iter;

use itertools::{Itertools, iproduct};

/// By this n even the subsets number more than 2^128.
const DENSE: usize = 140;

/// The parameters at which a family is checked.
#[derive(Clone)]
pub(super) struct Sizes<S> {
    /// Those at which the whole list is compared with the reference.
    pub(super) listed: Vec<S>,
    /// Many, each tried at a few ranks, so as to cross every change of method.
    pub(super) swept: Vec<S>,
    /// A few, each given the random windows and long cursor runs of a whole check.
    pub(super) large: Vec<S>,
}

#[derive(Clone, Copy)]
pub(super) enum Depth {
    Normal,
    Deep,
}

impl Depth {
    pub(super) fn pick<T>(self, normal: T, deep: T) -> T {
        match self {
            Self::Normal => normal,
            Self::Deep => deep,
        }
    }

    /// Every n up to 140, then geometric steps as far as `largest`.
    pub(super) fn sweep(self, largest: usize) -> Vec<usize> {
        let divisor = self.pick(3, 8);
        let step = |&n: &usize| n.checked_add(if n < DENSE { 1 } else { n / divisor });
        iter::successors(Some(0), step).take_while(|&n| n < largest).chain([largest]).collect()
    }

    /// Each n of the sweep with a k near each end and several between. A deep run takes every k
    /// for the dense n.
    pub(super) fn sweep_pairs(self, largest: usize) -> Vec<(usize, usize)> {
        let ks = |n: usize| match self {
            Self::Deep if n <= DENSE => (0..=n).collect(),
            _ => vec![2, n / 30, n / 8, n / 3, n / 2, n - n / 5, n.saturating_sub(3)],
        };
        let pairs = self.sweep(largest).into_iter().flat_map(|n| iproduct!([n], ks(n)));
        pairs.unique().collect()
    }

    /// The dense and the sparse pairs, and the dense ones with k above n too.
    pub(super) fn sweep_both_ways(self, largest: usize) -> Vec<(usize, usize)> {
        let dense = self.sweep_pairs(largest).into_iter().flat_map(|(n, k)| [(n, k), (k, n)]);
        dense.chain(self.sweep_sparse()).unique().collect()
    }

    /// A small k with an n of every magnitude, on both sides of powers of two.
    pub(super) fn sweep_sparse(self) -> Vec<(usize, usize)> {
        let powers = (8..usize::BITS).step_by(self.pick(4, 1)).map(|bits| 1 << bits);
        let ns = powers.flat_map(|power| [power - 1, power + 2]).chain([usize::MAX - 100]);
        iproduct!(ns, [1, 2, 3, 4, 6, 10, 33]).collect()
    }
}

/// Every (n, k) up to `largest`, impossible ones included.
pub(super) fn square(largest: usize) -> Vec<(usize, usize)> {
    iproduct!(0..=largest, 0..=largest).collect()
}

/// Every vector of at most `longest` entries up to `largest`.
pub(super) fn vectors(longest: usize, largest: usize) -> Vec<Vec<usize>> {
    let of_length = |length| iter::repeat_n(0..=largest, length).multi_cartesian_product();
    (0..=longest).flat_map(of_length).collect()
}

/// Lower and upper bounds up to `largest`, with no upper bound too, and those that nothing meets.
pub(super) fn bounds(largest: usize) -> Vec<(usize, usize)> {
    iproduct!(0..=largest, (0..=largest).chain([usize::MAX])).collect()
}
