//! Short numbers as words on the stack, least significant first: the leaves of the product trees,
//! where a `BigUint` would spend more on allocation than on arithmetic.

use num_bigint::BigUint;

/// The most words that a leaf holds.
pub(crate) const LEAF_WORDS: usize = 24;

/// A number of at most [`LEAF_WORDS`] words.
#[derive(Clone)]
pub(crate) struct Limbs {
    words: [u64; LEAF_WORDS],
    len: usize,
}

impl Limbs {
    #[inline]
    pub(crate) fn from_word(word: u64) -> Self {
        let mut words = [0; LEAF_WORDS];
        words[0] = word;
        Self { words, len: 1 }
    }

    #[inline]
    pub(crate) fn from_big(value: &BigUint) -> Self {
        let mut words = [0; LEAF_WORDS];
        words.iter_mut().zip(value.iter_u64_digits()).for_each(|(to, from)| *to = from);
        Self { words, len: value.iter_u64_digits().len().max(1) }
    }

    #[inline]
    pub(crate) fn to_big(&self) -> BigUint {
        from_words(self.words())
    }

    #[inline]
    pub(crate) fn words(&self) -> &[u64] {
        &self.words[..self.len]
    }

    /// The number must not be 0.
    pub(crate) fn trailing_zeros(&self) -> usize {
        let zero_words = self.words.iter().take_while(|&&word| word == 0).count();
        64 * zero_words + self.words[zero_words].trailing_zeros() as usize
    }

    /// `self = self * factor + addend`.
    #[inline]
    pub(crate) fn mul_add(&mut self, factor: u64, addend: u64) {
        let mut carry = addend;
        for word in &mut self.words[..self.len] {
            (*word, carry) = word.carrying_mul(factor, carry);
        }
        self.push(carry);
    }

    /// `self += other * factor`.
    #[inline]
    pub(crate) fn add_multiple(&mut self, other: &Self, factor: u64) {
        self.len = self.len.max(other.len);
        let mut carry = 0;
        for (word, other) in self.words[..self.len].iter_mut().zip(&other.words) {
            (*word, carry) = other.carrying_mul_add(factor, *word, carry);
        }
        self.push(carry);
    }

    /// Divides in place and returns the remainder.
    #[inline]
    pub(crate) fn div_rem(&mut self, divisor: u64) -> u64 {
        let mut remainder = 0;
        for word in self.words[..self.len].iter_mut().rev() {
            let quotient = (u128::from(remainder) << 64 | u128::from(*word)) / u128::from(divisor);
            remainder = word.wrapping_sub((quotient as u64).wrapping_mul(divisor));
            *word = quotient as u64;
        }
        self.len -= usize::from(self.len > 1 && self.words[self.len - 1] == 0);
        remainder
    }

    #[inline]
    fn push(&mut self, carry: u64) {
        if carry != 0 {
            self.words[self.len] = carry;
            self.len += 1;
        }
    }
}

/// The number with these digits in base 2^64, the least significant first, in linear time.
///
/// # Examples
///
/// ```
/// assert_eq!(combirank_math::from_words(&[5, 1]).to_string(), "18446744073709551621");
/// ```
#[inline]
pub fn from_words(words: &[u64]) -> BigUint {
    // `BigUint` is built from half words only.
    let halves = |&word: &u64| [word as u32, (word >> 32) as u32];
    match words {
        [word] => (*word).into(),
        &[low, high] => (u128::from(high) << 64 | u128::from(low)).into(),
        _ if words.len() <= LEAF_WORDS => {
            let mut pairs = [[0; 2]; LEAF_WORDS];
            pairs.iter_mut().zip(words).for_each(|(pair, word)| *pair = halves(word));
            BigUint::from_slice(pairs[..words.len()].as_flattened())
        }
        _ => BigUint::from_slice(words.iter().map(halves).collect::<Vec<_>>().as_flattened()),
    }
}

/// About `value / 2^(64 * dropped_words)`.
pub(crate) fn approximate(value: &BigUint, dropped_words: usize) -> f64 {
    const WORD: f64 = (1u128 << 64) as f64;
    let words = value.iter_u64_digits();
    let kept = words.len().saturating_sub(dropped_words);
    words.rev().take(kept).fold(0.0, |top, word| top * WORD + word as f64)
}
