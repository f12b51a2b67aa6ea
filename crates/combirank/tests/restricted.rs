//! The restricted families beside their parents and known counts, and at extreme bounds.

use std::ops::Bound::{Excluded, Included, Unbounded};

use combirank::{ErrorKind, prelude::*, subsets};
use itertools::Itertools;

type Outcome = Result<(), Error>;

const MAX: usize = usize::MAX;

fn factorial(n: usize) -> BigUint {
    (1..=n).product()
}

fn some_ranks(family: &impl RankedFamily) -> [BigUint; 4] {
    [0u8, 29, 61, 97].map(|part| (family.count() - 1u8) * part / 97u8)
}

#[track_caller]
fn assert_same(
    family: impl RankedFamily<Item = Vec<usize>>,
    parent: impl RankedFamily<Item = Vec<usize>>,
) -> Outcome {
    assert_eq!(family.count(), parent.count());
    for rank in some_ranks(&parent) {
        let item = parent.unrank(&rank)?;
        assert_eq!((family.rank(&item)?, family.unrank(&rank)?), (rank, item));
    }
    Ok(())
}

#[test]
fn a_restriction_that_amounts_to_another_family_has_its_ranks() -> Outcome {
    assert_same(BoundedMultisets::new(&[MAX; 90], 80)?, Multisets::new(90, 80)?)?;
    assert_same(BoundedMultisets::new(&[1; 200], 70)?, KSubsets::new(200, 70)?)?;
    assert_same(KMultisetPermutations::new(&[1; 90], 40)?, KPermutations::new(90, 40)?)?;
    assert_same(KMultisetPermutations::new(&[MAX; 9], 45)?, Tuples::new(&[9; 45])?)?;
    let counts = (0..20).collect_vec();
    assert_same(KMultisetPermutations::new(&counts, 190)?, MultisetPermutations::new(&counts)?)?;
    assert_same(BoundedSetPartitions::new(50, ..)?, SetPartitions::new(50)?)?;
    assert_same(BoundedSetPartitions::with_blocks(50, 12, ..)?, KSetPartitions::new(50, 12)?)?;
    assert_same(BoundedIntegerPartitions::new(1_500, .., ..)?, IntegerPartitions::new(1_500)?)?;
    for (n, k) in [(300, 20), (MAX, 3)] {
        assert_same(BoundedIntegerPartitions::new(n, k..=k, ..)?, KIntegerPartitions::new(n, k)?)?;
    }
    let to_flags = |set: &Vec<usize>| subsets::from_elements(200, set);
    let of_one_size = SubsetsBySize::new(200, 70..=70)?;
    assert_same(
        of_one_size.map(|flags| subsets::to_elements(flags), to_flags),
        KSubsets::new(200, 70)?,
    )
}

#[test]
fn counts_agree_with_their_formulas() -> Outcome {
    let teams = factorial(120) / factorial(6).pow(20) / factorial(20);
    assert_eq!(BoundedSetPartitions::new(120, 6..=6)?.count(), teams);
    let (mut fibonacci, mut involutions) =
        ([1u8, 1].map(BigUint::from), [1u8, 1].map(BigUint::from));
    for n in 2..=200u8 {
        fibonacci = [fibonacci[1].clone(), &fibonacci[0] + &fibonacci[1]];
        involutions = [involutions[1].clone(), &involutions[0] * (n - 1) + &involutions[1]];
    }
    assert_eq!(PositiveCompositions::new(200, ..=2)?.count(), fibonacci[1]);
    assert_eq!(BoundedSetPartitions::new(200, ..=2)?.count(), involutions[1]);
    assert_eq!(SubsetsBySize::new(301, ..=150)?.count(), BigUint::from(2u8).pow(300));
    assert_eq!(LabelledTrees::new(300)?.count(), BigUint::from(300u16).pow(298));

    // By Euler, there are as many partitions into odd parts as into distinct ones.
    let mut odd = [vec![1u128], vec![0; 900]].concat();
    (1..900).step_by(2).for_each(|part| (part..=900).for_each(|sum| odd[sum] += odd[sum - part]));
    assert_eq!(BoundedIntegerPartitions::distinct(900, .., ..)?.count_as::<u128>()?, odd[900]);
    Ok(())
}

#[test]
fn partitions_too_large_for_a_table_are_those_of_the_definition() -> Outcome {
    const N: usize = 3_000_000_000;
    let near_a_third = || (N / 3 - 30..=N / 3 + 15).rev();
    let all = near_a_third().combinations_with_replacement(3);
    let all = all.filter(|parts| parts.iter().sum::<usize>() == N).collect_vec();
    let distinct = all.iter().filter(|parts| parts.iter().all_unique()).cloned().collect_vec();
    for (family, list) in [
        (BoundedIntegerPartitions::new(N, ..=3, ..=N / 3 + 15)?, all),
        (BoundedIntegerPartitions::distinct(N, 3..=3, 9..=N / 3 + 15)?, distinct),
    ] {
        combirank_conformance::Check::new(&family).reference(list).run().assert_passed();
    }
    Ok(())
}

