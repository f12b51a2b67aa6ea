//! Integer partitions against plain lists, known counts and the laws.

use combirank_conformance::{Check, check_sizes, conformance_test, reference};
use combirank_core::{BigUint, ErrorKind, RankedFamily};
use combirank_integer_partitions::{
    BoundedIntegerPartitions, IntegerPartitions, KIntegerPartitions,
};

fn non_partitions(n: usize) -> [Vec<usize>; 4] {
    [vec![n + 1], vec![n, 0], vec![1, n.max(3) - 1], vec![usize::MAX, n + 1]]
}

#[test]
fn small_families_match_the_plain_lists() {
    check_sizes([0..=22], |[n]| {
        let (family, list) = (IntegerPartitions::new(n)?, reference::integer_partitions(n));
        Ok(Check::new(&family).reference(list).non_members(non_partitions(n)).run())
    })
    .assert_passed();
    for (n, k) in (0..=26).flat_map(|n| (0..=n + 1).map(move |k| (n, k))) {
        let family = KIntegerPartitions::new(n, k).unwrap();
        let others = non_partitions(n).into_iter().chain((k != n).then(|| vec![1; n]));
        let list = reference::k_integer_partitions(n, k);
        Check::new(&family).reference(list).non_members(others).run().assert_passed();
    }
}

/// The partitions of `n` into parts of at most `largest`, by the usual table.
fn bounded_count(n: usize, largest: usize) -> BigUint {
    let mut counts = vec![BigUint::ZERO; n + 1];
    counts[0] = 1u8.into();
    for size in 1..=largest {
        (size..=n).for_each(|sum| counts[sum] = &counts[sum] + &counts[sum - size]);
    }
    counts.swap_remove(n)
}

/// The first partition into parts of at most 30 has just those after it.
#[test]
fn each_regime_of_any_parts_obeys_the_laws() {
    for (n, bits) in [(416, 64), (417, 65), (1458, 128), (1459, 129), (2000, 152)] {
        let (family, count) = (IntegerPartitions::new(n).unwrap(), bounded_count(n, n));
        assert_eq!((&family.count(), count.bits()), (&count, bits));
        let known = (count - bounded_count(n, 30), [vec![30; n / 30], vec![n % 30]].concat());
        Check::new(&family).known([known]).random_windows(4).window_length(8).run().assert_passed();
    }
}

#[test]
fn each_regime_of_k_parts_obeys_the_laws() {
    let listed = [(200, 12), (380, 60), (430, 40), (700, 350), (700, 351), (1500, 30)];
    let periodic = [(4098, 3), (4099, 3), (9000, 8), (25_209, 10), (25_210, 10), (70_001, 5)];
    for (n, k) in listed.into_iter().chain(periodic) {
        let family = KIntegerPartitions::new(n, k).unwrap();
        assert_eq!(family.count(), bounded_count(n - k, k), "{n} into {k}");
        Check::new(&family).random_windows(4).window_length(8).run().assert_passed();
    }
}

#[test]
fn a_rolling_row_agrees_with_the_steps() {
    let family = KIntegerPartitions::new(1100, 400).unwrap();
    assert_eq!(family.count(), bounded_count(700, 400));
    for rank in [BigUint::ZERO, family.count() / 3u8, family.count() - 2u8] {
        let mut parts = family.unrank(&rank).unwrap();
        assert!(family.next(&mut parts).unwrap());
        assert_eq!(family.rank(&parts).unwrap(), rank + 1u8);
    }
}

#[test]
fn few_parts_go_with_any_sum() {
    let n = BigUint::from(usize::MAX);
    for (k, count) in
        [(0, BigUint::ZERO), (1, 1u8.into()), (2, &n / 2u8), (3, (&n * &n + 6u8) / 12u8)]
    {
        assert_eq!(KIntegerPartitions::new(usize::MAX, k).unwrap().count(), count);
    }
    for (n, k) in [(usize::MAX, 1), (usize::MAX, 2), (usize::MAX, 3), (1_000_000_000, 6)] {
        let family = KIntegerPartitions::new(n, k).unwrap();
        Check::new(&family).random_windows(2).window_length(4).run().assert_passed();
    }
}

#[test]
fn the_limits_are_exact() {
    let (most, few) = (IntegerPartitions::MAX_N, KIntegerPartitions::MAX_SPARSE_K);
    assert!(IntegerPartitions::new(most).is_ok());
    assert_eq!(IntegerPartitions::new(most + 1).unwrap_err().kind(), ErrorKind::LimitExceeded);
    let (excess, longest) = (KIntegerPartitions::MAX_EXCESS, KIntegerPartitions::MAX_K);
    for (n, k) in [(usize::MAX, few), (excess + few + 1, few + 1), (longest + excess, longest)] {
        assert!(KIntegerPartitions::new(n, k).is_ok());
    }
    for (n, k) in [(excess + few + 2, few + 1), (longest + 1, longest + 1)] {
        assert_eq!(KIntegerPartitions::new(n, k).unwrap_err().kind(), ErrorKind::LimitExceeded);
    }
    assert_eq!(KIntegerPartitions::new(5, usize::MAX).unwrap().count(), BigUint::ZERO);
}

conformance_test!(bounded, |n in 0..=12, min in 1..=3| BoundedIntegerPartitions::new(n, ..5, min..8)?);
conformance_test!(distinct, |n in 0..=20| BoundedIntegerPartitions::distinct(n, .., ..)?);
