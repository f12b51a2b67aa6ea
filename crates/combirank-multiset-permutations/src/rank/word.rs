//! Ranks that fit four words. Each letter divides by the number of letters left; here the
//! divisors are multiplied together instead, and divided out only when the word is full.

use std::{hint::select_unpredictable, sync::Arc};

use combirank_core::BigUint;
use combirank_math::{Natural, Ranker};

use crate::alphabet::{Alphabet, FEW};

/// For each symbol, and one past the last, how many letters are smaller.
#[inline]
fn smaller_letters(alphabet: &Alphabet) -> [u32; FEW + 1] {
    let mut smaller = [0; FEW + 1];
    for (index, &count) in alphabet.occurrences.iter().enumerate() {
        smaller[index + 1] = smaller[index] + count as u32;
    }
    smaller
}

/// `count` times the length must be at most `largest`, which is the largest `N`.
pub(super) struct Words<N> {
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) count: N,
    pub(super) largest: N,
}

impl<N: Natural + Copy> Ranker<usize> for Words<N> {
    fn unrank(&self, rank: &BigUint, word: &mut Vec<usize>) {
        let alphabet = &*self.alphabet;
        word.resize(alphabet.length, 0);
        let wide = |letters: u32| N::from(letters.into());
        let full = self.largest / wide(word.len().max(1) as u32);
        let mut smaller = smaller_letters(alphabet);
        let smaller = &mut smaller[..=alphabet.occurrences.len()];
        // `rank` and `words` are both `scale` times their true values.
        let mut rank = N::from_big(rank).expect("the rank is below the count");
        let (mut words, mut scale) = (self.count, N::one());
        for (left, letter) in (1..=word.len() as u32).rev().zip(word) {
            if words > full {
                (rank, words, scale) = (rank / scale, words / scale, N::one());
            }
            (rank, scale) = (rank * wide(left), scale * wide(left));
            let mut index = 0;
            for smaller in &mut smaller[1..] {
                let is_passed = words * wide(*smaller) <= rank;
                index += usize::from(is_passed);
                *smaller -= u32::from(!is_passed);
            }
            rank -= &(words * wide(smaller[index]));
            words = words * wide(smaller[index + 1] + 1 - smaller[index]);
            *letter = alphabet.symbols[index];
        }
    }

    fn rank(&self, word: &[usize]) -> BigUint {
        let alphabet = &*self.alphabet;
        let mut smaller = smaller_letters(alphabet);
        let smaller = &mut smaller[..=alphabet.occurrences.len()];
        let (mut rank, mut words) = (N::zero(), self.count);
        // The letters not yet applied pass over `skipped / total` of `words` and keep `kept / total`.
        let (mut skipped, mut kept, mut total) = (0u64, 1u64, 1u64);
        for (left, &letter) in (1..=word.len() as u64).rev().zip(word) {
            if total.checked_mul(left).is_none() {
                rank += &words.mul_div(skipped, total);
                words = words.mul_div(kept, total);
                (skipped, kept, total) = (0, 1, 1);
            }
            let index = alphabet.indices[letter];
            skipped = skipped * left + kept * u64::from(smaller[index]);
            kept *= u64::from(smaller[index + 1] - smaller[index]);
            total *= left;
            for (other, smaller) in smaller.iter_mut().enumerate() {
                *smaller -= select_unpredictable(other > index, 1, 0);
            }
        }
        (rank + words.mul_div(skipped, total)).into()
    }
}
