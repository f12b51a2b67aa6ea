//! The five Next algorithms of Nijenhuis and Wilf, *Combinatorial Algorithms for Computers and
//! Calculators*. Each steps a valid item in place, or leaves the last one alone and says `false`.

use itertools::Itertools;
use std::iter;

/// The permutations of `0..n` in NEXPER order: 012, 102, 201, 021, 120, 210. O(n²) an item at
/// worst.
pub fn permutations(n: usize) -> impl Iterator<Item = Vec<usize>> + Send {
    // Each step is one swap, so even and odd permutations alternate.
    let mut even = false;
    walk(Some((0..n).collect()), move |permutation| {
        even = !even;
        nexper(permutation, even)
    })
}

/// The compositions of `n` into `k` parts from 0, in NEXCOM (colex) order: 200, 110, 020, 101, 011,
/// 002. O(k) an item.
pub fn compositions(n: usize, k: usize) -> impl Iterator<Item = Vec<usize>> + Send {
    let first = || iter::once(n).chain(iter::repeat(0)).take(k).collect();
    walk((k > 0 || n == 0).then(first), nexcom)
}

/// The partitions of `0..n`, as each element's block number, in NEXEQU (lex) order: 000, 001, 010,
/// 011, 012. O(n) an item.
pub fn set_partitions(n: usize) -> impl Iterator<Item = Vec<usize>> + Send {
    walk(Some(vec![0; n]), nexequ)
}

/// The `k`-subsets of `0..n` in NEXKSB (lex) order: 01, 02, 03, 12, 13, 23. O(k) an item.
pub fn k_subsets(n: usize, k: usize) -> impl Iterator<Item = Vec<usize>> + Send {
    walk((k <= n).then(|| (0..k).collect()), move |subset| nexksb(subset, n))
}

/// The subsets of `0..n`, as flags, in NEXSUB (Gray) order: 000, 100, 110, 010, 011, 111, 101, 001.
/// O(n) an item.
pub fn subsets(n: usize) -> impl Iterator<Item = Vec<bool>> + Send {
    walk(Some(vec![false; n]), nexsub)
}

fn walk<T: Clone>(
    first: Option<Vec<T>>,
    mut step: impl FnMut(&mut [T]) -> bool,
) -> impl Iterator<Item = Vec<T>> {
    iter::successors(first, move |item| {
        let mut item = item.clone();
        step(&mut item).then_some(item)
    })
}

/// How many entries before `place` are larger than the one there.
pub(super) fn offset(permutation: &[usize], place: usize) -> usize {
    permutation[..place].iter().filter(|&&entry| entry > permutation[place]).count()
}

pub(super) fn nexper(permutation: &mut [usize], even: bool) -> bool {
    if even && permutation.len() >= 2 {
        permutation.swap(0, 1);
        return true;
    }
    // The first offset that can move does so, by a swap with the nearest value before it: upwards
    // if the offsets so far have an odd sum, else downwards.
    let mut offsets = 0;
    for place in 1..permutation.len() {
        offsets += offset(permutation, place);
        let value = |&other: &usize| permutation[other];
        let partner = if offsets % 2 == 1 {
            (0..place).filter(|other| value(other) < value(&place)).max_by_key(value)
        } else {
            (0..place).filter(|other| value(other) > value(&place)).min_by_key(value)
        };
        if let Some(partner) = partner {
            permutation.swap(partner, place);
            return true;
        }
    }
    false
}

pub(super) fn nexcom(parts: &mut [usize]) -> bool {
    match parts.iter().position(|&part| part > 0) {
        Some(first) if first + 1 < parts.len() => {
            parts[0] = std::mem::take(&mut parts[first]) - 1;
            parts[first + 1] += 1;
            true
        }
        _ => false,
    }
}

pub(super) fn nexequ(blocks: &mut [usize]) -> bool {
    // The last element that does not open its block moves on by one block.
    let joins_a_block = blocks.iter().scan(0, |opened, &block| {
        let joins = block < *opened;
        *opened += usize::from(!joins);
        Some(joins)
    });
    let Some(mover) = joins_a_block.positions(|joins| joins).last() else { return false };
    blocks[mover] += 1;
    blocks[mover + 1..].fill(0);
    true
}

pub(super) fn nexksb(subset: &mut [usize], n: usize) -> bool {
    let k = subset.len();
    let Some(mover) = (0..k).rfind(|&place| subset[place] < n - k + place) else { return false };
    subset[mover] += 1;
    for place in mover + 1..k {
        subset[place] = subset[place - 1] + 1;
    }
    true
}

pub(super) fn nexsub(flags: &mut [bool]) -> bool {
    let members = flags.iter().positions(|&flag| flag).collect_vec();
    let place = if members.len() % 2 == 0 { 0 } else { members[0] + 1 };
    flags.get_mut(place).map(|flag| *flag = !*flag).is_some()
}
