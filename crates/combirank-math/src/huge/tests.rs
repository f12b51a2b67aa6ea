//! dashu-int against num-bigint, on both sides of our thresholds and of its own.

use super::*;
use crate::from_words;

/// The words at which we turn to dashu-int, and at which it turns to Karatsuba's method, to Toom's
/// in three and in four parts, to a reciprocal for printing, and to its FFT.
const THRESHOLDS: [usize; 6] = [32, 24, 96, 1_000, 760, 2_500];

fn lengths() -> impl Iterator<Item = usize> {
    THRESHOLDS.into_iter().flat_map(|words| words - 1..=words + 1).chain([1, 2, 4_096, 9_001])
}

/// Numbers of so many words: a random one, all ones, whose products have the largest sums and the
/// longest carries, a power of two, and one whose low third is zeros.
fn numbers(words: usize) -> [BigUint; 4] {
    let next = |state: &u64| Some((state ^ state >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15) ^ 1);
    let stream = std::iter::successors(Some(words as u64), next);
    let random = from_words(&stream.skip(3).take(words).collect::<Vec<_>>());
    let (bits, third) = (64 * words, 64 * words / 3);
    let round = &random >> third << third;
    [random, (BigUint::ONE << bits) - 1u8, BigUint::ONE << (bits - 1), round]
}

/// Pairs whose lengths are in each ratio that has a method of its own.
fn pairs() -> impl Iterator<Item = (BigUint, BigUint)> {
    let shapes = lengths().flat_map(|short| [2, 3, 4, 7].map(|halves| (short * halves / 2, short)));
    shapes.flat_map(|(long, short)| {
        let (long, short) = (numbers(long), numbers(short));
        [(0, 0), (1, 1), (3, 2), (0, 3)].map(|(i, j)| (long[i].clone(), short[j].clone()))
    })
}

#[test]
fn products_and_quotients_are_those_of_num_bigint() {
    for (long, short) in pairs() {
        let (product, sizes) = (&long * &short, (long.bits(), short.bits()));
        assert!(multiply(&long, &short) == product, "product of {sizes:?} bits");
        assert!(multiply(&short, &long) == product, "product of {sizes:?} bits, reversed");
        for remainder in [BigUint::ZERO, &short - 1u8] {
            let found = div_rem(&(&product + &remainder), &short);
            assert!(found == (long.clone(), remainder), "quotient of {sizes:?} bits");
        }
        assert!(div_rem(&long, &short) == long.div_rem(&short), "short quotient, {sizes:?} bits");
    }
}

/// Too long for num-bigint to multiply in a test, but not to reduce by a word.
#[test]
fn the_longest_products_have_the_right_residues() {
    for words in [20_000, 65_536, 150_000] {
        let (left, right) = (numbers(words), numbers(words * 2 / 3));
        for (left, right) in [(&left[0], &right[0]), (&left[1], &left[1])] {
            let product = multiply(left, right);
            for prime in [(1u64 << 61) - 1, u64::MAX - 58] {
                assert_eq!(&product % prime, (left % prime) * (right % prime) % prime);
            }
        }
    }
}

#[test]
fn decimal_digits_are_those_of_num_bigint() {
    for words in lengths() {
        let power = BigUint::from(10u8).pow(19 * words as u32);
        for number in numbers(words).into_iter().chain([&power - 1u8, &power + 1u8, power]) {
            assert!(to_decimal(&number) == number.to_string(), "{words} words");
        }
    }
}

#[test]
fn a_reciprocal_is_short_by_less_than_four() {
    for divisor in [1, 2, 63, 64, 65, 130, 700].into_iter().flat_map(numbers) {
        for precision in [0, 1, 4_095, 4_096, 8_200, 50_001] {
            let exponent = divisor.bits() + precision;
            let (power, found) = (BigUint::ONE << exponent, reciprocal(&divisor, exponent));
            assert!(&found * &divisor <= power && (found + 4u8) * &divisor > power);
        }
    }
}
