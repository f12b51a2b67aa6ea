//! Mixed-radix digits of up to four words by multiplication alone.

use num_bigint::BigUint;

/// 2^w / count, rounded up, in w = 256 or 512 bits: at least twice as many as the count has.
///
/// A number below the count, times this, is a w-bit fraction that is at least `number / count` and
/// below `(number + 1) / count`. As in [`Fractions`](crate::Fractions), it has the number's digits.
#[derive(Clone)]
pub(crate) enum Multiplier {
    Four([u64; 4]),
    Eight([u64; 8]),
}

impl Multiplier {
    /// `None` unless `count` has from 2 to 256 bits.
    pub(crate) fn new(count: &BigUint) -> Option<Self> {
        fn words<const W: usize>(count: &BigUint) -> [u64; W] {
            let multiplier = (BigUint::from(1u8) << (64 * W)) / count + 1u8;
            let mut words = multiplier.iter_u64_digits();
            std::array::from_fn(|_| words.next().unwrap_or(0))
        }
        match count.bits() {
            2..=128 => Some(Self::Four(words(count))),
            129..=256 => Some(Self::Eight(words(count))),
            _ => None,
        }
    }

    /// Writes the digits of `number` in `radices`, whose product is the count.
    #[inline(always)]
    pub(crate) fn split(
        &self,
        number: &BigUint,
        radices: impl Iterator<Item = u64>,
        digits: &mut [u64],
    ) {
        match self {
            Self::Four(words) => split(words, number, radices, digits),
            Self::Eight(words) => split(words, number, radices, digits),
        }
    }
}

#[inline(always)]
fn split<const W: usize>(
    multiplier: &[u64; W],
    number: &BigUint,
    radices: impl Iterator<Item = u64>,
    digits: &mut [u64],
) {
    let (mut fraction, mut words) = ([0; W], number.iter_u64_digits());
    for place in 0..W / 2 {
        let (word, mut carry) = (words.next().unwrap_or(0), 0);
        for i in place..W {
            (fraction[i], carry) = multiplier[i - place].carrying_mul_add(word, fraction[i], carry);
        }
    }
    for (digit, radix) in digits.iter_mut().zip(radices) {
        let mut carry = 0;
        for word in &mut fraction {
            (*word, carry) = word.carrying_mul(radix, carry);
        }
        *digit = carry;
    }
}
