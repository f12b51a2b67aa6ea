//! Four words on the stack, for the tables of counts that are a little too long for two.

use std::ops::{Add, AddAssign, Div, Mul, Rem, Sub, SubAssign};

use num_bigint::{BigUint, ParseBigIntError};
use num_integer::Integer;
use num_traits::{Num, One, Zero};

use crate::from_words;

/// A [`Natural`](crate::Natural) of 256 bits, which holds the count of most things that are done
/// with a deck of cards. It overflows as a built-in integer does, and never allocates.
///
/// # Examples
///
/// ```
/// use combirank_math::{U256, factorial};
///
/// let shuffles = (1..=52).fold(U256::from(1), |product, i| product * U256::from(i));
/// assert_eq!(factorial(52), shuffles.into());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct U256 {
    high: u128,
    low: u128,
}

impl U256 {
    /// The largest.
    pub const MAX: Self = Self { high: u128::MAX, low: u128::MAX };

    #[inline]
    pub(crate) fn from_big(value: &BigUint) -> Option<Self> {
        let mut words = value.iter_u64_digits().map(u128::from);
        let mut half = || words.next().unwrap_or(0) | words.next().unwrap_or(0) << 64;
        let (low, high) = (half(), half());
        words.next().is_none().then_some(Self { high, low })
    }

    /// `self * factor + addend`, and the word that carries out of it.
    #[inline]
    pub(crate) fn carrying_mul_add(self, factor: u64, addend: Self) -> (Self, u64) {
        let (low, carry) = self.low.carrying_mul_add(factor.into(), addend.low, 0);
        let (high, carry) = self.high.carrying_mul_add(factor.into(), addend.high, carry);
        (Self { high, low }, carry as u64)
    }

    /// The quotient by `divisor` of this number with a smaller `carry` written in front of it.
    #[inline]
    pub(crate) fn carrying_div(self, mut carry: u64, divisor: u64) -> Self {
        let mut words = self.words();
        for word in words.iter_mut().rev() {
            let quotient = (u128::from(carry) << 64 | u128::from(*word)) / u128::from(divisor);
            carry = word.wrapping_sub((quotient as u64).wrapping_mul(divisor));
            *word = quotient as u64;
        }
        let [a, b, c, d] = words.map(u128::from);
        Self { high: d << 64 | c, low: b << 64 | a }
    }

    #[inline]
    pub(crate) fn wrapping_sub(self, other: Self) -> Self {
        let (low, borrow) = self.low.overflowing_sub(other.low);
        Self { high: self.high.borrowing_sub(other.high, borrow).0, low }
    }

    /// A float that never decreases as the number grows.
    #[inline]
    pub(crate) fn to_f64(self) -> f64 {
        let dropped = self.bits().saturating_sub(f64::MANTISSA_DIGITS);
        self.shifted_down(dropped) as i64 as f64 * f64::from_bits(u64::from(1023 + dropped) << 52)
    }

    #[inline]
    pub(crate) fn words(self) -> [u64; 4] {
        [self.low, self.low >> 64, self.high, self.high >> 64].map(|word| word as u64)
    }

    #[inline]
    fn bits(self) -> u32 {
        if self.high == 0 {
            128 - self.low.leading_zeros()
        } else {
            256 - self.high.leading_zeros()
        }
    }

    /// The low half of `self >> bits`.
    #[inline]
    fn shifted_down(self, bits: u32) -> u128 {
        match bits.checked_sub(128) {
            Some(more) => self.high >> more,
            None => self.low >> bits | self.high.unbounded_shl(128 - bits),
        }
    }

    #[inline]
    fn shifted_up(half: u128, bits: u32) -> Self {
        match bits.checked_sub(128) {
            Some(more) => Self { high: half << more, low: 0 },
            None => Self { high: half.unbounded_shr(128 - bits), low: half << bits },
        }
    }

    fn by_big(self, other: Self, operation: fn(&BigUint, &BigUint) -> BigUint) -> Self {
        Self::from_big(&operation(&self.into(), &other.into())).expect("the result is too large")
    }
}

