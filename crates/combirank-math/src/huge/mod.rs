//! Products, quotients and decimal digits of numbers of any size.
//!
//! `BigUint` multiplies two numbers of b bits in about b^1.5 steps. With the feature `fft`, long
//! numbers go to dashu-int instead, which takes about b log b. The answers are the same.
//!
//! ```
//! # use combirank_core::BigUint;
//! use combirank_math::huge;
//!
//! let power = BigUint::from(10u8).pow(5_000);
//! let square = huge::multiply(&power, &power);
//! assert_eq!(huge::to_decimal(&square).len(), 10_001);
//! assert_eq!(huge::div_rem(&square, &power), (power, BigUint::ZERO));
//! ```

#[cfg(feature = "fft")]
mod dashu;

use num_bigint::BigUint;
use num_integer::Integer;

#[cfg(feature = "fft")]
pub(crate) use dashu::{Long, long_from_words, long_to_big};
#[cfg(not(feature = "fft"))]
pub(crate) use {
    crate::limbs::from_words as long_from_words, num_bigint::BigUint as Long,
    std::convert::identity as long_to_big,
};

/// `left * right`, in one multiplication.
///
/// ```
/// assert_eq!(combirank_math::huge::multiply(&6u8.into(), &7u8.into()), 42u8.into());
/// ```
#[inline]
pub fn multiply(left: &BigUint, right: &BigUint) -> BigUint {
    #[cfg(feature = "fft")]
    if left.bits().min(right.bits()) >= dashu::MULTIPLY_FROM_BITS {
        return dashu::multiply(left, right);
    }
    left * right
}

/// The quotient and the remainder, at the cost of two to five multiplications.
///
/// ```
/// let weeks_and_days = combirank_math::huge::div_rem(&365u16.into(), &7u8.into());
/// assert_eq!(weeks_and_days, (52u8.into(), 1u8.into()));
/// ```
///
/// # Panics
///
/// If `divisor` is 0.
#[inline]
pub fn div_rem(dividend: &BigUint, divisor: &BigUint) -> (BigUint, BigUint) {
    #[cfg(feature = "fft")]
    if divisor.bits() >= dashu::DIVIDE_FROM_BITS
        && dividend.bits() >= divisor.bits() + dashu::DIVIDE_FROM_BITS
    {
        return dashu::div_rem(dividend, divisor);
    }
    dividend.div_rem(divisor)
}

/// The decimal digits of `number`, at the cost of O(log b) divisions of its b bits.
///
/// ```
/// assert_eq!(combirank_math::huge::to_decimal(&42u8.into()), "42");
/// ```
pub fn to_decimal(number: &BigUint) -> String {
    #[cfg(feature = "fft")]
    if number.bits() >= dashu::PRINT_FROM_BITS {
        return dashu::to_decimal(number);
    }
    number.to_string()
}

/// `2^exponent / divisor`, never above it and short by less than 4. Newton's method doubles the
/// correct bits at each step, so it costs about two multiplications. With the spare bits, a step
/// and the cuts add under 1/32 to what is lost in rounding down.
pub(crate) fn reciprocal(divisor: &BigUint, exponent: u64) -> BigUint {
    const SPARE_BITS: u64 = 8;
    const NEWTON_FROM_BITS: u64 = 1 << 12;
    let precision = exponent.saturating_sub(divisor.bits());
    // To round the divisor up keeps the result low.
    let dropped = divisor.bits().saturating_sub(precision + SPARE_BITS);
    let (divisor, exponent) = ((divisor >> dropped) + u8::from(dropped > 0), exponent - dropped);
    if precision < NEWTON_FROM_BITS {
        return (BigUint::ONE << exponent) / divisor;
    }
    let gained = precision / 2 - SPARE_BITS;
    let rough = reciprocal(&divisor, exponent - gained);
    let shortfall = (BigUint::ONE << (exponent - gained)) - multiply(&rough, &divisor);
    let ignored = divisor.bits().saturating_sub(gained + SPARE_BITS);
    let correction = multiply(&rough, &(shortfall >> ignored)) >> (exponent - 2 * gained - ignored);
    (rough << gained) + correction
}

#[cfg(test)]
mod tests;
