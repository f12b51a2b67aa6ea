//! Multiset permutations against brute force, a plain ranking and the laws.

use combirank_conformance::{Check, check_sizes, reference};
use combirank_core::{BigUint, ErrorKind, RankedFamily};
use combirank_multiset_permutations::MultisetPermutations;

#[test]
fn small_families_match_brute_force() {
    check_sizes([0..=2, 0..=3, 0..=1, 0..=2], |counts| {
        let family = MultisetPermutations::new(&counts)?;
        let n = family.n();
        let one_symbol = (0..=4).filter(|&symbol| counts.get(symbol) != Some(&n) && n > 0);
        let others = one_symbol.map(|symbol| vec![symbol; n]).chain([vec![0; n + 1]]);
        let list = reference::multiset_permutations(&counts);
        Ok(Check::new(&family).reference(list).non_members(others).run())
    })
    .assert_passed();
}

/// A word and its rank, by one exact division for each letter.
fn ranked_word(counts: &[usize]) -> (BigUint, Vec<usize>) {
    let mut word: Vec<usize> = (0..counts.len()).flat_map(|at| vec![at; counts[at]]).collect();
    (1..word.len()).for_each(|end| word.swap(end, end * end * 7919 % 1009 % (end + 1)));
    let (mut seen, mut rank, mut words) =
        (vec![0; counts.len()], BigUint::ZERO, BigUint::from(1u8));
    for (length, &letter) in (1usize..).zip(word.iter().rev()) {
        seen[letter] += 1;
        rank += &words * seen[..letter].iter().sum::<usize>() / seen[letter];
        words = words * length / seen[letter];
    }
    (rank, word)
}

#[test]
fn each_regime_obeys_the_laws() {
    let around_one_word: [&[usize]; 5] = [&[30, 30], &[31, 31], &[33, 34], &[1; 19], &[1; 20]];
    let around_two_words: [&[usize]; 5] = [&[61, 61], &[62, 63], &[1; 32], &[1; 33], &[1; 35]];
    let long_runs: [&[usize]; 6] =
        [&[9, 2], &[10, 2], &[1, 0, 30, 1], &[1, 1, 1, 33], &[200], &[2, 300, 3, 1]];
    let others: [&[usize]; 4] = [&[], &[1; 7], &[40, 0, 30, 20, 1], &[3; 20]];
    for counts in [&around_one_word[..], &around_two_words, &long_runs, &others].concat() {
        let family = MultisetPermutations::new(counts).unwrap();
        Check::new(&family).known([ranked_word(counts)]).random_windows(4).run().assert_passed();
    }
}

#[test]
fn long_words_match_the_plain_ranking() {
    for counts in [&[1000, 1000][..], &[2; 1500], &[20_000, 3, 15_000]] {
        let (family, (rank, word)) =
            (MultisetPermutations::new(counts).unwrap(), ranked_word(counts));
        assert_eq!(family.rank(&word).unwrap(), rank);
        assert_eq!(family.unrank(&rank).unwrap(), word);
    }
}

#[test]
fn the_limit_is_exact() {
    let most = MultisetPermutations::MAX_RANK_BITS;
    for counts in [&[most][..], &[most - 1, 0, 1], &[most / 2 - 2, 1, 1]] {
        assert_eq!(MultisetPermutations::new(counts).unwrap().counts(), counts);
    }
    for counts in [&[most + 1][..], &[most / 2 - 1, 1, 1], &[usize::MAX, usize::MAX, 2]] {
        let error = MultisetPermutations::new(counts).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::LimitExceeded);
    }
}
