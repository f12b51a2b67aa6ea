//! Digits, code and check in one loop, with the unused elements as the bits of a word or two.

use std::hint::select_unpredictable;

use num_bigint::BigUint;

use super::Arrangements;
use crate::{Bits, Fraction, MixedRadix, lehmer, limbs::Limbs};

pub(super) trait Unused: Copy {
    const ALL: Self;

    /// Removes `element`, and returns its index among these.
    fn take_element(&mut self, element: usize) -> usize;

    /// Removes the element with this `index`, and returns it.
    fn take_index(&mut self, bits: Bits, index: usize) -> usize;

    /// Whether just `count` elements are taken, and all are below `n`.
    fn lacks(self, count: usize, n: usize) -> bool;
}

impl Unused for u64 {
    const ALL: Self = Self::MAX;

    #[inline(always)]
    fn take_element(&mut self, element: usize) -> usize {
        lehmer::take_element(self, element)
    }

    #[inline(always)]
    fn take_index(&mut self, bits: Bits, index: usize) -> usize {
        lehmer::take_index(bits, self, index)
    }

    #[inline(always)]
    fn lacks(self, count: usize, n: usize) -> bool {
        self.count_zeros() as usize == count && (!self).unbounded_shr(n as u32) == 0
    }
}

impl Unused for u128 {
    const ALL: Self = Self::MAX;

    #[inline(always)]
    fn take_element(&mut self, element: usize) -> usize {
        let bit = 1 << (element % 128);
        *self &= !bit;
        (*self & (bit - 1)).count_ones() as usize
    }

    #[inline(always)]
    fn take_index(&mut self, bits: Bits, index: usize) -> usize {
        let (low, high) = (*self as u64, (*self >> 64) as u64);
        let (later, is_low) = index.overflowing_sub(low.count_ones() as usize);
        let (word, index) = select_unpredictable(is_low, (low, index), (high, later));
        let bit = bits.select(word, index);
        let in_low = select_unpredictable(is_low, bit, 0);
        *self ^= u128::from(bit ^ in_low) << 64 | u128::from(in_low);
        bit.trailing_zeros() as usize + 64 * usize::from(!is_low)
    }

    #[inline(always)]
    fn lacks(self, count: usize, n: usize) -> bool {
        self.count_zeros() as usize == count && (!self).unbounded_shr(n as u32) == 0
    }
}

impl Arrangements {
    #[inline]
    pub(super) fn unrank_in_a_word(&self, mut fraction: Fraction, out: &mut [usize]) {
        let n = self.n;
        self.bits.run(
            #[inline(always)]
            move |bits| {
                let mut unused = u64::ALL;
                for (i, element) in out.iter_mut().enumerate() {
                    *element = unused.take_index(bits, fraction.take_digit(n - i));
                }
            },
        );
    }

    /// `None` if an element is too large or repeated.
    #[inline]
    pub(super) fn rank_in_a_word(&self, elements: &[usize]) -> Option<u64> {
        let n = self.n;
        self.bits.run(
            #[inline(always)]
            move |_| {
                let (mut unused, mut rank) = (u64::ALL, 0u64);
                for (i, &element) in elements.iter().enumerate() {
                    if element >= n {
                        return None;
                    }
                    let digit = unused.take_element(element);
                    rank = rank.wrapping_mul((n - i) as u64).wrapping_add(digit as u64);
                }
                unused.lacks(elements.len(), n).then_some(rank)
            },
        )
    }

