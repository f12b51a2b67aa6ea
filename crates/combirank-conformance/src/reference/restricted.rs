//! The restricted lists: what a filter leaves of a longer list, or else from the definition.

use super::{integer_partitions, multisets, set_partitions, tuples, words::words};
use itertools::Itertools;
use std::ops::RangeInclusive;

fn within_counts(counts: &[usize]) -> impl Fn(&Vec<usize>) -> bool + use<> {
    let counts = counts.to_vec();
    move |item| item.iter().all(|&one| item.iter().filter(|&&it| it == one).count() <= counts[one])
}

/// The multisets of `k` with at most `counts[e]` copies of each element `e`, in lex order, by
/// sifting all of them.
pub fn bounded_multisets(
    counts: &[usize],
    k: usize,
) -> impl Iterator<Item = Vec<usize>> + Send + use<> {
    multisets(counts.len(), k).filter(within_counts(counts))
}

/// The words of `k` with at most `counts[s]` copies of each symbol `s`, in lex order, by sifting all
/// of them.
pub fn k_multiset_permutations(
    counts: &[usize],
    k: usize,
) -> impl Iterator<Item = Vec<usize>> + Send + use<> {
    tuples(&vec![counts.len(); k]).filter(within_counts(counts))
}

/// The partitions of the number `n` with a number of parts in `lengths` and each part in `bounds`,
/// in reverse lex order, by sifting all of them. Sift again for distinct parts.
pub fn bounded_integer_partitions(
    n: usize,
    lengths: RangeInclusive<usize>,
    bounds: RangeInclusive<usize>,
) -> impl Iterator<Item = Vec<usize>> + Send {
    integer_partitions(n).filter(move |parts| {
        lengths.contains(&parts.len()) && parts.iter().all(|part| bounds.contains(part))
    })
}

/// The partitions of `0..n` into blocks of these `sizes`, in lex order, by sifting all of them. Sift
/// again for a number of blocks.
pub fn bounded_set_partitions(
    n: usize,
    sizes: RangeInclusive<usize>,
) -> impl Iterator<Item = Vec<usize>> + Send {
    set_partitions(n)
        .filter(move |blocks| blocks.iter().counts().values().all(|size| sizes.contains(size)))
}

/// The compositions of `n` into positive parts within `bounds`, in lex order, by depth-first search.
pub fn positive_compositions(
    n: usize,
    bounds: RangeInclusive<usize>,
) -> impl Iterator<Item = Vec<usize>> + Send {
    words(move |parts: &[usize]| {
        let rest = n - parts.iter().sum::<usize>();
        (rest > 0).then(|| (1..=rest).filter(|part| bounds.contains(part)).collect())
    })
}

/// The subsets of `0..n` with these `sizes`, by size and then in lex order, from itertools.
pub fn subsets_by_size(
    n: usize,
    sizes: RangeInclusive<usize>,
) -> impl Iterator<Item = Vec<bool>> + Send {
    let subsets = (0..n).powerset().filter(move |subset| sizes.contains(&subset.len()));
    subsets.map(move |subset| (0..n).map(|element| subset.contains(&element)).collect())
}

/// The permutations of `0..n` by plain changes: each new element goes through the list so far, from
/// the back of one permutation to its front, and from the front of the next to its back.
pub fn plain_changes(n: usize) -> impl Iterator<Item = Vec<usize>> + Send {
    let with_element = |list: Vec<Vec<usize>>, element| {
        let sweeps = list.iter().enumerate().cartesian_product(0..=element);
        let insert = |((index, smaller), step): ((usize, &Vec<usize>), usize)| {
            let (front, back) =
                smaller.split_at(if index % 2 == 0 { element - step } else { step });
            [front, &[element], back].concat()
        };
        sweeps.map(insert).collect()
    };
    (0..n).fold(vec![Vec::new()], with_element).into_iter()
}

/// The trees on `0..n` as the parents of all but the last vertex, by sifting all such lists and
/// sorting them by Prüfer code.
pub fn labelled_trees(n: usize) -> impl Iterator<Item = Vec<usize>> + Send {
    // A list with a cycle runs out of leaves.
    let code = move |parents: &[usize]| -> Option<Vec<usize>> {
        let mut left = (0..n.checked_sub(1)?).collect_vec();
        let remove_least_leaf = |_| {
            let leaf = left.iter().position(|&one| left.iter().all(|&it| parents[it] != one))?;
            Some(parents[left.remove(leaf)])
        };
        (1..n).map(remove_least_leaf).collect()
    };
    let coded = tuples(&vec![n; n.saturating_sub(1)]).filter_map(|it| Some((code(&it)?, it)));
    coded.sorted().map(|(_, parents)| parents)
}
