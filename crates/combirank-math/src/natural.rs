//! One interface to the four sizes of number.

use std::{
    fmt::Debug,
    ops::{AddAssign, SubAssign},
};

use num_bigint::BigUint;
use num_integer::Integer;

use crate::U256;

/// `u64`, `u128`, [`U256`] or `BigUint`, so that an algorithm is written once and runs in the smallest
/// type that holds its count. The trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank_math::Natural;
///
/// fn catalan<N: Natural>(n: u64) -> N {
///     (0..n).fold(N::from(1), |count, i| count.mul_div(4 * i + 2, i + 2))
/// }
///
/// assert_eq!(catalan::<u64>(36), 11_959_798_385_860_453_492);
/// ```
pub trait Natural:
    Integer
    + Clone
    + Debug
    + Send
    + Sync
    + From<u64>
    + Into<BigUint>
    + for<'a> AddAssign<&'a Self>
    + for<'a> SubAssign<&'a Self>
    + sealed::Sealed
{
    /// `value` in this type, if it fits.
    fn from_big(value: &BigUint) -> Option<Self>;

    /// `self * factor + addend`, if it fits. It costs one pass over the number.
    fn checked_mul_add(&self, factor: u64, addend: &Self) -> Option<Self>;

    /// `self * factor / divisor`, rounded down, in two passes over the number. Only the result
    /// has to fit the type, not the product.
    ///
    /// # Panics
    ///
    /// If `divisor` is 0, or the result does not fit.
    fn mul_div(&self, factor: u64, divisor: u64) -> Self;
}

mod sealed {
    pub trait Sealed {}

    impl Sealed for u64 {}
    impl Sealed for u128 {}
    impl Sealed for super::U256 {}
    impl Sealed for super::BigUint {}
}

/// What the terms of a staircase's rank need of a number.
pub(crate) trait Term: Natural {
    /// An estimate of the natural logarithm.
    fn ln(&self) -> f64;

    /// C(n, k), which fits the type.
    fn binomial(n: u64, k: u64) -> Self;
}

/// An estimate of the logarithm to base 2.
pub(crate) fn log2(number: &BigUint) -> f64 {
    number.ln() * std::f64::consts::LOG2_E
}

/// C(n, k) through ever larger binomials, so that none overflows unless the last does.
fn rising_binomial<N: Natural>(n: u64, k: u64) -> N {
    let Some(rest) = n.checked_sub(k) else { return N::zero() };
    let (small, large) = (k.min(rest), k.max(rest));
    (1..=small).fold(N::one(), |binomial, i| binomial.mul_div(large + i, i))
}

macro_rules! word {
    ($word:ty, |$value:ident, $factor:ident, $divisor:ident| $wide_mul_div:expr) => {
        impl Natural for $word {
            #[inline]
            fn from_big(value: &BigUint) -> Option<Self> {
                value.try_into().ok()
            }

            #[inline]
            fn checked_mul_add(&self, factor: u64, addend: &Self) -> Option<Self> {
                self.checked_mul(factor.into())?.checked_add(*addend)
            }

            #[inline]
            fn mul_div(&self, factor: u64, divisor: u64) -> Self {
                let ($value, $factor, $divisor) = (*self, Self::from(factor), Self::from(divisor));
                match $value.checked_mul($factor) {
                    Some(product) => product / $divisor,
                    None => $wide_mul_div.expect("the result does not fit its type"),
                }
            }
        }

        impl Term for $word {
            fn ln(&self) -> f64 {
                (*self as f64).ln()
            }

            fn binomial(n: u64, k: u64) -> Self {
                rising_binomial(n, k)
            }
        }
    };
}

word!(u64, |value, factor, divisor| {
    u64::try_from(u128::from(value) * u128::from(factor) / u128::from(divisor)).ok()
});
word!(u128, |value, factor, divisor| {
    let rest = value % divisor * factor / divisor;
    (value / divisor).checked_mul(factor).and_then(|most| most.checked_add(rest))
});

impl Natural for U256 {
    #[inline]
    fn from_big(value: &BigUint) -> Option<Self> {
        Self::from_big(value)
    }

    #[inline]
    fn checked_mul_add(&self, factor: u64, addend: &Self) -> Option<Self> {
        let (sum, carry) = self.carrying_mul_add(factor, *addend);
        (carry == 0).then_some(sum)
    }

    #[inline]
    fn mul_div(&self, factor: u64, divisor: u64) -> Self {
        let (product, carry) = self.carrying_mul_add(factor, 0.into());
        assert!(carry < divisor, "the result does not fit its type");
        product.carrying_div(carry, divisor)
    }
}

impl Term for U256 {
    fn ln(&self) -> f64 {
        self.to_f64().ln()
    }

    fn binomial(n: u64, k: u64) -> Self {
        rising_binomial(n, k)
    }
}

impl Natural for BigUint {
    fn from_big(value: &BigUint) -> Option<Self> {
        Some(value.clone())
    }

    fn checked_mul_add(&self, factor: u64, addend: &Self) -> Option<Self> {
        Some(self * factor + addend)
    }

    fn mul_div(&self, factor: u64, divisor: u64) -> Self {
        self * factor / divisor
    }
}

impl Term for BigUint {
    fn ln(&self) -> f64 {
        let dropped = self.iter_u64_digits().len().saturating_sub(2);
        let top = crate::limbs::approximate(self, dropped);
        top.ln() + 64.0 * dropped as f64 * std::f64::consts::LN_2
    }

    fn binomial(n: u64, k: u64) -> Self {
        crate::products::binomial_of_words(n, k)
    }
}
