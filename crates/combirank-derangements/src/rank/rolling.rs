//! Ranks of many words, with no table: two neighbouring values of D(r, k) yield all the others.
//!
//! Every division here is exact, because it solves one of two identities for a term:
//!
//! - D(r, k) = D(r, k − 1) − D(r − 1, k − 1), by the fillings that break one ban;
//! - D(r, k) = (r − k) D(r − 1, k) + k D(r − 1, k − 1) for k < r, by what goes in a free position.

use std::mem::take;

use combirank_core::BigUint;
use combirank_math::Ranker;

use super::options::Unused;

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

impl Rolling {
    pub(super) fn new(n: usize, [after_lower, after_higher]: [BigUint; 2]) -> Self {
        Self(Pair { r: n, k: n, after_lower, after_higher })
    }
}

impl Ranker<usize> for Rolling {
    fn unrank(&self, rank: &BigUint, elements: &mut Vec<usize>) {
        elements.resize(self.0.r, 0);
        let (mut pair, mut unused, mut rank) =
            (self.0.clone(), Unused::all(self.0.r), rank.clone());
        for (position, element) in elements.iter_mut().enumerate() {
            let options = unused.options(position);
            pair.drop_position(options.higher);
            let index = options.choose(&mut rank, [&pair.after_lower, &pair.after_higher]);
            *element = unused.take_index(index);
        }
    }

    fn rank(&self, elements: &[usize]) -> BigUint {
        let (mut pair, mut unused, mut rank) =
            (self.0.clone(), Unused::all(self.0.r), BigUint::ZERO);
        for (position, &element) in elements.iter().enumerate() {
            let options = unused.options(position);
            pair.drop_position(options.higher);
            let [lower, higher] = options.before(unused.take_element(element));
            rank += &pair.after_lower * lower;
            rank += &pair.after_higher * higher;
        }
        rank
    }
}

impl Pair {
    /// To (r − 1, `bans`).
    fn drop_position(&mut self, bans: usize) {
        match self.k - bans {
            0 => self.drop_free_position(),
            1 => self.drop_banned_position(),
            _ => {
                self.lift_ban();
                self.drop_banned_position();
            }
        }
    }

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
