//! The order of NEXPER: the offsets count in a reflected Gray code.
//!
//! The rank's digit of weight i! is the offset of element i, counted downwards if the offsets after
//! it have an odd sum. This file has that plain method, and `word` its tuned form.

mod word;

use combirank_core::BigUint;
use combirank_math::{Counted, MixedRadix, Ranker};

use crate::offsets::{decode_backwards, encode_backwards};
pub(crate) use word::Word;

pub(crate) fn count(n: usize) -> Counted<usize> {
    let digits = Digits::new(n);
    Counted::new(digits.0.count().clone(), || digits)
}

/// The factorial number system.
struct Digits(MixedRadix);

impl Digits {
    fn new(n: usize) -> Self {
        Self(MixedRadix::new((1..=n).rev().collect()))
    }
}

impl Ranker<usize> for Digits {
    fn unrank(&self, rank: &BigUint, out: &mut Vec<usize>) {
        self.0.unrank(rank, out);
        let mut reflected = false;
        for (position, digit) in out.iter_mut().rev().enumerate().rev() {
            *digit = if reflected { position - *digit } else { *digit };
            reflected ^= *digit % 2 == 1;
        }
        decode_backwards(out);
    }

    fn rank(&self, permutation: &[usize]) -> BigUint {
        let mut digits = permutation.to_vec();
        encode_backwards(&mut digits);
        let mut reflected = false;
        for (position, digit) in digits.iter_mut().rev().enumerate().rev() {
            let offset = *digit;
            *digit = if reflected { position - offset } else { offset };
            reflected ^= offset % 2 == 1;
        }
        self.0.join(&digits)
    }
}

#[cfg(test)]
mod tests {
    use combirank_math::Bits;

    use super::*;

    #[test]
    fn words_agree_with_digits_on_any_processor() {
        for (n, bits) in (0..=20).flat_map(|n| [(n, Bits::detect()), (n, Bits::PORTABLE)]) {
            let (digits, word) = (Digits::new(n), Word { bits, ..Word::new(n).unwrap() });
            let factorials = (1..=n as u64).map(|i| (1..=i).product::<u64>());
            let roll_overs = factorials.flat_map(|weight| [weight - 1, weight, 3 * weight - 1]);
            let spread = (0..=100).map(|i| (word.count() - 1) / 100 * i);
            for rank in roll_overs.chain(spread).filter(|&rank| rank < word.count()) {
                let (mut fast, mut plain) = (vec![0; n], Vec::new());
                word.unrank(rank, &mut fast);
                digits.unrank(&rank.into(), &mut plain);
                assert_eq!(fast, plain);
                assert_eq!(word.rank(&plain), Some(rank));
            }
        }
    }
}
