//! Ranking from running sums of counts, which come from a table or by inclusion and exclusion.

use std::hint::select_unpredictable;

use combirank_core::BigUint;
use combirank_math::{Natural, binomial};

use super::{Method, digits::Digits};

pub(super) trait Sums<N: Natural> {
    /// The lists of `length` digits, for a length below k, that add up to at most `sum`.
    fn at_most(&self, length: usize, sum: usize) -> N;

    /// The total must be above `top`.
    fn count(&self, Digits { k, top, total, .. }: Digits) -> N {
        self.at_most(k - 1, total) - self.at_most(k - 1, total - top - 1)
    }
}

impl<N: Natural, S: Sums<N>> Method<N> for S {
    /// A digit passes over the smaller ones, which leave larger sums to the digits before it.
    #[inline]
    fn rank(&self, digits: Digits, last_first: impl Iterator<Item = usize>) -> N {
        let (mut rank, mut left) = (N::zero(), digits.total);
        for (earlier, digit) in (1..digits.k).rev().zip(last_first) {
            rank += &(self.at_most(earlier, left) - self.at_most(earlier, left - digit));
            left -= digit;
        }
        rank
    }

    #[inline]
    fn unrank(&self, digits: Digits, mut rank: N, out: &mut [usize]) {
        let mut left = digits.total;
        for earlier in (1..digits.k).rev() {
            // The largest digit that leaves at least this many.
            let needed = self.at_most(earlier, left) - rank;
            let (mut digit, mut candidates) = (0, digits.top + 1);
            while candidates > 1 {
                let probe = left.min(digit + candidates / 2);
                let is_enough = self.at_most(earlier, left - probe) >= needed;
                digit = select_unpredictable(is_enough, probe, digit);
                candidates -= candidates / 2;
            }
            (out[earlier], left) = (digit, left - digit);
            rank = self.at_most(earlier, left) - needed;
        }
        out[0] = left;
    }
}

pub(super) struct Table<N> {
    stride: usize,
    cells: Vec<N>,
}

impl<N: Natural + Copy> Table<N> {
    pub(super) fn new(Digits { k, top, total, .. }: Digits) -> Self {
        let stride = total + 1;
        let mut cells = vec![N::one(); k * stride];
        for row in (stride..cells.len()).step_by(stride) {
            let shorter = row - stride;
            for sum in 1..=total {
                let too_low =
                    sum.checked_sub(top + 1).map_or(N::zero(), |low| cells[shorter + low]);
                cells[row + sum] = cells[row + sum - 1] + (cells[shorter + sum] - too_low);
            }
        }
        Self { stride, cells }
    }
}

impl<N: Natural + Copy> Sums<N> for Table<N> {
    #[inline]
    fn at_most(&self, length: usize, sum: usize) -> N {
        self.cells[length * self.stride + sum]
    }
}

/// Inclusion and exclusion over the digits that are too large.
pub(super) struct Sieve<N> {
    /// How many values a digit has.
    radix: usize,
    binomial: fn(usize, usize) -> N,
}

impl Sieve<BigUint> {
    pub(super) fn big(digits: Digits) -> Self {
        Self { radix: digits.top + 1, binomial }
    }
}

impl Sieve<u128> {
    pub(super) fn in_words(digits: Digits) -> Self {
        let binomial = |n: usize, k: usize| {
            (1..=k).fold(1u128, |binomial, i| binomial.mul_div((n - k + i) as u64, i as u64))
        };
        Self { radix: digits.top + 1, binomial }
    }
}

impl<N: Natural> Sums<N> for Sieve<N> {
    fn at_most(&self, length: usize, sum: usize) -> N {
        let (mut by_sign, mut ways_to_pick) = ([N::zero(), N::zero()], N::one());
        for picked in 0..=length.min(sum / self.radix) {
            let lists = (self.binomial)(sum - picked * self.radix + length, length);
            by_sign[picked % 2] += &(lists * ways_to_pick.clone());
            ways_to_pick = ways_to_pick.mul_div((length - picked) as u64, picked as u64 + 1);
        }
        let [included, excluded] = by_sign;
        included - excluded
    }
}
