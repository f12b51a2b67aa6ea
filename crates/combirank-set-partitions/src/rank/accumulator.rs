//! A big number that takes multiples of others in place. A `BigUint` needs two passes and an
//! allocation for each, and here it is nearly all of the work.

use std::cmp::Ordering;

use combirank_core::BigUint;

/// Words, the least significant first, of which the last is not 0.
#[derive(Clone, Default, PartialEq, Eq)]
pub(super) struct Accumulator(Vec<u64>);

impl Accumulator {
    pub(super) fn new(number: &BigUint) -> Self {
        Self(number.to_u64_digits())
    }

    pub(super) fn to_big(&self) -> BigUint {
        combirank_math::from_words(&self.0)
    }

    pub(super) fn bytes(&self) -> usize {
        size_of::<Self>() + size_of_val(&self.0[..])
    }

    /// Adds the first and the third of `terms` times their `factors`, and subtracts the other two.
    /// The factors' sum must fit a word, and the result lie from 0 to `self + terms[0] * 2^63`.
    pub(super) fn add_alternating(&mut self, terms: [&Self; 4], factors: [u64; 4]) {
        self.0.resize(self.0.len().max(terms[0].0.len()) + 1, 0);
        let shared = terms.iter().fold(self.0.len(), |shared, term| shared.min(term.0.len()));
        // Modulo the length, to subtract a number is to add its complement and 1.
        let mut carry = factors[1] + factors[3];
        let mut step = |own: &mut u64, [a, b, c, d]: [u64; 4]| {
            let product = |word: u64, i: usize| u128::from(word) * u128::from(factors[i]);
            let products = product(a, 0) + product(!b, 1) + product(c, 2) + product(!d, 3);
            let sum = products + u128::from(*own) + u128::from(carry);
            (*own, carry) = (sum as u64, (sum >> 64) as u64);
        };
        let (own, beyond) = self.0.split_at_mut(shared);
        let words = terms.map(|term| &term.0[..shared]);
        for index in 0..shared {
            step(&mut own[index], words.map(|words| words[index]));
        }
        for (index, own) in (shared..).zip(beyond) {
            step(own, terms.map(|term| term.0.get(index).copied().unwrap_or(0)));
        }
        self.finish(0);
    }

    /// `self += other * factor`.
    pub(super) fn add_multiple(&mut self, other: &Self, factor: u64) {
        let rest =
            self.update(other, |own, other, carry| other.carrying_mul_add(factor, own, carry));
        self.finish(rest);
    }

    /// `self -= other * factor`, which must leave no less than 0.
    pub(super) fn sub_multiple(&mut self, other: &Self, factor: u64) {
        // To add to the complement is to subtract, with a carry that serves as the borrow.
        let borrow = self.update(other, |own, other, borrow| {
            let (complement, borrow) = other.carrying_mul_add(factor, !own, borrow);
            (!complement, borrow)
        });
        assert_eq!(borrow, 0, "a count is not negative");
        self.finish(0);
    }

    /// Subtracts `each` as often as it can, up to `most` times, and returns how often.
    pub(super) fn take_multiples(&mut self, each: &Self, most: u64) -> u64 {
        /// More than the rounding of both estimates and of their quotient.
        const CAUTION: f64 = 1.0 - 16.0 * f64::EPSILON;
        let dropped = each.0.len().saturating_sub(2);
        let mut taken = 0;
        while taken < most && *self >= *each {
            let guess = (self.leading(dropped) / each.leading(dropped) * CAUTION) as u64;
            let times = if each.0.is_empty() { most } else { guess.clamp(1, most - taken) };
            self.sub_multiple(each, times);
            taken += times;
        }
        taken
    }

    /// About `self / 2^(64 * dropped)`.
    fn leading(&self, dropped: usize) -> f64 {
        const WORD: f64 = (1u128 << 64) as f64;
        self.0[dropped..].iter().rev().fold(0.0, |top, &word| top * WORD + word as f64)
    }

    /// Gives `step` each word with its match in `other` and a carry. Returns the last carry.
    #[inline(always)]
    fn update(&mut self, other: &Self, step: impl Fn(u64, u64, u64) -> (u64, u64)) -> u64 {
        self.0.resize(self.0.len().max(other.0.len()), 0);
        let (shared, beyond) = self.0.split_at_mut(other.0.len());
        let mut carry = 0;
        for (own, &other) in shared.iter_mut().zip(&other.0) {
            (*own, carry) = step(*own, other, carry);
        }
        for own in beyond {
            (*own, carry) = step(*own, 0, carry);
        }
        carry
    }

    #[inline]
    fn finish(&mut self, carry: u64) {
        if carry != 0 {
            self.0.push(carry);
        }
        while self.0.pop_if(|top| *top == 0).is_some() {}
    }
}

impl Ord for Accumulator {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_words = || self.0.iter().rev().cmp(other.0.iter().rev());
        self.0.len().cmp(&other.0.len()).then_with(by_words)
    }
}

impl PartialOrd for Accumulator {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_big_uint_where_carries_run_far() {
        let around = |bits: usize| [0u8, 1, 2].map(|more| (BigUint::ONE << bits) + more - 1u8);
        let numbers = [0, 64, 128, 190, 1_280].map(around).concat();
        for (a, b) in numbers.iter().flat_map(|a| numbers.iter().map(move |b| (a, b))) {
            for factor in [0, 1, 10_000, u64::MAX] {
                let (sum, other) = (Accumulator::new(&(a + b * factor)), Accumulator::new(b));
                let mut own = Accumulator::new(a);
                own.add_multiple(&other, factor);
                assert!(own == sum);
                own.sub_multiple(&other, factor);
                assert!(own == Accumulator::new(a));

                let (mut mixed, half) = (own.clone(), Accumulator::new(&(b / 2u8)));
                mixed.add_alternating([&other, &half, &half, &other], [factor / 2 + 9, 7, 3, 2]);
                assert_eq!(mixed.to_big(), a + b * (factor / 2 + 7) - b / 2u8 * 4u8);

                let times = if b.bits() == 0 { factor.into() } else { (a / b).min(factor.into()) };
                assert_eq!(BigUint::from(own.take_multiples(&other, factor)), times);
                assert_eq!(own.to_big(), a - b * times);
            }
        }
    }
}
