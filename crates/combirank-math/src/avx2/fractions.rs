//! [`crate::Fractions`] for a block of ranks, from products of 32-bit halves.

use std::arch::x86_64::*;

use super::{blocks::LANES, cast::cast};

pub(super) struct Fractions {
    /// 2^128 / count, short by at most 1.
    reciprocal: u128,
}

/// The high and low half of four fractions at a time, each in the low half of a word.
pub(super) struct Rests([[__m256i; 2]; LANES / 4]);

impl Fractions {
    /// `None` unless `count` is from 1 to below 2^62.
    pub(super) fn new(count: u64) -> Option<Self> {
        (1..1 << 62).contains(&count).then(|| Self { reciprocal: u128::MAX / u128::from(count) })
    }

    #[target_feature(enable = "avx2")]
    #[inline]
    pub(super) fn of(&self, ranks: &[u64; LANES]) -> Rests {
        let times = |half, quarter: u32| {
            _mm256_mul_epu32(half, _mm256_set1_epi32((self.reciprocal >> (32 * quarter)) as i32))
        };
        let (add, upper) = (|a, b| _mm256_add_epi64(a, b), |word| _mm256_srli_epi64(word, 32));
        let pairs: [__m128i; LANES / 2] = cast(*ranks);
        let mut rests = [[_mm256_setzero_si256(); 2]; _];
        for (i, rest) in rests.iter_mut().enumerate() {
            // Packing works within each half of a vector, and so will put the rows back in order.
            let low = _mm256_set_m128i(pairs[i + LANES / 4], pairs[i]);
            let high = upper(low);
            // In units of 2^-64 this is short of rank / count by under 3 for the bits dropped, and
            // 1/4 for the reciprocal. The interval is over 4 wide, so adding 4 lands strictly inside.
            let small =
                add(add(upper(times(low, 1)), upper(times(high, 0))), _mm256_set1_epi64x(4));
            let large = _mm256_slli_epi64(add(times(low, 3), times(high, 2)), 32);
            let fraction = add(add(times(low, 2), times(high, 1)), add(small, large));
            *rest = [upper(fraction), fraction];
        }
        Rests(rests)
    }
}

impl Rests {
    /// The next digit of each row, in 16 bits, as two vectors that pack into a column.
    #[target_feature(enable = "avx2")]
    #[inline]
    pub(super) fn take_digits(&mut self, radix: u16) -> [__m256i; 2] {
        let radix = _mm256_set1_epi32(radix.into());
        let mut digits = [radix; LANES / 4];
        for (digit, [high, low]) in digits.iter_mut().zip(&mut self.0) {
            *low = _mm256_mul_epu32(*low, radix);
            *high = _mm256_add_epi64(_mm256_mul_epu32(*high, radix), _mm256_srli_epi64(*low, 32));
            *digit = _mm256_srli_epi64(*high, 32);
        }
        let (pack, [a, b, c, d, e, f, g, h]) = (|a, b| _mm256_packus_epi32(a, b), digits);
        [pack(pack(a, b), pack(c, d)), pack(pack(e, f), pack(g, h))]
    }
}
