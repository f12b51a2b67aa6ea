//! The leading bits of a positive number, for a guess that needs more than an `f64` has.

use num_bigint::BigUint;

/// About `mantissa * 2^(bits - 128)`, where the mantissa has all of its 128 bits.
#[derive(Clone, Copy)]
pub(crate) struct WideFloat {
    mantissa: u128,
    bits: u64,
}

impl WideFloat {
    pub(crate) fn new(number: &BigUint) -> Self {
        let bits = number.bits();
        let leading = if bits < 128 { number << (128 - bits) } else { number >> (bits - 128) };
        Self { mantissa: leading.try_into().expect("it has 128 bits"), bits }
    }

    /// The factor must not be 0.
    #[inline]
    pub(crate) fn times(self, factor: u64) -> Self {
        let padded = u128::from(factor << factor.leading_zeros());
        let low = u128::from(self.mantissa as u64) * padded;
        let product = (self.mantissa >> 64) * padded + (low >> 64);
        let spare = u32::from(product >> 127 == 0);
        let bits = self.bits + u64::from(64 - factor.leading_zeros() - spare);
        Self { mantissa: product << spare, bits }
    }

    /// The logarithm of `self / other`, which keeps its precision however close they are.
    pub(crate) fn ln_over(self, other: Self) -> f64 {
        let bits = self.bits.max(other.bits) + 1;
        let aligned = |number: Self| (number.mantissa >> (bits - number.bits).min(127)) as i128;
        ((aligned(self) - aligned(other)) as f64 / aligned(other) as f64).ln_1p()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_product_tells_one_part_in_two_to_the_90() {
        let factors = || (1..1_000).flat_map(|i| [i, u64::MAX / i]);
        let rough = factors().fold(WideFloat::new(&BigUint::ONE), WideFloat::times);
        let exact: BigUint = factors().product();
        let found = WideFloat::new(&(&exact + (&exact >> 90))).ln_over(rough);
        assert!((found * 2f64.powi(90) - 1.0).abs() < 1e-6, "{found}");
    }
}
