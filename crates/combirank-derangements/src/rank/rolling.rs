//! Big ranks, with no table: two neighbouring values of D(r, k) yield all the others.
//!
//! Every division here is exact, because it solves one of two identities for a term:
//!
//! - D(r, k) = D(r, k − 1) − D(r − 1, k − 1), by the fillings that break one ban;
//! - D(r, k) = (r − k) D(r − 1, k) + k D(r − 1, k − 1) for k < r, by what goes in a free position.

use std::{collections::VecDeque, mem::take};

use combirank_core::BigUint;
use combirank_math::Ranker;

/// The numbers for a whole derangement.
pub(super) struct Rolling(Pair);

#[derive(Clone)]
struct Pair {
    r: usize,
    k: usize,
    /// D(r, k).
    after_lower: BigUint,
    /// D(r, k − 1); it means nothing if k is 0.
    after_higher: BigUint,
}

/// A derangement in the making.
struct Prefix {
    pair: Pair,
    /// In increasing order.
    unused: VecDeque<usize>,
}

impl Rolling {
    pub(super) fn new(n: usize) -> Self {
        let (mut count, mut before) = (BigUint::from(1u8), BigUint::ZERO);
        for size in 1..=n {
            before += &count;
            before *= size - 1;
            std::mem::swap(&mut before, &mut count);
        }
        Self(Pair { r: n, k: n, after_higher: before + &count, after_lower: count })
    }

    pub(super) fn count(&self) -> &BigUint {
        &self.0.after_lower
    }

    fn empty_prefix(&self) -> Prefix {
        Prefix { pair: self.0.clone(), unused: (0..self.0.r).collect() }
    }
}

impl Ranker<usize> for Rolling {
    fn unrank(&self, rank: &BigUint, elements: &mut Vec<usize>) {
        elements.resize(self.0.r, 0);
        let (mut prefix, mut rank) = (self.empty_prefix(), rank.clone());
        for (position, element) in elements.iter_mut().enumerate() {
            let [lower, first_higher] = prefix.move_to(position);
            let all_lower = &prefix.pair.after_lower * lower;
            let index = if rank < all_lower {
                take_quotient(&mut rank, &prefix.pair.after_lower)
            } else {
                rank -= all_lower;
                first_higher + take_quotient(&mut rank, &prefix.pair.after_higher)
            };
            *element = prefix.unused.remove(index).expect("the rank is below the count");
        }
    }

    fn rank(&self, elements: &[usize]) -> BigUint {
        let (mut prefix, mut rank) = (self.empty_prefix(), BigUint::ZERO);
        for (position, element) in elements.iter().enumerate() {
            let [lower, first_higher] = prefix.move_to(position);
            let index = prefix.unused.partition_point(|unused| unused < element);
            rank += &prefix.pair.after_lower * index.min(lower);
            rank += &prefix.pair.after_higher * index.saturating_sub(first_higher);
            prefix.unused.remove(index);
        }
        rank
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

impl Prefix {
    /// Goes on to the next `position`. Returns how many unused elements are below it, and the index
    /// of the first one above it.
    fn move_to(&mut self, position: usize) -> [usize; 2] {
        let lower = self.unused.partition_point(|&unused| unused < position);
        let first_higher = lower + usize::from(self.unused.get(lower) == Some(&position));
        match self.pair.k - (self.unused.len() - first_higher) {
            0 => self.pair.drop_free_position(),
            1 => self.pair.drop_banned_position(),
            _ => {
                self.pair.lift_ban();
                self.pair.drop_banned_position();
            }
        }
        [lower, first_higher]
    }
}

impl Pair {
    /// To (r − 1, k).
    fn drop_free_position(&mut self) {
        if self.k > 0 {
            self.after_higher -= &self.after_lower;
            self.after_lower -= &self.after_higher * self.k;
        }
        self.after_lower = take(&mut self.after_lower) / (self.r - self.k);
        self.r -= 1;
    }

    /// To (r − 1, k − 1).
    fn drop_banned_position(&mut self) {
        self.after_lower = &self.after_higher - take(&mut self.after_lower);
        if self.k > 1 {
            self.after_higher -= &self.after_lower * (self.r - self.k + 1);
            self.after_higher = take(&mut self.after_higher) / (self.k - 1);
        }
        (self.r, self.k) = (self.r - 1, self.k - 1);
    }

    /// To (r, k − 1), from a k of at least 2.
    fn lift_ban(&mut self) {
        let lifted = self.after_higher.clone();
        self.drop_banned_position();
        self.after_higher += &lifted;
        self.after_lower = lifted;
        self.r += 1;
    }
}