impl Integer for U256 {
    /// Takes away multiples that are guessed from the leading words, and never too large.
    #[inline]
    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let dropped = divisor.bits().saturating_sub(63);
        let above_top = divisor.shifted_down(dropped) as u64 + u64::from(dropped > 0);
        let (mut quotient, mut rest) = (Self::zero(), *self);
        while rest >= *divisor {
            let scale = rest.bits().saturating_sub(dropped + 126);
            let guess = rest.shifted_down(dropped + scale) / u128::from(above_top);
            let part = Self::shifted_up(guess.max(1), scale);
            (quotient, rest) = (quotient + part, rest - part * *divisor);
        }
        (quotient, rest)
    }

    fn div_floor(&self, other: &Self) -> Self {
        *self / *other
    }

    fn mod_floor(&self, other: &Self) -> Self {
        *self % *other
    }

    fn gcd(&self, other: &Self) -> Self {
        self.by_big(*other, BigUint::gcd)
    }

    fn lcm(&self, other: &Self) -> Self {
        self.by_big(*other, BigUint::lcm)
    }

    fn is_multiple_of(&self, other: &Self) -> bool {
        self.is_zero() || !other.is_zero() && (*self % *other).is_zero()
    }

    fn is_even(&self) -> bool {
        self.low.is_even()
    }

    fn is_odd(&self) -> bool {
        self.low.is_odd()
    }
}

macro_rules! operators {
    ($($trait:ident, $method:ident, |$a:ident, $b:ident| $body:expr;)*) => {$(
        impl $trait for U256 {
            type Output = Self;

            #[inline]
            fn $method(self, $b: Self) -> Self {
                let $a = self;
                $body
            }
        }
    )*};
}

operators! {
    Add, add, |a, b| {
        let (low, carry) = a.low.overflowing_add(b.low);
        Self { high: a.high + b.high + u128::from(carry), low }
    };
    Sub, sub, |a, b| {
        debug_assert!(a >= b, "attempt to subtract with overflow");
        a.wrapping_sub(b)
    };
    Mul, mul, |a, b| {
        debug_assert!(a.high == 0 || b.high == 0, "attempt to multiply with overflow");
        let (low, carry) = a.low.carrying_mul(b.low, 0);
        Self { high: a.high * b.low + a.low * b.high + carry, low }
    };
    Div, div, |a, b| a.div_rem(&b).0;
    Rem, rem, |a, b| a.div_rem(&b).1;
}

impl AddAssign<&Self> for U256 {
    #[inline]
    fn add_assign(&mut self, other: &Self) {
        *self = *self + *other;
    }
}

impl SubAssign<&Self> for U256 {
    #[inline]
    fn sub_assign(&mut self, other: &Self) {
        *self = *self - *other;
    }
}

impl Ord for U256 {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        (self.high, self.low).cmp(&(other.high, other.low))
    }
}

/// By the borrow of a subtraction, which needs no branch.
impl PartialOrd for U256 {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }

    #[inline]
    fn lt(&self, other: &Self) -> bool {
        self.high.borrowing_sub(other.high, self.low < other.low).1
    }

    #[inline]
    fn le(&self, other: &Self) -> bool {
        !other.lt(self)
    }
}

impl Zero for U256 {
    #[inline]
    fn zero() -> Self {
        0.into()
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.high | self.low == 0
    }
}

impl One for U256 {
    #[inline]
    fn one() -> Self {
        1.into()
    }
}

impl Num for U256 {
    /// `None` for a number that is too large.
    type FromStrRadixErr = Option<ParseBigIntError>;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, Self::FromStrRadixErr> {
        Self::from_big(&BigUint::from_str_radix(text, radix)?).ok_or(None)
    }
}

impl From<u64> for U256 {
    #[inline]
    fn from(word: u64) -> Self {
        Self { high: 0, low: word.into() }
    }
}

/// Gives back a number that is too large.
impl TryFrom<U256> for u64 {
    type Error = U256;

    #[inline]
    fn try_from(number: U256) -> Result<Self, U256> {
        Self::try_from(number.low).ok().filter(|_| number.high == 0).ok_or(number)
    }
}

impl From<U256> for BigUint {
    #[inline]
    fn from(number: U256) -> Self {
        from_words(&number.words())
    }
}
