//! Derangements against a sifted list, known values and the laws.

use combirank_conformance::{Check, check_sizes, conformance_test, reference};
use combirank_core::{BigUint, ErrorKind, RankedFamily};
use combirank_derangements::Derangements;

#[test]
fn small_families_match_the_sifted_permutations() {
    check_sizes([0..=8], |[n]| {
        let fixing = |item: &Vec<usize>| (0..n).any(|position| item[position] == position);
        let others = reference::lex_permutations(n).filter(fixing).step_by(1 + n * n);
        let others = others.chain([vec![0; n + 1], vec![n; n.max(1)], vec![1; n.max(1)]]);
        let family = Derangements::new(n)?;
        Ok(Check::new(&family).reference(reference::derangements(n)).non_members(others).run())
    })
    .assert_passed();
}

conformance_test!(around_one_word, |n in 20..=21| Derangements::new(n)?);
conformance_test!(around_two_words, |n in 34..=35| Derangements::new(n)?);
conformance_test!(big_ranks, Derangements::new(90)?);

/// By symmetry, each first element leads the same number of derangements.
#[test]
fn each_first_element_has_an_equal_share() {
    for n in [20, 21, 34, 35, 500] {
        let count = (1..=n).fold(BigUint::from(1u8), |count, size| match size % 2 {
            0 => count * size + 1u8,
            _ => count * size - 1u8,
        });
        let family = Derangements::new(n).unwrap();
        assert_eq!(family.count(), count);
        for first in [2, n / 2, n - 1] {
            let rank = &count / (n - 1) * (first - 1);
            let mut item = family.unrank(&rank).unwrap();
            assert_eq!((item[0], family.rank(&item).unwrap()), (first, rank.clone()));
            assert!(family.prev(&mut item).unwrap());
            assert_eq!((item[0], family.rank(&item).unwrap()), (first - 1, rank - 1u8));
        }
    }
}

#[test]
fn the_limit_is_exact() {
    assert_eq!(Derangements::new(Derangements::MAX_N).unwrap().n(), Derangements::MAX_N);
    for n in [Derangements::MAX_N + 1, usize::MAX] {
        assert_eq!(Derangements::new(n).unwrap_err().kind(), ErrorKind::LimitExceeded);
    }
}
