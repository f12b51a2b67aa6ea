//! The ways to go on, from an exponential generating function.
//!
//! A bin that takes from a to b elements has the series xᵃ/a! + … + xᵇ/b!. With r elements left, the
//! ways are r! times the coefficient of xʳ in the product over the bins. Fresh bins of the series F
//! add the factor Fᵘ/u! if u of them are to come, and exp F if any number are. To enter a bin, its
//! factor is divided out and that of the smaller bin multiplied in.
//!
//! Only the coefficients from the sum of the needs up to r are kept, each times r!. Every quotient
//! on the way counts some arrangements of at most r elements, so every division is exact.

use std::{collections::BTreeMap, iter::repeat_n, sync::Arc};

use combirank_core::BigUint;
use combirank_math::{factorial, product};

use super::Ways;
use crate::bins::Bins;

#[derive(Clone)]
pub(super) struct Series {
    bins: Arc<Bins>,
    left: usize,
    /// How many fresh bins are to come, if that is fixed.
    to_open: Option<usize>,
    terms: Vec<BigUint>,
    /// The ways through each room that was asked for since the last element.
    known: BTreeMap<usize, BigUint>,
}

/// A bin's series over its first term: 1 + x / (need + 1) + …, up to the power `extra`.
#[derive(Clone, Copy)]
struct Factor {
    need: usize,
    extra: usize,
}

impl Factor {
    fn of(bins: &Bins, room: usize) -> Self {
        Self { need: bins.need(room), extra: room - bins.need(room) }
    }

    /// What the terms `below` add to the next one in a product with this factor, by Horner's rule.
    fn carried(self, below: &[BigUint]) -> BigUint {
        let powers = below.iter().rev().take(self.extra).enumerate();
        powers.rfold(BigUint::ZERO, |sum, (lower, term)| (sum + term) / (self.need + lower + 1))
    }

    fn last_of_product(self, terms: &[BigUint]) -> BigUint {
        terms.split_last().map_or(BigUint::ZERO, |(last, below)| self.carried(below) + last)
    }

    fn multiply(self, terms: &mut [BigUint]) {
        for power in (1..terms.len()).rev() {
            terms[power] = self.last_of_product(&terms[..=power]);
        }
    }

    fn divide(self, terms: &mut [BigUint]) {
        for power in 1..terms.len() {
            let carried = self.carried(&terms[..power]);
            terms[power] -= carried;
        }
    }
}

/// The bins that have a factor of their own from the start.
fn certain(bins: &Bins) -> impl Iterator<Item = Factor> {
    let fresh = repeat_n(bins.fresh, bins.number.map_or(0, |number| number - bins.named.len()));
    bins.named.iter().map(|&room| room as usize).chain(fresh).map(|room| Factor::of(bins, room))
}

impl Series {
    pub(super) fn new(bins: Arc<Bins>) -> Self {
        let (left, to_open) = (bins.length, bins.number.map(|number| number - bins.named.len()));
        let needs: usize = certain(&bins).map(|bin| bin.need).sum();
        let mut terms = vec![BigUint::ZERO; left - needs + 1];
        terms[0] = factorial(left) / product(certain(&bins).flat_map(|bin| 1..=bin.need));
        certain(&bins).for_each(|bin| bin.multiply(&mut terms));
        if let Some(to_open) = to_open {
            let orders = factorial(to_open);
            terms.iter_mut().for_each(|term| *term /= &orders);
        } else {
            // The derivative of exp F is F′ exp F, and F′ is the series of a bin just opened.
            let opened = Factor::of(&bins, bins.fresh - 1);
            let first_term = factorial(opened.need);
            for power in opened.need + 1..=left {
                terms[power] = opened.last_of_product(&terms[..power - opened.need]);
                terms[power] /= &first_term * power;
            }
        }
        Self { bins, left, to_open, terms, known: BTreeMap::new() }
    }

    pub(super) fn count(&self) -> &BigUint {
        &self.terms[self.terms.len() - 1]
    }

    /// The terms once an element has entered a bin with this room, but for that bin's new factor.
    fn without(&self, room: usize) -> Vec<BigUint> {
        let bin = Factor::of(&self.bins, room);
        let mut terms = self.terms[..self.terms.len() - usize::from(bin.need == 0)].to_vec();
        bin.divide(&mut terms);
        terms.into_iter().map(|term| term * bin.need.max(1) / self.left).collect()
    }
}

impl Ways for Series {
    type Count = BigUint;

    fn through(&mut self, room: usize) -> &BigUint {
        let room = self.bins.useful(room, self.left);
        if !self.known.contains_key(&room) {
            let ways = |less| Factor::of(&self.bins, less).last_of_product(&self.without(room));
            self.known.insert(room, room.checked_sub(1).map_or(BigUint::ZERO, ways));
        }
        &self.known[&room]
    }

    fn enter(&mut self, room: usize) {
        let entered = Factor::of(&self.bins, if room > 0 { room } else { self.bins.fresh } - 1);
        match (room, self.to_open) {
            (1.., _) => self.terms = self.without(room),
            (0, Some(to_open)) => {
                self.terms.iter_mut().for_each(|term| *term *= to_open);
                (self.terms, self.to_open) = (self.without(self.bins.fresh), Some(to_open - 1));
            }
            (0, None) => {
                let divisor = factorial(entered.need) * self.left;
                self.terms.truncate(self.terms.len() - entered.need - 1);
                self.terms.iter_mut().for_each(|term| *term /= &divisor);
            }
        }
        entered.multiply(&mut self.terms);
        self.left -= 1;
        self.known.clear();
    }
}

/// An upper estimate of the word operations in a count and an unrank.
pub(super) fn work(bins: &Bins) -> u128 {
    /// What a pass over a short big number costs, in words.
    const OVERHEAD: usize = 32;
    /// How many words are added in the time that one is divided.
    const ADDITIONS: usize = 8;
    let (n, most_bins, most_room) = (bins.length, bins.most_bins(), bins.most_room());
    let terms = n + 1 - certain(bins).map(|bin| bin.need).sum::<usize>();
    let mut rooms = most_bins.min(most_room);
    if bins.fresh > 0 {
        // Blocks of different sizes add up quickly, and are all alike once nothing binds them.
        rooms = rooms.min(if bins.fresh == n { bins.need(n) } else { n }).min((2 * n).isqrt());
    }
    let factors = n * (rooms + 2) + most_bins;
    let divisions =
        factors as u128 * terms as u128 * (bins.spare.min(most_room).min(terms) + 2) as u128;
    let words = n * (n.max(most_bins).max(1).ilog2() as usize + 1) / 64 + OVERHEAD;
    (divisions + n as u128 * (most_bins / ADDITIONS) as u128) * words as u128
}
