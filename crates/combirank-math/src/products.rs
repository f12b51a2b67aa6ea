//! Products, factorials and binomial coefficients.

use num_bigint::BigUint;

use crate::{
    huge::{Long, long_from_words, long_to_big},
    limbs::{LEAF_WORDS, Limbs},
};

/// The product of `factors`; 1 if there are none.
///
/// It multiplies in a balanced tree, so it costs a few multiplications of the result's size.
///
/// ```
/// # use combirank_core::BigUint;
/// assert_eq!(combirank_math::product([6, 7]), BigUint::from(42u8));
/// ```
pub fn product(factors: impl IntoIterator<Item = usize>) -> BigUint {
    product_of_words(factors.into_iter().map(|factor| factor as u64))
}

/// n!, at the cost of a [`product`].
///
/// ```
/// # use combirank_core::BigUint;
/// assert_eq!(combirank_math::factorial(5), BigUint::from(120u8));
/// ```
pub fn factorial(n: usize) -> BigUint {
    product(2..=n)
}

/// C(n, k); 0 if k is above n.
///
/// With j = min(k, n − k), it costs O(j log log j) word operations, j words of memory and a
/// [`product`]. It has no limit of its own: a family checks its sizes first.
///
/// ```
/// # use combirank_core::BigUint;
/// assert_eq!(combirank_math::binomial(52, 5), BigUint::from(2_598_960u32));
/// ```
pub fn binomial(n: usize, k: usize) -> BigUint {
    binomial_of_words(n as u64, k as u64)
}

pub(crate) fn binomial_of_words(n: u64, k: u64) -> BigUint {
    /// 20! fits a word, and 20 factors fit a leaf.
    const ONE_DIVISION: u64 = 20;
    let Some(rest) = n.checked_sub(k) else { return BigUint::ZERO };
    let k = k.min(rest);
    if k <= ONE_DIVISION {
        let mut falling = Limbs::from_word(1);
        packed((0..k).map(|i| n - i)).for_each(|word| falling.mul_add(word, 0));
        falling.div_rem((1..=k).product());
        return falling.to_big();
    }
    let mut factors: Vec<u64> = (0..k).map(|i| n - i).collect();
    // k! holds a prime once for every multiple of each of its powers up to k. Any k consecutive
    // numbers have at least as many multiples, so k! cancels without a long division.
    for prime in primes_up_to(k as usize) {
        let powers = std::iter::successors(Some(prime), |power| power.checked_mul(prime));
        for power in powers.take_while(|&power| power <= k) {
            let multiples = factors[(n % power) as usize..].iter_mut().step_by(power as usize);
            multiples.take((k / power) as usize).for_each(|factor| *factor /= prime);
        }
    }
    product_of_words(factors.into_iter())
}

fn primes_up_to(limit: usize) -> impl Iterator<Item = u64> {
    let mut composite = vec![false; limit + 1];
    (2..=limit).filter_map(move |candidate| {
        if composite[candidate] {
            return None;
        }
        let multiples = (candidate.saturating_mul(candidate)..=limit).step_by(candidate);
        multiples.for_each(|multiple| composite[multiple] = true);
        Some(candidate as u64)
    })
}

fn product_of_words(factors: impl Iterator<Item = u64>) -> BigUint {
    fn leaf(words: &[u64]) -> Limbs {
        let mut product = Limbs::from_word(1);
        words.iter().for_each(|&word| product.mul_add(word, 0));
        product
    }
    fn tree(words: &[u64]) -> Long {
        if words.len() <= LEAF_WORDS {
            return long_from_words(leaf(words).words());
        }
        let (left, right) = words.split_at(words.len() / 2);
        tree(left) * tree(right)
    }
    let words: Vec<_> = packed(factors).collect();
    if words.len() <= LEAF_WORDS { leaf(&words).to_big() } else { long_to_big(tree(&words)) }
}

/// Multiplies neighbours for as long as their product fits a word.
fn packed(factors: impl Iterator<Item = u64>) -> impl Iterator<Item = u64> {
    let mut factors = factors.peekable();
    std::iter::from_fn(move || {
        let mut word = factors.next()?;
        while let Some(product) = factors.peek().and_then(|&factor| word.checked_mul(factor)) {
            word = product;
            factors.next();
        }
        Some(word)
    })
}
