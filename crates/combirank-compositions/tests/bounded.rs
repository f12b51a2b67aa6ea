//! Bounded compositions against brute force, a plain table and the laws.

use combirank_compositions::{BoundedCompositions, Compositions};
use combirank_conformance::{Check, reference};
use combirank_core::{BigUint, ErrorKind, RankedFamily};

#[test]
fn small_families_match_the_sifted_compositions() {
    for (n, k) in (0..=9).flat_map(|n| (0..=5).map(move |k| (n, k))) {
        for (min, max) in (0..=2).flat_map(|min| [0, 1, 2, 3, 5, usize::MAX].map(|max| (min, max)))
        {
            let within = |parts: &Vec<usize>| parts.iter().all(|part| (min..=max).contains(part));
            let (list, others): (Vec<_>, Vec<_>) = reference::compositions(n, k).partition(within);
            let others =
                others.into_iter().step_by(7).chain([vec![min; k + 1], vec![n + 1; k.max(1)]]);
            let family = BoundedCompositions::new(n, k, min..=max).unwrap();
            Check::new(&family).reference(list).non_members(others).run().assert_passed();
        }
    }
}

/// The count, and the rank of `parts`, from a table with a row for each length.
fn plain_ranking(parts: &[usize], min: usize, max: usize) -> (BigUint, BigUint) {
    let n: usize = parts.iter().sum();
    // How many lists of the length in hand have a sum below each index.
    let mut below: Vec<BigUint> = (0..n + 2).map(|sum| (sum > 0).into()).collect();
    let (mut rank, mut sum) = (BigUint::ZERO, 0);
    for part in parts {
        sum += part;
        rank += &below[sum + 1 - min] - &below[sum + 1 - part];
        let mut longer = vec![BigUint::ZERO];
        for sum in 0..=n {
            let lists = &below[(sum + 1).saturating_sub(min)] - &below[sum.saturating_sub(max)];
            longer.push(&longer[sum] + lists);
        }
        below = longer;
    }
    (&below[n + 1] - &below[n], rank)
}

/// A composition whose parts are scattered over `scatter`.
fn scattered(k: usize, scatter: [usize; 2]) -> Vec<usize> {
    (1..=k)
        .map(|i| scatter[0] + i * i * 104_729 % 1_000_003 % (scatter[1] + 1 - scatter[0]))
        .collect()
}

#[test]
fn each_regime_obeys_the_laws() {
    let tables = [(20, 1, 6, [1, 6]), (27, 1, 6, [1, 6]), (45, 1, 6, [2, 6]), (60, 0, 1, [0, 1])];
    let windows =
        [(52, 1, 6, [1, 6]), (70, 1, 6, [3, 6]), (101, 2, 4, [2, 4]), (140, 0, 1, [0, 1])];
    let sieves = [(5, 0, 99_999, [40_000, 99_999]), (14, 3, 5000, [3, 5000])];
    for (k, min, max, scatter) in [&tables[..], &windows, &sieves].concat() {
        let parts = scattered(k, scatter);
        let family = BoundedCompositions::new(parts.iter().sum(), k, min..=max).unwrap();
        let (count, rank) = plain_ranking(&parts, min, max);
        assert_eq!(family.count(), count);
        let check = Check::new(&family).known([(rank, parts)]);
        check.random_windows(3).window_length(6).run().assert_passed();
    }
}

#[test]
fn a_thousand_dice_match_the_plain_table() {
    let faces = [1, 6, 3, 4, 5, 2, 2, 5].repeat(125);
    let family = BoundedCompositions::new(3500, 1000, 1..=6).unwrap();
    let (count, rank) = plain_ranking(&faces, 1, 6);
    assert_eq!((family.count(), family.rank(&faces).unwrap()), (count, rank.clone()));
    assert_eq!(family.unrank(&rank).unwrap(), faces);
}

#[test]
fn many_parts_match_the_plain_table_on_both_sides_of_wide() {
    let parts = scattered(101, [0, 150]);
    for max in [3_231, 3_232] {
        let family = BoundedCompositions::new(parts.iter().sum(), 101, 0..=max).unwrap();
        let (count, rank) = plain_ranking(&parts, 0, max);
        assert_eq!((family.count(), family.rank(&parts).unwrap()), (count, rank.clone()));
        assert_eq!(family.unrank(&rank).unwrap(), parts);
    }
}

#[test]
fn huge_sums_cost_nothing() {
    let (billion, most) = (1_000_000_000, usize::MAX);
    let one_bound = BoundedCompositions::new(billion, 6, 1..=most).unwrap();
    assert_eq!(one_bound.count(), Compositions::new(billion - 6, 6).unwrap().count());
    let near_the_top = BoundedCompositions::new(3 * billion - 2, 3, 0..=billion).unwrap();
    assert_eq!(near_the_top.count(), 6u8.into());
    // A hexagon of side m + 1 has 3m(m + 1) + 1 points.
    let m = billion / 2;
    let hexagon = BoundedCompositions::new(3 * m, 3, 0..=2 * m).unwrap();
    assert_eq!(hexagon.count(), BigUint::from(m) * (m + 1) * 3u8 + 1u8);
    let extremes =
        [(most, 1, 0, most), (most, 2, 1, most), (most, 3, 0, most / 2), (most, 5, 7, most / 3)];
    let extremes =
        extremes.map(|(n, k, min, max)| BoundedCompositions::new(n, k, min..=max).unwrap());
    for family in [one_bound, near_the_top, hexagon].iter().chain(&extremes) {
        Check::new(family).random_windows(3).window_length(6).run().assert_passed();
    }
}

#[test]
fn impossible_sizes_are_empty_and_too_large_ones_refused() {
    let most = usize::MAX;
    for (n, k, min, max) in
        [(5, most, 1, 9), (most, most, 2, most), (most, most, 0, 0), (9, 2, 5, 4)]
    {
        assert_eq!(BoundedCompositions::new(n, k, min..=max).unwrap().count(), BigUint::ZERO);
    }
    let few = BoundedCompositions::MAX_SPARSE_K;
    assert!(BoundedCompositions::new(most / 2, few, 0..=most / 50).is_ok());
    assert!(BoundedCompositions::new(210_000, 60_000, 1..=6).is_ok());
    for (n, k, max) in
        [(most / 2, few + 1, most / 50), (155_000, 62_000, 5), (1, most, 1), (most, 3, most)]
    {
        let error = BoundedCompositions::new(n, k, 0..=max).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::LimitExceeded);
    }
}

#[test]
fn a_refusal_names_the_bound_that_is_broken() {
    let dice = BoundedCompositions::new(8, 2, 2..=5).unwrap();
    let refusal = |parts: [usize; 2]| dice.rank(&parts.to_vec()).unwrap_err().to_string();
    assert!(refusal([1, 7]).contains("below the minimum"));
    assert!(refusal([6, 2]).contains("above the maximum"));
}

#[test]
fn the_work_may_come_to_its_limit() {
    // 2^14 parts, 2^8 values, and 15 · 1024 bits with 1024 for overhead.
    assert_eq!(BoundedCompositions::MAX_WORK, 1 << 36);
    BoundedCompositions::new(1024, 1 << 14, 0..=255).unwrap();
    let error = BoundedCompositions::new(1024, 1 << 14, 0..=256).unwrap_err();
    assert!(error.to_string().contains("16384 parts of 257 values"), "{error}");
}
