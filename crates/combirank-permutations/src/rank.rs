//! The order of NEXPER up to n = 20, with the rank in one word and the set of elements in another.
//!
//! The rank's digit of weight i! is the offset of element i, counted downwards if the offsets after
//! it have an odd sum. Math's `Arrangements` has that plain method, for any n.

use combirank_math::{Bits, Fractions};

const MAX_N: usize = 20;

/// For position i and offset d, i! times d rounded up to an even number. Rows are padded so that
/// any count of bits is in bounds.
static EVEN_WEIGHTS: [[u64; 33]; MAX_N] = {
    let mut weights = [[0; 33]; MAX_N];
    let (mut position, mut factorial) = (1, 1);
    while position < MAX_N {
        factorial *= position as u64;
        let mut offset = 0;
        while offset <= position {
            weights[position][offset] = offset.next_multiple_of(2) as u64 * factorial;
            offset += 1;
        }
        position += 1;
    }
    weights
};

/// Positions 2j and 2j + 1 share one digit of the rank. For each j, and at index 2 · digit plus 1
/// if the digit above is odd, how many of the elements before each of the two are smaller.
static SMALLER_BEFORE: [[[u8; 2]; 2 * MAX_N * MAX_N]; MAX_N / 2] = {
    let mut table = [[[0; 2]; _]; _];
    let mut cell = 0;
    while cell < table.len() * table[0].len() {
        let (pair, index) = (cell / table[0].len(), cell % table[0].len());
        let (odd, radix) = (2 * pair + 1, (2 * pair + 1) * (2 * pair + 2));
        if index / 2 < radix {
            let digit = if index % 2 == 1 { radix - 1 - index / 2 } else { index / 2 };
            let (high, low) = (digit / odd, digit % odd);
            let low_offset = if high % 2 == 1 { odd - 1 - low } else { low };
            table[pair][index] = [(odd - 1 - low_offset) as u8, (odd - high) as u8];
        }
        cell += 1;
    }
    table
};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Word {
    bits: Bits,
    fractions: Fractions,
}

impl Word {
    pub(crate) fn new(n: usize) -> Option<Self> {
        let count = (n <= MAX_N).then(|| (1..=n as u64).product())?;
        Some(Self { bits: Bits::detect(), fractions: Fractions::new(count)? })
    }

    #[inline]
    pub(crate) fn count(&self) -> u64 {
        self.fractions.count()
    }

    #[inline]
    pub(crate) fn unrank(&self, rank: u64, out: &mut [usize]) {
        let mut fraction = self.fractions.of(rank);
        self.bits.run(
            #[inline(always)]
            move |bits| {
                let (n, mut unused, mut above) = (out.len(), u64::MAX, 0);
                let mut take = |smaller: usize| {
                    let bit = bits.select(unused, smaller);
                    unused ^= bit;
                    bit.trailing_zeros() as usize
                };
                let (pairs, single) = out.as_chunks_mut();
                if let [last] = single {
                    above = fraction.take_digit(n);
                    *last = take(n - 1 - above);
                }
                for (pair, ([even, odd], table)) in
                    pairs.iter_mut().zip(&SMALLER_BEFORE).enumerate().rev()
                {
                    // A pair's radix is even, so its digit alone says whether the next is reflected.
                    let digit = fraction.take_digit((2 * pair + 1) * (2 * pair + 2));
                    let smaller = table[2 * digit + above % 2];
                    *odd = take(smaller[1].into());
                    *even = take(smaller[0].into());
                    above = digit;
                }
            },
        );
    }

    /// `None` if an element is too large or repeated.
    #[inline]
    pub(crate) fn rank(&self, permutation: &[usize]) -> Option<u64> {
        self.bits.run(
            #[inline(always)]
            move |_| {
                let (mut seen, mut all, mut rank) = (0u32, 0, 0u64);
                for (&element, weights) in permutation.iter().zip(&EVEN_WEIGHTS) {
                    let offset = seen.wrapping_shr(element as u32).count_ones();
                    seen |= 1u32.wrapping_shl(element as u32);
                    all |= element;
                    // An odd offset d reverses the list before it, which gives the rank
                    // d·i! + (i! − 1 − rank). That is (d + 1)·i! + !rank.
                    let reversal = u64::from(offset % 2).wrapping_neg();
                    rank = (rank ^ reversal).wrapping_add(weights[offset as usize]);
                }
                (all < 32 && seen == (1 << permutation.len()) - 1).then_some(rank)
            },
        )
    }
}

#[cfg(test)]
mod tests {
    use combirank_math::Arrangements;

    use super::*;

    #[test]
    fn words_agree_with_digits_on_any_processor() {
        for (n, bits) in (0..=20).flat_map(|n| [(n, Bits::detect()), (n, Bits::PORTABLE)]) {
            let (digits, word) =
                (Arrangements::reflected(n), Word { bits, ..Word::new(n).unwrap() });
            let factorials = (1..=n as u64).map(|i| (1..=i).product::<u64>());
            let roll_overs = factorials.flat_map(|weight| [weight - 1, weight, 3 * weight - 1]);
            let spread = (0..=100).map(|i| (word.count() - 1) / 100 * i);
            for rank in roll_overs.chain(spread).filter(|&rank| rank < word.count()) {
                let (mut fast, mut plain) = (vec![0; n], Vec::new());
                word.unrank(rank, &mut fast);
                digits.unrank_into(&rank.into(), &mut plain).unwrap();
                assert_eq!(fast, plain);
                assert_eq!(word.rank(&plain), Some(rank));
            }
        }
    }
}
