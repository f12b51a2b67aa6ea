//! Products, digits and bit selection against their definitions.

use combirank_math::{
    Arrangements, Bits, Fractions, Lender, MixedRadix, Natural, binomial, factorial, product,
};
use num_bigint::BigUint;

#[test]
fn binomials_fill_pascals_triangle() {
    let mut row = vec![BigUint::ONE];
    for n in 0..150 {
        row.push(BigUint::ZERO);
        for (k, expected) in row.iter().enumerate() {
            assert_eq!(&binomial(n, k), expected, "C({n}, {k})");
        }
        (1..row.len()).rev().for_each(|k| row[k] = &row[k] + &row[k - 1]);
    }
}

#[test]
fn binomials_of_the_largest_n_follow_their_recurrence() {
    let mut expected = BigUint::ONE;
    for k in 0..100 {
        assert_eq!(binomial(usize::MAX, k), expected);
        assert_eq!(binomial(usize::MAX, usize::MAX - k), expected);
        expected = expected * (usize::MAX - k) / (k + 1);
    }
}

#[test]
fn products_equal_running_products() {
    for n in [0, 1, 20, 21, 300, 3000] {
        assert_eq!(factorial(n), (1..=n).map(BigUint::from).product());
    }
    assert_eq!(product([usize::MAX; 50]), BigUint::from(usize::MAX).pow(50));
    assert_eq!(product([usize::MAX, usize::MAX, 0, 5]), BigUint::ZERO);
}

#[test]
fn words_multiply_and_divide_past_their_width() {
    assert_eq!(u64::MAX.mul_div(6, 7), 15_811_494_920_322_472_812);
    let expected = BigUint::from(u128::MAX) * 6u8 / 7u8;
    assert_eq!(BigUint::from(u128::MAX.mul_div(6, 7)), expected);
    assert_eq!((u64::MAX / 2).checked_mul_add(2, &1), Some(u64::MAX));
    assert_eq!((u64::MAX / 2).checked_mul_add(2, &2), None);
    assert_eq!(BigUint::from(5u8).checked_mul_add(3, &2u8.into()), Some(17u8.into()));
}

#[test]
fn fractions_are_exact_up_to_their_largest_count() {
    for radices in [[1 << 31, 1 << 31], [(1 << 31) - 1, (1 << 31) + 1], [3, 1_537_228_672], [1, 1]]
    {
        let (count, low) = (radices[0] as u64 * radices[1] as u64, radices[1] as u64);
        let fractions = Fractions::new(count).unwrap();
        for rank in [0, 1, low - 1, low, count / 2, count - low, count - 1].map(|r| r % count) {
            let mut fraction = fractions.of(rank);
            let digits = radices.map(|radix| fraction.take_digit(radix) as u64);
            assert_eq!(digits, [rank / low, rank % low]);
        }
    }
    assert!(Fractions::new(0).is_none() && Fractions::new(Fractions::MAX_COUNT + 1).is_none());
}

#[test]
fn mixed_radix_digits_equal_horners_rule() {
    let awkward = [1, usize::MAX, 2, 1, 7, usize::MAX / 4 + 1, usize::MAX / 4 + 2, 1, 10, 65_537];
    for length in [0, 1, 2, 9, 24, 25, 26, 60, 700] {
        for radices in
            [awkward.into_iter().cycle().take(length).collect(), Vec::from_iter(1..=length)]
        {
            let system = MixedRadix::new(radices.clone());
            assert_eq!(*system.count(), radices.iter().copied().map(BigUint::from).product());
            let picks: [fn(usize) -> usize; 3] = [|_| 0, |radix| radix - 1, |radix| radix / 3];
            for pick in picks {
                let digits: Vec<_> = radices.iter().copied().map(pick).collect();
                let number = digits.iter().zip(&radices).fold(BigUint::ZERO, |n, (d, r)| n * r + d);
                assert_eq!(system.join(&digits), number);
                let mut out = vec![9; length];
                system.split(&number, &mut out);
                assert_eq!(out, digits);
            }
        }
    }
}

/// The numbers lie on both sides of 2^18 bits, from which they are split as fractions. A run of lowest or
/// highest digits puts a fraction next to a whole number.
#[test]
fn huge_mixed_radix_digits_equal_horners_rule() {
    let awkward = [usize::MAX, 1, 1 << 40, 3, usize::MAX / 4 + 2];
    let lists = [vec![1 << 32; 8_192], awkward.repeat(1_600), Vec::from_iter(1..=25_000)];
    for radices in lists {
        let (system, length) = (MixedRadix::new(radices.clone()), radices.len());
        let runs = [0..0, 0..1, 0..length, 1..length, 0..length / 2, length / 5..length - 7];
        for (run, is_high) in runs.iter().flat_map(|run| [(run, false), (run, true)]) {
            let digit = |(i, &radix): (usize, &usize)| match run.contains(&i) {
                true => usize::from(is_high) * (radix - 1),
                false => (i + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15) % radix,
            };
            let digits: Vec<_> = radices.iter().enumerate().map(digit).collect();
            let number = digits.iter().zip(&radices).fold(BigUint::ZERO, |n, (&d, &r)| n * r + d);
            let mut out = vec![9; length];
            system.split(&number, &mut out);
            assert!(out == digits && system.join(&digits) == number, "{length}, {run:?}");
        }
    }
}

#[test]
fn select_finds_every_set_bit_on_any_processor() {
    let scattered =
        (1..500u64).map(|i| i.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (i % 64) << (i % 23));
    for word in scattered.chain([u64::MAX, 1 << 63]) {
        let set_bits = (0..64).map(|position| 1 << position).filter(|bit| word & bit != 0);
        for (index, bit) in set_bits.enumerate() {
            assert_eq!(Bits::PORTABLE.run(|bits| bits.select(word, index)), bit);
            assert_eq!(Bits::detect().run(|bits| bits.select(word, index)), bit);
        }
    }
}

#[test]
fn a_lender_behaves_like_its_vector() {
    for length in 0..5 {
        let (mut lent, mut plain) = (vec![String::new(); length], vec![String::new(); length]);
        let mut lender = Lender::new(&mut lent);
        for index in (0..length).cycle().take(12) {
            lender.edit()[index].push('x');
            plain[index].push('x');
            assert_eq!(lender.lend(), &plain);
        }
        assert_eq!(lender.edit().len(), length);
        assert_eq!(lent, plain);
    }
}

#[test]
#[should_panic = "does not fit"]
fn a_quotient_that_overflows_does_not_wrap() {
    u64::MAX.mul_div(3, 1);
}

#[test]
fn arrangements_end_at_the_falling_factorial() {
    for (n, k) in [(0, 0), (3, 4), (8, 3), (20, 20), (21, 21), (64, 10), (65, 10), (1000, 70)] {
        let falling = (0..k).map(|i| BigUint::from(usize::saturating_sub(n, i))).product();
        let arrangements = Arrangements::new(n, k);
        assert_eq!(arrangements.count(), falling);
        if k <= n {
            let last: Vec<_> = (0..n).rev().take(k).collect();
            assert_eq!(arrangements.rank(&last).unwrap() + 1u8, falling);
        }
    }
}
