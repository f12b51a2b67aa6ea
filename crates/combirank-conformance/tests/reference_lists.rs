//! Each reference list against its definition, by brute force, or against known counts.

use combirank_conformance::reference::*;
use itertools::{Itertools, assert_equal, iproduct};

/// Every word of `length` letters below `letters`, in lex order, by counting in that base.
fn all_words(letters: usize, length: usize) -> impl Iterator<Item = Vec<usize>> {
    let weights = move || (0..length as u32).rev().map(move |place| letters.pow(place));
    (0..letters.pow(length as u32)).map(move |n| weights().map(|w| n / w % letters).collect())
}

fn reversed(word: Vec<usize>) -> Vec<usize> {
    word.into_iter().rev().collect()
}

fn sum(word: &[usize]) -> usize {
    word.iter().sum()
}

fn sizes() -> impl Iterator<Item = (usize, usize)> {
    iproduct!(0..=5, 0..=6)
}

#[test]
fn arrangements() {
    for (n, k) in sizes() {
        assert_equal(k_permutations(n, k), all_words(n, k).filter(|w| w.iter().all_unique()));
        assert_equal(tuples(&vec![n; k]), all_words(n, k));
    }
    for n in 0..=6 {
        assert_equal(permutations(n).sorted(), lex_permutations(n));
    }
    for counts in all_words(3, 3).chain([vec![]]) {
        let letters = counts.iter().enumerate().flat_map(|(symbol, &count)| vec![symbol; count]);
        let orders = letters.permutations(sum(&counts)).sorted().dedup();
        assert_equal(multiset_permutations(&counts), orders);
    }
    assert_equal((0..=7).map(|n| derangements(n).count()), [1, 0, 1, 2, 9, 44, 265, 1854]);
    assert_equal(derangements(3), [[1, 2, 0], [2, 0, 1]]);
    assert_equal(tuples(&[2, 1, 2]), [[0, 0, 0], [0, 0, 1], [1, 0, 0], [1, 0, 1]]);
}

#[test]
fn selections() {
    fn revolving_door(n: usize, k: usize) -> Vec<Vec<usize>> {
        if n == 0 || k == 0 {
            return vec![vec![]; usize::from(k == 0)];
        }
        let with_last = revolving_door(n - 1, k - 1).into_iter().rev().update(|s| s.push(n - 1));
        revolving_door(n - 1, k).into_iter().chain(with_last).collect()
    }
    for (n, k) in sizes() {
        let increasing = |word: &Vec<usize>| word.is_sorted_by(|a, b| a < b);
        assert_equal(k_subsets(n, k), all_words(n, k).filter(increasing));
        assert_equal(colex_k_subsets(n, k), all_words(n, k).map(reversed).filter(increasing));
        assert_equal(multisets(n, k), all_words(n, k).filter(|word| word.is_sorted()));
        assert_equal(revolving_door_k_subsets(n + 3, k), revolving_door(n + 3, k));
    }
    for n in 0..=8 {
        let flags = |mask: u32| (0..n).map(|bit| mask >> bit & 1 == 1).collect_vec();
        assert_equal(binary_subsets(n), (0..1 << n).map(flags));
        assert_equal(subsets(n), (0..1 << n).map(|rank| flags(rank ^ rank >> 1)));
    }
}

#[test]
fn sums() {
    for (n, k) in sizes() {
        let all = all_words(n + 1, k).filter(|parts| sum(parts) == n).map(reversed).collect_vec();
        assert_equal(compositions(n, k), all.clone());
        for (min, max) in iproduct!(0..=3, [0, 1, 2, 3, usize::MAX]) {
            let within = |parts: &Vec<usize>| parts.iter().all(|part| (min..=max).contains(part));
            let expected = all.clone().into_iter().filter(within);
            assert_equal(bounded_compositions(n, k, min..=max), expected);
        }
        let is_partition = |parts: &Vec<usize>| parts.iter().chain(&[1]).rev().is_sorted();
        assert_equal(
            k_integer_partitions(n, k),
            all.into_iter().filter(is_partition).sorted().rev(),
        );
    }
    assert_equal(
        (0..=9).map(|n| integer_partitions(n).count()),
        [1, 1, 2, 3, 5, 7, 11, 15, 22, 30],
    );
    assert!(integer_partitions(12).is_sorted_by(|a, b| a > b));
}

#[test]
fn blocks_and_brackets() {
    let in_order_of_appearance = |word: &[usize], k| word.iter().copied().unique().eq(0..k);
    for (n, k) in sizes() {
        let expected = all_words(k, n).filter(|word| in_order_of_appearance(word, k));
        assert_equal(k_set_partitions(n, k), expected);
    }
    assert_equal((0..=7).map(|n| set_partitions(n).count()), [1, 1, 2, 5, 15, 52, 203, 877]);
    assert!(set_partitions(7).is_sorted_by(|a, b| a < b));
    for n in 0..=6 {
        let balanced = all_words(2, 2 * n).filter(|closes| {
            sum(closes) == n && (0..2 * n).all(|length| 2 * sum(&closes[..length]) <= length)
        });
        assert_equal(dyck_words(n), balanced.map(|w| w.iter().map(|&c| c == 0).collect_vec()));
    }
}