#[test]
fn bounds_that_nothing_meets_give_an_empty_family_at_any_size() -> Outcome {
    let reversed = (Included(3), Included(2));
    let empty = [
        reversed,
        (Unbounded, Excluded(0)),
        (Excluded(MAX), Unbounded),
        (Included(5), Excluded(5)),
    ];
    for (n, bounds) in [1, 5, 1 << 30, MAX].into_iter().cartesian_product(empty) {
        let counts = [
            BoundedIntegerPartitions::new(n, .., bounds)?.count(),
            BoundedIntegerPartitions::distinct(n, bounds, ..)?.count(),
            BoundedSetPartitions::new(n, bounds)?.count(),
            BoundedSetPartitions::with_blocks(n, 1, bounds)?.count(),
            PositiveCompositions::new(n, bounds)?.count(),
            SubsetsBySize::new(n, bounds)?.count(),
        ];
        assert_eq!(counts, [BigUint::ZERO; 6], "{n} within {bounds:?}");
    }
    assert_eq!(BoundedSetPartitions::new(MAX, 2..=2)?.iter().next(), None);
    assert_eq!(BoundedIntegerPartitions::distinct(MAX, .., ..=MAX.isqrt())?.iter().next(), None);
    assert_eq!(BoundedMultisets::new(&[MAX - 2, 1], MAX)?.iter().next(), None);
    assert_eq!(KMultisetPermutations::new(&[MAX - 2, 1], MAX)?.iter().next(), None);

    // Nothing has no part that could break a bound.
    assert!(BoundedIntegerPartitions::new(0, .., reversed)?.iter().eq([Vec::new()]));
    assert!(BoundedSetPartitions::new(0, reversed)?.iter().eq([Vec::new()]));
    assert!(PositiveCompositions::new(0, reversed)?.iter().eq([Vec::new()]));
    Ok(())
}

#[test]
fn the_limits_allow_what_their_docs_say() {
    #[track_caller]
    fn assert_between<F>(allowed: usize, refused: usize, new: impl Fn(usize) -> Result<F, Error>) {
        assert!(new(allowed).is_ok());
        assert_eq!(new(refused).err().map(|error| error.kind()), Some(ErrorKind::LimitExceeded));
    }
    assert_between(1_000, 2_000, |kinds| BoundedMultisets::new(&vec![4; kinds], 2 * kinds));
    assert_between(800_000, 2_000_000, |kinds| BoundedMultisets::new(&vec![4; kinds], 12));
    assert_between(1_000, MAX, |k| BoundedMultisets::new(&[MAX; 2], k));
    assert_between(1_500, 3_000, |n| BoundedIntegerPartitions::new(n, n / 3..n, ..));
    assert_between(6_000, MAX, |n| BoundedIntegerPartitions::distinct(n, .., ..));
    assert_between(1_000_000, 2_000_000, |n| BoundedIntegerPartitions::new(n, .., ..=10));
    assert_between(65_000, 70_000, |n| SubsetsBySize::new(n, ..));
    assert_between(200, 1_000, |k| KMultisetPermutations::new(&[MAX; 26], k));
    assert_between(1_000_000, 10_000_000, |kinds| KMultisetPermutations::new(&vec![3; kinds], 20));
    assert_between(600, 6_000, |kinds| KMultisetPermutations::new(&vec![4; kinds], 2 * kinds));
    assert_between(200, MAX, |n| BoundedSetPartitions::with_blocks(n, n / 10, 2..));
    assert_between(1_300, 13_000, |n| BoundedSetPartitions::new(n, ..=4));
    assert_between(10_000, 100_000, |n| BoundedSetPartitions::new(n, 2..=2));
}

#[test]
fn those_of_one_length_take_the_batch_calls() -> Outcome {
    #[track_caller]
    fn assert_rows(family: impl RankedFamily<Item = Vec<usize>>) -> Outcome {
        let expected = family.iter().flatten().map(|entry| entry as u8).collect_vec();
        let ranks = (0..family.count_as::<u64>()?).collect_vec();
        let (mut listed, mut rows) = (vec![0u8; expected.len()], vec![0u8; expected.len()]);
        let mut found = vec![0; ranks.len()];
        family.list_into(0, &mut listed)?;
        family.unrank_many(&ranks, &mut rows)?;
        family.rank_many(&expected, &mut found)?;
        assert_eq!((&listed, &rows, found), (&expected, &expected, ranks));
        Ok(())
    }
    // Each has the entry 255 or less, where a careless bound would be above it.
    let counts = [vec![2; 3], vec![0; 300]].concat();
    assert_rows(BoundedMultisets::new(&counts, 3)?)?;
    assert_rows(KMultisetPermutations::new(&counts, 3)?)?;
    assert_rows(BoundedIntegerPartitions::distinct(258, 3..=3, ..)?)?;
    assert_rows(BoundedSetPartitions::new(7, 2..)?)?;
    assert_rows(PlainChanges::new(5)?)?;
    assert_rows(LabelledTrees::new(5)?)?;
    let mut flags = [9u8; 6];
    SubsetsBySize::new(3, 1..)?.list_into(2, &mut flags)?;
    assert_eq!(flags, [0, 0, 1, 1, 1, 0]);

    let kind = |outcome: Outcome| outcome.unwrap_err().kind();
    let too_wide = [
        LabelledTrees::new(257)?.boxed(),
        BoundedSetPartitions::new(514, 2..=2)?.boxed(),
        BoundedIntegerPartitions::distinct(259, 3..=3, ..)?.boxed(),
    ];
    let uneven = [
        PositiveCompositions::new(5, ..)?.boxed(),
        BoundedIntegerPartitions::new(9, ..4, ..)?.boxed(),
    ];
    for (families, expected) in
        [(&too_wide[..], ErrorKind::LimitExceeded), (&uneven, ErrorKind::InvalidParameter)]
    {
        families.iter().for_each(|it| assert_eq!(kind(it.list_into(0, &mut [0u8; 0])), expected));
    }
    Ok(())
}
