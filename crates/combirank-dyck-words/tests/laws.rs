//! Dyck words against brute force, known values and the laws.

use combirank_conformance::{Check, check_sizes, conformance_test};
use combirank_core::{BigUint, ErrorKind, RankedFamily};
use combirank_dyck_words::DyckWords;

#[test]
fn small_families_match_brute_force() {
    check_sizes([0..=8], |[n]| {
        let words = (0..1u32 << (2 * n)).rev();
        let words = words.map(|mask| (0..2 * n).rev().map(|bit| mask >> bit & 1 == 1).collect());
        let (list, others): (Vec<Vec<bool>>, _) = words.partition(|word: &Vec<bool>| {
            let opens = |length: usize| word[..length].iter().filter(|&&opens| opens).count();
            opens(2 * n) == n && (0..2 * n).all(|length| 2 * opens(length) >= length)
        });
        let others = others.into_iter().step_by(1 + n * n).chain([vec![true; 2 * n + 1]]);
        Ok(Check::new(&DyckWords::new(n)?).reference(list).non_members(others).run())
    })
    .assert_passed();
}

conformance_test!(around_one_word, |n in 36..=37| DyckWords::new(n)?);
conformance_test!(around_two_words, |n in 69..=70| DyckWords::new(n)?);
conformance_test!(big_ranks, DyckWords::new(400)?);

/// The words that start with `()` come last, and there are Catalan(n − 1) of them.
#[test]
fn ranks_follow_the_catalan_numbers() {
    let catalan = |n: usize| (0..n).fold(BigUint::from(1u8), |c, i| c * (4 * i + 2) / (i + 2));
    for n in [36, 37, 69, 70, 10_000] {
        let family = DyckWords::new(n).unwrap();
        let word = [vec![true, false], vec![true; n - 1], vec![false; n - 1]].concat();
        let rank = catalan(n) - catalan(n - 1);
        assert_eq!(family.count(), catalan(n));
        assert_eq!(family.rank(&word).unwrap(), rank);
        assert_eq!(family.unrank(&rank).unwrap(), word);
        let rank = catalan(n) / 7u8;
        assert_eq!(family.rank(&family.unrank(&rank).unwrap()).unwrap(), rank);
    }
}

#[test]
fn the_limit_is_exact() {
    assert_eq!(DyckWords::new(DyckWords::MAX_N).unwrap().n(), DyckWords::MAX_N);
    for n in [DyckWords::MAX_N + 1, usize::MAX] {
        assert_eq!(DyckWords::new(n).unwrap_err().kind(), ErrorKind::LimitExceeded);
    }
}
