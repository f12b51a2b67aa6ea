//! The definitions of the objects, written plainly and apart from the plugins.

use std::{iter, ops::RangeInclusive};

use itertools::Itertools;

pub(crate) fn is_arrangement(item: &[usize], n: usize, k: usize) -> bool {
    item.len() == k && item.iter().all(|&element| element < n) && item.iter().all_unique()
}

pub(crate) fn is_derangement(item: &[usize], n: usize) -> bool {
    is_arrangement(item, n, n) && item.iter().enumerate().all(|(place, &element)| place != element)
}

pub(crate) fn has_counts(item: &[usize], counts: &[usize]) -> bool {
    let occurrences = |symbol| item.iter().filter(|&&other| other == symbol).count();
    item.iter().all(|&symbol| symbol < counts.len())
        && (0..counts.len()).all(|symbol| occurrences(symbol) == counts[symbol])
}

pub(crate) fn is_k_subset(item: &[usize], n: usize, k: usize) -> bool {
    is_arrangement(item, n, k) && item.is_sorted()
}

pub(crate) fn is_multiset(item: &[usize], n: usize, k: usize) -> bool {
    item.len() == k && item.iter().all(|&element| element < n) && item.is_sorted()
}

pub(crate) fn sums_to(item: &[usize], n: usize) -> bool {
    item.iter().try_fold(n, |left, &part| left.checked_sub(part)) == Some(0)
}

pub(crate) fn is_composition(item: &[usize], n: usize, k: usize) -> bool {
    item.len() == k && sums_to(item, n)
}

/// The number of blocks, if they are numbered in order of first appearance.
pub(crate) fn blocks(item: &[usize]) -> Option<usize> {
    let firsts = item.iter().copied().unique().collect_vec();
    firsts.iter().copied().eq(0..firsts.len()).then_some(firsts.len())
}

pub(crate) fn is_integer_partition(item: &[usize], n: usize) -> bool {
    sums_to(item, n) && !item.contains(&0) && item.iter().rev().is_sorted()
}

pub(crate) fn is_tuple(item: &[usize], radices: &[usize]) -> bool {
    item.len() == radices.len() && item.iter().zip(radices).all(|(digit, radix)| digit < radix)
}

pub(crate) fn is_dyck_word(item: &[bool], n: usize) -> bool {
    let depth = item.iter().try_fold(0usize, |depth, &opens| match opens {
        true => Some(depth + 1),
        false => depth.checked_sub(1),
    });
    depth == Some(0) && item.len() / 2 == n
}

/// Whether `item` is k symbols out of so many of each.
pub(crate) fn is_drawn(item: &[usize], counts: &[usize], k: usize) -> bool {
    let is_in_stock = |(&symbol, taken)| counts.get(symbol).is_some_and(|&count| taken <= count);
    item.len() == k && item.iter().counts().into_iter().all(is_in_stock)
}

pub(crate) fn is_bounded_partition(
    item: &[usize],
    n: usize,
    lengths: &RangeInclusive<usize>,
    bounds: &RangeInclusive<usize>,
) -> bool {
    is_integer_partition(item, n)
        && lengths.contains(&item.len())
        && item.iter().all(|part| bounds.contains(part))
}

pub(crate) fn has_blocks(item: &[usize], n: usize, sizes: &RangeInclusive<usize>) -> bool {
    item.len() == n
        && blocks(item).is_some()
        && item.iter().counts().values().all(|size| sizes.contains(size))
}

pub(crate) fn is_tree(parents: &[usize], n: usize) -> bool {
    let path = |from| iter::successors(Some(from), |&vertex| parents.get(vertex).copied());
    parents.len() + 1 == n && (0..n).all(|vertex| path(vertex).take(n).contains(&(n - 1)))
}
