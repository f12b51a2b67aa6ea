//! Big ranks with no table: a few neighbouring counts for k digits yield those for k − 1.
//!
//! Let f(t) count the lists of k digits with sum t, and g(t) those of k − 1, where a digit has s
//! values. The series of f is ((1 − qˢ) / (1 − q))ᵏ. From it, and from its derivative:
//!
//! - f(t) − f(t − 1) = g(t) − g(t − s);
//! - (t − 1 + k) f(t − 1) − t f(t) = k s g(t − s).
//!
//! Every division here solves the second for a term, so it is exact.

use std::collections::VecDeque;

use combirank_core::BigUint;

use super::{Method, digits::Digits};

#[derive(Clone)]
pub(super) struct Window {
    k: usize,
    total: usize,
    /// f(total), f(total − 1), …, f(total − s).
    counts: Vec<BigUint>,
}

impl Window {
    pub(super) fn new(Digits { k, top, total, .. }: Digits) -> Self {
        let s = top + 1;
        let (mut f, mut g) = (vec![BigUint::ZERO; s + 1], vec![BigUint::ZERO; s]);
        (f[0], g[0]) = (1u8.into(), 1u8.into());
        let mut f = VecDeque::from(f);
        for t in 1..=total {
            // Its slot holds g(t − s) until it becomes g(t).
            let g = &mut g[t % s];
            let next = (&f[0] * (t - 1 + k) - &*g * (k * s)) / t;
            *g += &next;
            *g -= &f[0];
            f.pop_back();
            f.push_front(next);
        }
        Self { k, total, counts: f.into() }
    }

    pub(super) fn count(&self) -> &BigUint {
        &self.counts[0]
    }

    /// Offers each value of the last digit, with the count of lists that end in it, until one is
    /// not passed. Returns that one, and moves on to the digits before it.
    fn take_digit(&mut self, mut passes: impl FnMut(usize, &BigUint) -> bool) -> usize {
        let (k, s, f) = (self.k, self.counts.len() - 1, &mut self.counts);
        // In place, f(t) becomes g(t), and g(t − s) goes s further on.
        let mut further = Vec::with_capacity(s);
        for offset in 0..s {
            let [at, below] = f.get_disjoint_mut([offset, offset + 1]).expect("s + 1 counts");
            let t = self.total.saturating_sub(offset);
            let lower =
                if t < s { BigUint::ZERO } else { (&*below * (t - 1 + k) - &*at * t) / (k * s) };
            *at += &lower;
            *at -= &*below;
            further.push(lower);
        }
        let digit = (0..s).position(|digit| !passes(digit, &f[digit])).expect("a digit fits");
        f.pop();
        f.drain(..digit);
        f.extend(further.drain(..=digit));
        (self.k, self.total) = (k - 1, self.total - digit);
        digit
    }
}

impl Method<BigUint> for Window {
    fn unrank(&self, _: Digits, mut rank: BigUint, out: &mut [usize]) {
        let mut window = self.clone();
        for digit in out.iter_mut().rev() {
            *digit = window.take_digit(|_, with_digit| {
                let is_passed = rank >= *with_digit;
                if is_passed {
                    rank -= with_digit;
                }
                is_passed
            });
        }
    }

    fn rank(&self, _: Digits, last_first: impl Iterator<Item = usize>) -> BigUint {
        let (mut window, mut rank) = (self.clone(), BigUint::ZERO);
        for digit in last_first {
            window.take_digit(|smaller, with_smaller| {
                if smaller < digit {
                    rank += with_smaller;
                }
                smaller < digit
            });
        }
        rank
    }
}
