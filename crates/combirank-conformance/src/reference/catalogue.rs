//! The lists beyond the paper's five: from itertools where it has them, else from the definition.

use super::{set_partitions, words::words};
use itertools::Itertools;
use std::ops::RangeInclusive;

/// The permutations of `0..n` in lex order, from itertools.
pub fn lex_permutations(n: usize) -> impl Iterator<Item = Vec<usize>> + Send {
    k_permutations(n, n)
}

/// The sequences of `k` distinct elements of `0..n` in lex order, from itertools.
pub fn k_permutations(n: usize, k: usize) -> impl Iterator<Item = Vec<usize>> + Send {
    (0..n).permutations(k)
}

/// The words with `counts[s]` copies of each symbol `s`, in lex order, by depth-first search.
pub fn multiset_permutations(counts: &[usize]) -> impl Iterator<Item = Vec<usize>> + Send + use<> {
    let counts = counts.to_vec();
    words(move |word: &[usize]| {
        let mut unused = counts.clone();
        word.iter().for_each(|&symbol| unused[symbol] -= 1);
        let symbols = unused.iter().positions(|&copies| copies > 0).collect_vec();
        (!symbols.is_empty()).then_some(symbols)
    })
}

/// The permutations of `0..n` without a fixed point, in lex order, by sifting all of them.
pub fn derangements(n: usize) -> impl Iterator<Item = Vec<usize>> + Send {
    lex_permutations(n).filter(move |permutation| (0..n).all(|place| permutation[place] != place))
}

/// The `k`-subsets of `0..n` in colex order, by sorting the whole list.
pub fn colex_k_subsets(n: usize, k: usize) -> impl Iterator<Item = Vec<usize>> + Send {
    (0..n).combinations(k).sorted_by(|a, b| a.iter().rev().cmp(b.iter().rev()))
}

/// The `k`-subsets of `0..n` in revolving-door order: L(n, k) is L(n-1, k), then L(n-1, k-1)
/// reversed with n-1 added. Sorts the whole list.
pub fn revolving_door_k_subsets(n: usize, k: usize) -> impl Iterator<Item = Vec<usize>> + Send {
    // Unfolded, the definition sorts by the largest element upwards, then by the next one
    // downwards, and so on in turn.
    (0..n).combinations(k).sorted_by_cached_key(|subset| {
        let from_the_top = subset.iter().rev().zip([true, false].into_iter().cycle());
        from_the_top.map(|(&element, up)| if up { element } else { n - element }).collect_vec()
    })
}

/// The non-decreasing sequences of `k` elements of `0..n` in lex order, from itertools.
pub fn multisets(n: usize, k: usize) -> impl Iterator<Item = Vec<usize>> + Send {
    (0..n).combinations_with_replacement(k)
}

/// The subsets of `0..n` in which flag `i` is bit `i` of the rank, from itertools.
pub fn binary_subsets(n: usize) -> impl Iterator<Item = Vec<bool>> + Send {
    tuples(&vec![2; n]).map(|bits| bits.into_iter().rev().map(|bit| bit == 1).collect())
}

/// The compositions of `n` into `k` parts within `bounds`, in colex order, by depth-first search.
pub fn bounded_compositions(
    n: usize,
    k: usize,
    bounds: RangeInclusive<usize>,
) -> impl Iterator<Item = Vec<usize>> + Send {
    let (min, max) = bounds.into_inner();
    let last_part_first = words(move |parts: &[usize]| {
        let rest = n - parts.iter().sum::<usize>();
        let Some(later) = (k - parts.len()).checked_sub(1) else {
            return (rest > 0).then(Vec::new);
        };
        let reachable = min.saturating_mul(later)..=max.saturating_mul(later);
        Some((min..=max.min(rest)).filter(|part| reachable.contains(&(rest - part))).collect())
    });
    last_part_first.update(|parts| parts.reverse())
}

/// The partitions of `0..n` into exactly `k` blocks, in lex order, by sifting all of them.
pub fn k_set_partitions(n: usize, k: usize) -> impl Iterator<Item = Vec<usize>> + Send {
    set_partitions(n).filter(move |blocks| blocks.iter().max().map_or(0, |last| last + 1) == k)
}

/// The partitions of the number `n` in reverse lex order (4, 31, 22, 211, 1111), by depth-first
/// search.
pub fn integer_partitions(n: usize) -> impl Iterator<Item = Vec<usize>> + Send {
    words(move |parts: &[usize]| {
        let rest = n - parts.iter().sum::<usize>();
        let largest = parts.last().map_or(rest, |&last| last.min(rest));
        (rest > 0).then(|| (1..=largest).rev().collect())
    })
}

/// The partitions of the number `n` into exactly `k` parts, in reverse lex order, by sifting all of
/// them.
pub fn k_integer_partitions(n: usize, k: usize) -> impl Iterator<Item = Vec<usize>> + Send {
    integer_partitions(n).filter(move |parts| parts.len() == k)
}

/// The tuples with one digit below each of `radices`, in lex order, from itertools.
pub fn tuples(radices: &[usize]) -> impl Iterator<Item = Vec<usize>> + Send + use<> {
    radices.iter().map(|&radix| 0..radix).multi_cartesian_product()
}

/// The balanced words of `n` pairs, where `true` opens and comes first (1100, 1010), by depth-first
/// search.
pub fn dyck_words(n: usize) -> impl Iterator<Item = Vec<bool>> + Send {
    words(move |word: &[bool]| {
        let opened = word.iter().filter(|&&opens| opens).count();
        let closed = word.len() - opened;
        let allowed = |&opens: &bool| if opens { opened < n } else { closed < opened };
        (closed < n).then(|| [true, false].into_iter().filter(allowed).collect())
    })
}
