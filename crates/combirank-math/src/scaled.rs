//! A number below a huge product, held as its fraction of that product.
//!
//! Where the product is `high * low`, the fraction times `high` has the number's quotient by `low`
//! as its whole part, and the fraction of the remainder as the rest. So after one reciprocal, a
//! tree of divisions becomes one of multiplications: Bernstein's *Scaled remainder trees*.

use num_bigint::BigUint;

use crate::huge::{self, multiply};

/// The bits of a fraction beyond those of its product.
const GUARD_BITS: u64 = 32;

/// About `(number + 1/2) / product`. Each level of a tree moves the half by a few parts in
/// 2^`GUARD_BITS`, so it stays between 0 and 1, and the number is never in doubt.
pub(crate) struct Scaled(BigUint);

impl Scaled {
    /// What [`new`](Self::new) needs of a product.
    pub(crate) fn reciprocal(product: &BigUint) -> BigUint {
        huge::reciprocal(product, product.bits() + places(product))
    }

    pub(crate) fn new(number: &BigUint, product: &BigUint, reciprocal: &BigUint) -> Self {
        Self(multiply(&(number * 2u8 + 1u8), reciprocal) >> (product.bits() + 1))
    }

    pub(crate) fn number(self, product: &BigUint) -> BigUint {
        multiply(&self.0, product) >> places(product)
    }

    /// The quotient by `low` as a fraction of `high`, and the remainder as a fraction of `low`.
    pub(crate) fn split(self, product: &BigUint, [high, low]: [&BigUint; 2]) -> [Self; 2] {
        let all = places(product);
        let remainder = bits(&multiply(&self.0, high), all - places(low), places(low));
        // Cut short, the fraction serves the quotient too, but with the remainder's fraction in
        // place of the half. That may be next to 0 or 1, so it is exchanged.
        let unit = (1 << (64 + GUARD_BITS)) / leading_word(high, high.bits());
        let rest = (leading_word(&remainder, places(low)) * unit) >> 64;
        let quotient = (self.0 >> (all - places(high))) + unit / 2 - rest;
        [Self(quotient), Self(remainder)]
    }
}

fn places(product: &BigUint) -> u64 {
    product.bits() + GUARD_BITS
}

/// So many bits of `number`, from the one of weight 2^`lowest` up.
fn bits(number: &BigUint, lowest: u64, count: u64) -> BigUint {
    (number >> lowest) & ((BigUint::ONE << count) - 1u8)
}

/// The first 64 bits of a number written with `length` bits.
fn leading_word(number: &BigUint, length: u64) -> u128 {
    let word = if length < 64 { number << (64 - length) } else { number >> (length - 64) };
    word.try_into().expect("it has 64 bits")
}