    /// `None` if the count is too long.
    #[inline]
    pub(super) fn unrank_fused<U: Unused, const REFLECTED: bool>(
        &self,
        radix: &MixedRadix,
        rank: &BigUint,
        out: &mut [usize],
    ) -> Option<()> {
        let n = self.n;
        self.bits.run(
            #[inline(always)]
            move |bits| {
                let (mut unused, mut sum) = (U::ALL, 0);
                radix.split_words(
                    rank,
                    #[inline(always)]
                    |places, mut fraction| {
                        if !REFLECTED {
                            for (place, element) in places.clone().zip(&mut out[places]) {
                                *element = unused.take_index(bits, fraction.take_digit(n - place));
                            }
                            return;
                        }
                        let places = n - places.end..n - places.start;
                        for (position, element) in places.clone().zip(&mut out[places]).rev() {
                            let digit = fraction.take_digit(position + 1);
                            *element = unused.take_index(bits, turn(digit, position, sum));
                            // Only the lowest bit matters, and this way to it is the shortest.
                            sum = digit ^ ((position + 1) & sum);
                        }
                    },
                )
            },
        )
    }

    /// `None` if the count is too long, or an element is too large or repeated.
    #[inline]
    pub(super) fn rank_fused<U: Unused, const REFLECTED: bool>(
        &self,
        elements: &[usize],
    ) -> Option<BigUint> {
        let (n, radix) = (self.n, (self.k <= self.n).then(|| self.radix())?);
        self.bits.run(
            #[inline(always)]
            move |_| {
                // This pass also fetches a cold item at once, which reading it backwards would not.
                if elements.iter().fold(0, |all, element| all | element) >= 8 * size_of::<U>() {
                    return None;
                }
                let (mut unused, mut sum) = (U::ALL, 0);
                let mut rank = Limbs::from_word(0);
                radix.join_words(
                    &mut rank,
                    #[inline(always)]
                    |places| {
                        let mut word = 0u64;
                        let mut radix = n - places.start;
                        let places = if REFLECTED { n - places.end..radix } else { places };
                        let mut rest = elements[places].iter();
                        while let Some(&element) =
                            if REFLECTED { rest.next_back() } else { rest.next() }
                        {
                            let index = unused.take_element(element);
                            let digit = if REFLECTED { turn(index, radix - 1, sum) } else { index };
                            word = word.wrapping_mul(radix as u64).wrapping_add(digit as u64);
                            radix -= 1;
                            sum ^= radix ^ index;
                        }
                        word
                    },
                )?;
                unused.lacks(elements.len(), n).then(|| rank.to_big())
            },
        )
    }
}

/// Turns a reflected digit into the index of an element, or back, after a code with this `sum`. The
/// reflection and the turning upside down cancel if it is odd.
#[inline(always)]
fn turn(digit: usize, greatest: usize, sum: usize) -> usize {
    // The compiler would make a branch of a choice here.
    let if_even = (sum % 2).wrapping_sub(1);
    (digit ^ if_even).wrapping_add((greatest + 1) & if_even)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_loop_agrees_with_the_passes_on_any_processor() {
        let partial = [(64, 10), (33, 12), (64, 11), (65, 3), (128, 100), (129, 5)];
        let partial = partial.into_iter().map(|(n, k)| Arrangements::new(n, k));
        let whole = (0..=130).flat_map(|n| [Arrangements::new(n, n), Arrangements::reflected(n)]);
        for arrangements in partial.chain(whole) {
            let last = arrangements.count() - 1u8;
            for (bits, part) in [Bits::detect(), Bits::PORTABLE].into_iter().cycle().zip(0..=22u8) {
                let arrangements = Arrangements { bits, ..arrangements.clone() };
                let (rank, mut fast) = (&last * part / 22u8, Vec::new());
                let mut plain = vec![0; arrangements.k];
                arrangements.unrank_into(&rank, &mut fast).unwrap();
                arrangements.unrank_in_passes(&rank, &mut plain);
                assert_eq!(fast, plain);
                assert_eq!(arrangements.rank(&plain).unwrap(), rank);
                assert_eq!(arrangements.rank_in_passes(&plain).unwrap(), rank);
                if let [first, .., last] = plain[..] {
                    for bad in [last, arrangements.n, first + 64 * arrangements.n, usize::MAX] {
                        plain[0] = bad;
                        assert!(arrangements.rank(&plain).is_err(), "{plain:?}");
                    }
                }
            }
        }
    }
}
