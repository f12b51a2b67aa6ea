//! The order of NEXPER: the offsets count in a reflected Gray code.
//!
//! The rank's digit of weight i! is the offset of element i, counted downwards if the offsets after
//! it have an odd sum. This file has that plain method, and `word` its tuned form.

mod step;
mod word;

use std::sync::{Arc, OnceLock};

use combirank_core::{BigUint, Cursor, Error, RankedFamily, validate};
use combirank_math::MixedRadix;

use crate::{
    member::{MAX_N, check},
    offsets::{decode_backwards, encode_backwards},
};
use step::{GrayCursor, is_odd, step};
use word::Word;

/// The permutations of `0..n` in the order of Nijenhuis and Wilf's NEXPER, in which each step
/// swaps two elements.
///
/// # Examples
///
/// ```
/// use combirank_core::RankedFamily;
/// use combirank_permutations::Permutations;
///
/// let permutations = Permutations::new(5)?;
/// assert_eq!(permutations.unrank(&31u8.into())?, [2, 4, 0, 1, 3]);
/// assert_eq!(permutations.rank(&vec![2, 4, 0, 1, 3])?, 31u8.into());
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take O(n), and a cursor's step amortised O(1). Up to n = 20,
/// `rank` and `unrank` take O(n). Beyond, they take O(n log n) and a [`MixedRadix`] conversion,
/// whose tree is made by the first of them or `count`, and shared by clones.
#[derive(Clone, Debug)]
pub struct Permutations {
    n: usize,
    word: Option<Word>,
    factorials: Arc<OnceLock<MixedRadix>>,
}

impl Permutations {
    /// The largest n.
    pub const MAX_N: usize = MAX_N;

    /// The permutations of `0..n`. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize) -> Result<Self, Error> {
        validate::limit("n", n, Self::MAX_N)?;
        Ok(Self { n, word: Word::new(n), factorials: Arc::default() })
    }

    /// The number of elements.
    pub fn n(&self) -> usize {
        self.n
    }

    fn factorials(&self) -> &MixedRadix {
        self.factorials.get_or_init(|| MixedRadix::new((1..=self.n).rev().collect()))
    }

    fn unrank_by_digits(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        validate::rank(rank, self.factorials().count())?;
        out.resize(self.n, 0);
        self.factorials().split(rank, out);
        let mut reflected = false;
        for (position, digit) in out.iter_mut().rev().enumerate().rev() {
            *digit = if reflected { position - *digit } else { *digit };
            reflected ^= *digit % 2 == 1;
        }
        decode_backwards(out);
        Ok(())
    }

    fn rank_by_digits(&self, permutation: &[usize]) -> Result<BigUint, Error> {
        check(self.n, permutation)?;
        let mut digits = permutation.to_vec();
        encode_backwards(&mut digits);
        let mut reflected = false;
        for (position, digit) in digits.iter_mut().rev().enumerate().rev() {
            let offset = *digit;
            *digit = if reflected { position - offset } else { offset };
            reflected ^= offset % 2 == 1;
        }
        Ok(self.factorials().join(&digits))
    }
}

impl RankedFamily for Permutations {
    type Item = Vec<usize>;

    #[inline]
    fn count(&self) -> BigUint {
        self.word.map_or_else(|| self.factorials().count().clone(), |word| word.count().into())
    }

    #[inline]
    fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
        let mut permutation = Vec::new();
        self.unrank_into(rank, &mut permutation).map(|()| permutation)
    }

    #[inline]
    fn unrank_into(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        if let (Some(word), Ok(rank)) = (&self.word, u64::try_from(rank))
            && rank < word.count()
        {
            out.resize(self.n, 0);
            word.unrank(rank, out);
            return Ok(());
        }
        self.unrank_by_digits(rank, out)
    }

    #[inline]
    fn rank(&self, permutation: &Vec<usize>) -> Result<BigUint, Error> {
        validate::length(permutation, self.n)?;
        match self.word.as_ref().and_then(|word| word.rank(permutation)) {
            Some(rank) => Ok(rank.into()),
            None => self.rank_by_digits(permutation),
        }
    }

    fn next(&self, permutation: &mut Vec<usize>) -> Result<bool, Error> {
        check(self.n, permutation)?;
        Ok(step(is_odd(permutation), permutation).is_some())
    }

    fn prev(&self, permutation: &mut Vec<usize>) -> Result<bool, Error> {
        check(self.n, permutation)?;
        Ok(step(!is_odd(permutation), permutation).is_some())
    }

    fn contains(&self, permutation: &Vec<usize>) -> bool {
        check(self.n, permutation).is_ok()
    }

    fn cursor(&self, start: Vec<usize>) -> Result<impl Cursor<Item = Vec<usize>>, Error> {
        check(self.n, &start).map(|()| GrayCursor::new(start))
    }
}

#[cfg(test)]
mod tests {
    use combirank_math::Bits;

    use super::*;

    #[test]
    fn words_agree_with_digits_on_any_processor() {
        for (n, bits) in (0..=20).flat_map(|n| [(n, Bits::detect()), (n, Bits::PORTABLE)]) {
            let family = Permutations::new(n).unwrap();
            let word = Word { bits, ..family.word.unwrap() };
            let factorials = (1..=n as u64).map(|i| (1..=i).product::<u64>());
            let roll_overs = factorials.flat_map(|weight| [weight - 1, weight, 3 * weight - 1]);
            let spread = (0..=100).map(|i| (word.count() - 1) / 100 * i);
            for rank in roll_overs.chain(spread).filter(|&rank| rank < word.count()) {
                let (mut fast, mut plain) = (vec![0; n], Vec::new());
                word.unrank(rank, &mut fast);
                family.unrank_by_digits(&rank.into(), &mut plain).unwrap();
                assert_eq!(fast, plain);
                assert_eq!(word.rank(&plain), Some(rank));
            }
        }
    }
}
