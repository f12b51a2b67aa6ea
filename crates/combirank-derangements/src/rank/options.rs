//! What may go in each position of a long derangement.

use std::collections::VecDeque;

use combirank_core::BigUint;

/// The elements not yet placed, in increasing order.
pub(super) struct Unused(VecDeque<usize>);

/// The unused elements but for the position's own, which go by their index among all the unused.
#[derive(Clone, Copy)]
pub(super) struct Options {
    /// How many are below the position, and how many above it.
    pub(super) lower: usize,
    pub(super) higher: usize,
    first_higher: usize,
}

impl Unused {
    pub(super) fn all(n: usize) -> Self {
        Self((0..n).collect())
    }

    #[inline]
    pub(super) fn options(&self, position: usize) -> Options {
        let lower = self.0.partition_point(|&unused| unused < position);
        let first_higher = lower + usize::from(self.0.get(lower) == Some(&position));
        Options { lower, higher: self.0.len() - first_higher, first_higher }
    }

    /// Removes the element with this index, and returns it.
    #[inline]
    pub(super) fn take_index(&mut self, index: usize) -> usize {
        self.0.remove(index).expect("the rank is below the count")
    }

    /// Removes `element`, and returns its index.
    #[inline]
    pub(super) fn take_element(&mut self, element: usize) -> usize {
        let index = self.0.partition_point(|&unused| unused < element);
        self.0.remove(index);
        index
    }
}

impl Options {
    /// How many lower options come before the one at `index`, and how many higher ones.
    #[inline]
    pub(super) fn before(self, index: usize) -> [usize; 2] {
        [index.min(self.lower), index.saturating_sub(self.first_higher)]
    }

    /// The index of the option that holds `rank`, given the ways to finish after a lower one and
    /// after a higher one. What is left of the rank stays in it.
    #[inline]
    pub(super) fn choose(self, rank: &mut BigUint, [lower, higher]: [&BigUint; 2]) -> usize {
        let all_lower = lower * self.lower;
        if *rank < all_lower {
            return take_quotient(rank, lower);
        }
        *rank -= all_lower;
        self.first_higher + take_quotient(rank, higher)
    }
}

/// Divides `rank` by `each`, and leaves the remainder in it.
fn take_quotient(rank: &mut BigUint, each: &BigUint) -> usize {
    // The leading words guess a quotient that is never too large, and short by at most 1.
    let dropped = each.bits().saturating_sub(64);
    let top = |number: &BigUint| u128::try_from(number >> dropped).expect("the quotient is small");
    let mut quotient = (top(rank) / (top(each) + u128::from(dropped > 0))) as usize;
    *rank -= each * quotient;
    if *rank >= *each {
        *rank -= each;
        quotient += 1;
    }
    quotient
}
