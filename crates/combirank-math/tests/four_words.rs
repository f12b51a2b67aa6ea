//! `U256` beside `BigUint`.

use combirank_math::{Natural, U256};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Num;

/// Powers of two and their neighbours, around each word's edge, and numbers with mixed bits.
fn numbers() -> Vec<(BigUint, U256)> {
    let edges = [1, 31, 62, 63, 64, 65, 126, 127, 128, 129, 190, 191, 192, 193, 254, 255, 256];
    let powers = edges.map(|bits| BigUint::ONE << bits);
    let near = powers.iter().flat_map(|power| [power - 2u8, power - 1u8, power + 0u8, power + 1u8]);
    let mixed = (1..=161).step_by(8).map(|exponent| BigUint::from(3u8).pow(exponent));
    let fitting = near.chain(mixed).filter(|big| big.bits() <= 256);
    fitting.map(|big| (big.clone(), U256::from_big(&big).unwrap())).collect()
}

fn fitting(big: BigUint) -> Option<BigUint> {
    (big.bits() <= 256).then_some(big)
}

#[test]
fn arithmetic_and_order() {
    assert_eq!(U256::from_big(&(BigUint::ONE << 256)), None);
    assert_eq!(BigUint::from(U256::MAX) + 1u8, BigUint::ONE << 256);
    for (a, x) in numbers() {
        assert_eq!(u64::try_from(x).ok(), u64::try_from(&a).ok());
        assert_eq!((x.is_even(), x.is_odd()), (a.is_even(), a.is_odd()));
        assert_eq!(U256::from_str_radix(&a.to_string(), 10), Ok(x));
        for (b, y) in numbers() {
            assert_eq!((x.partial_cmp(&y), x < y, x <= y), (a.partial_cmp(&b), a < b, a <= b));
            assert!(fitting(&a + &b).is_none_or(|sum| sum == (x + y).into()));
            assert!(fitting(&a * &b).is_none_or(|product| product == (x * y).into()));
            assert!(fitting(a.lcm(&b)).is_none_or(|multiple| multiple == x.lcm(&y).into()));
            assert!(a < b || &a - &b == (x - y).into());
            assert_eq!((a.gcd(&b), a.is_multiple_of(&b)), (x.gcd(&y).into(), x.is_multiple_of(&y)));
            if b != BigUint::ZERO {
                assert_eq!(a.div_rem(&b), (x.div_floor(&y).into(), x.mod_floor(&y).into()));
            }
        }
    }
}

#[test]
fn products_with_a_word() {
    let words = [0, 1, 3, 1 << 32, u64::MAX - 1, u64::MAX];
    for ((a, x), (b, y)) in numbers().into_iter().zip(numbers().into_iter().rev()) {
        for factor in words {
            assert_eq!(x.checked_mul_add(factor, &y).map(Into::into), fitting(&a * factor + &b));
            for &divisor in &words[1..] {
                let expected = fitting(&a * factor / divisor);
                assert!(expected.is_none_or(|it| it == x.mul_div(factor, divisor).into()));
            }
        }
    }
}
