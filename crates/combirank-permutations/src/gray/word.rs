//! Rank and unrank up to n = 20, with the rank in one word and the set of elements in another.

use std::hint::select_unpredictable;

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

#[derive(Clone, Copy, Debug)]
pub(super) struct Word {
    pub(super) bits: Bits,
    pub(super) fractions: Fractions,
}

impl Word {
    pub(super) fn new(n: usize) -> Option<Self> {
        let count = (n <= MAX_N).then(|| (1..=n as u64).product())?;
        Some(Self { bits: Bits::detect(), fractions: Fractions::new(count)? })
    }

    #[inline]
    pub(super) fn count(&self) -> u64 {
        self.fractions.count()
    }

    #[inline]
    pub(super) fn unrank(&self, rank: u64, out: &mut [usize]) {
        let mut fraction = self.fractions.of(rank);
        self.bits.run(
            #[inline(always)]
            move |bits| {
                let (mut unused, mut offsets) = (u64::MAX, 0);
                for (position, element) in out.iter_mut().enumerate().rev() {
                    let digit = fraction.take_digit(position + 1);
                    let smaller = select_unpredictable(offsets % 2 == 1, digit, position - digit);
                    offsets += position - smaller;
                    let bit = bits.select(unused, smaller);
                    unused ^= bit;
                    *element = bit.trailing_zeros() as usize;
                }
            },
        );
    }

    /// `None` if an element is too large or repeated.
    #[inline]
    pub(super) fn rank(&self, permutation: &[usize]) -> Option<u64> {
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
