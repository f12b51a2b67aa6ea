//! All that knows of dashu-int. Each threshold is where it repays the copies there and back.

use std::{array, iter};

use dashu_int::{UBig, Word, ops::DivRem};
use num_bigint::BigUint;

/// Of the shorter factor.
pub(super) const MULTIPLY_FROM_BITS: u64 = 32 * 64;
/// Of the divisor or the quotient, whichever is shorter.
pub(super) const DIVIDE_FROM_BITS: u64 = 32 * 64;
pub(super) const PRINT_FROM_BITS: u64 = 32 * 64;

/// The number that a tree of sums and products works in, so that only its root is copied.
pub(crate) type Long = UBig;

pub(crate) fn long_from_words(words: &[u64]) -> Long {
    import_words(words.iter().copied())
}

pub(crate) fn long_to_big(number: Long) -> BigUint {
    export(&number, 0)
}

/// A twentieth of a factorial is trailing zeros, which are worth leaving out.
pub(super) fn multiply(left: &BigUint, right: &BigUint) -> BigUint {
    let [left_zeros, right_zeros] =
        [left, right].map(|factor| factor.iter_u64_digits().take_while(|&word| word == 0).count());
    export(&(import(left, left_zeros) * import(right, right_zeros)), left_zeros + right_zeros)
}

pub(super) fn div_rem(dividend: &BigUint, divisor: &BigUint) -> (BigUint, BigUint) {
    let (quotient, remainder) = import(dividend, 0).div_rem(import(divisor, 0));
    (export(&quotient, 0), export(&remainder, 0))
}

pub(super) fn to_decimal(number: &BigUint) -> String {
    import(number, 0).to_string()
}

/// `number / 2^(64 * dropped)`.
fn import(number: &BigUint, dropped: usize) -> UBig {
    import_words(number.iter_u64_digits().skip(dropped))
}

/// A `Word` has 32 or 64 bits, by the target.
fn import_words(words: impl Iterator<Item = u64>) -> UBig {
    let parts = |word: u64| -> [Word; 64 / Word::BITS as usize] {
        array::from_fn(|part| (word >> (part as u32 * Word::BITS)) as Word)
    };
    UBig::from_words(words.map(parts).collect::<Vec<_>>().as_flattened())
}

/// `number * 2^(64 * zeros)`.
fn export(number: &UBig, zeros: usize) -> BigUint {
    let parts = |word: &Word| -> [u32; Word::BITS as usize / 32] {
        array::from_fn(|part| (word >> (32 * part)) as u32)
    };
    let zeros = iter::repeat_n(&0, zeros * (64 / Word::BITS as usize));
    let words: Vec<_> = zeros.chain(number.as_words()).map(parts).collect();
    BigUint::from_slice(words.as_flattened())
}
