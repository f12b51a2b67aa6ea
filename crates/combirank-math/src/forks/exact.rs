//! Applies a short run to a count by dividing from the low end, which needs no trial quotients.
//!
//! Write the run's total as 2^e · q with q odd. Modulo a power of two, to divide by q is to multiply
//! by its inverse, and where the true quotient is whole the two agree. So one division serves both
//! `leaves · skipped / total` and `leaves · kept / total`, though `leaves / q` need not be whole.

use num_bigint::BigUint;

use crate::limbs::{self, Limbs};

/// `leaves * factor / total` for each factor. Each must be whole, and at most `leaves`.
pub(super) fn scale(leaves: &BigUint, factors: [&Limbs; 2], total: &Limbs) -> [BigUint; 2] {
    let twos = total.trailing_zeros();
    let mut quotient = leaves.to_u64_digits();
    quotient.resize(quotient.len() + twos / 64 + 1, 0);
    let mut odd = total.words().to_vec();
    divide(&mut quotient, shift_right(&mut odd, twos));
    let mut product = vec![0; quotient.len()];
    factors.map(|factor| {
        multiply(&quotient, factor.words(), &mut product);
        limbs::from_words(shift_right(&mut product, twos))
    })
}

/// A sum of products of words. Their low and high words are summed apart, so nothing overflows.
#[derive(Default)]
struct Column {
    low: u128,
    high: u128,
}

impl Column {
    #[inline(always)]
    fn add(&mut self, left: u64, right: u64) {
        let (low, high) = left.carrying_mul(right, 0);
        self.low += u128::from(low);
        self.high += u128::from(high);
    }

    /// Adds the products of `short`, from its start, with `long`, from its end.
    #[inline(always)]
    fn add_products(&mut self, short: &[u64], long: &[u64]) {
        let terms = short.len().min(long.len());
        let (short, short_rest) = short[..terms].as_chunks::<4>();
        let (long_rest, long) = long[long.len() - terms..].as_rchunks::<4>();
        for (short, long) in short.iter().zip(long.iter().rev()) {
            (0..4).for_each(|i| self.add(short[i], long[3 - i]));
        }
        short_rest.iter().zip(long_rest.iter().rev()).for_each(|(&a, &b)| self.add(a, b));
    }

    /// Returns the lowest word, and carries the rest into the next column.
    #[inline(always)]
    fn finish(&mut self) -> u64 {
        let word = self.low as u64;
        *self = Self { low: (self.low >> 64) + self.high, high: 0 };
        word
    }
}

/// The low words of `long * short`. A column at a time, the sum stays in registers.
fn multiply(long: &[u64], short: &[u64], product: &mut [u64]) {
    let mut column = Column::default();
    for (index, word) in product.iter_mut().enumerate() {
        column.add_products(short, &long[..=index]);
        *word = column.finish();
    }
}

/// Replaces `words` by the number that gives them as its low words when multiplied by `odd`.
fn divide(words: &mut [u64], odd: &[u64]) {
    // An odd number is its own inverse to 3 bits, and each of Newton's steps doubles that.
    let newton =
        |inverse: u64, _| inverse.wrapping_mul(2u64.wrapping_sub(odd[0].wrapping_mul(inverse)));
    let inverse = (0..5).fold(odd[0], newton);
    let mut column = Column::default();
    for index in 0..words.len() {
        column.add_products(&odd[1..], &words[..index]);
        words[index] = words[index].wrapping_sub(column.low as u64).wrapping_mul(inverse);
        column.add(odd[0], words[index]);
        column.finish();
    }
}

fn shift_right(words: &mut [u64], bits: usize) -> &[u64] {
    let words = &mut words[bits / 64..];
    for index in 0..words.len() {
        let above = words.get(index + 1).copied().unwrap_or(0);
        words[index] = ((u128::from(above) << 64 | u128::from(words[index])) >> (bits % 64)) as u64;
    }
    words
}
