//! The Serial Permutation Method and its inverse.

use super::method::{Checked, Method};
use crate::reference::next::{nexper, offset};
use combirank_core::{BigUint, RankedFamily};
use itertools::Itertools;
use num_integer::Integer;

/// The permutations of `0..n` in NEXPER order. A rank or an unrank costs O(n²) word operations and
/// n big ones.
pub fn permutations(n: usize) -> impl RankedFamily<Item = Vec<usize>> + Clone + Send + Sync {
    Checked::new(Permutations { n })
}

#[derive(Clone)]
struct Permutations {
    n: usize,
}

impl Method for Permutations {
    type Entry = usize;

    fn count(&self) -> BigUint {
        (1..=self.n).product()
    }

    fn is_member(&self, item: &[usize]) -> bool {
        item.iter().copied().sorted_unstable().eq(0..self.n)
    }

    fn serial(&self, rank: BigUint) -> Vec<usize> {
        from_offsets(&offsets_at(rank, self.n))
    }

    fn unserial(&self, permutation: &[usize]) -> BigUint {
        // Horner's rule gives the offset at `place` the weight place!.
        let mut rank = BigUint::ZERO;
        let mut direct = true;
        for place in (1..self.n).rev() {
            let offset = offset(permutation, place);
            rank = rank * (place + 1) + if direct { offset } else { place - offset };
            direct ^= offset.is_odd();
        }
        rank
    }

    fn step(&self, permutation: &mut [usize]) -> bool {
        let inversions: usize = (1..self.n).map(|place| offset(permutation, place)).sum();
        nexper(permutation, inversions.is_even())
    }
}

/// The Serial Offset Algorithm, with a leading 0 for the first place. Dividing by 1, 2, 3, ... in
/// turn leaves rank / (place + 1)!, whose parity tells a direct column from an inverted one.
fn offsets_at(mut rank: BigUint, n: usize) -> Vec<usize> {
    let offset_at = |place: usize| {
        let digit;
        (rank, digit) = rank.div_rem(&BigUint::from(place + 1));
        let digit = usize::try_from(digit).expect("a remainder is less than its divisor");
        if rank.is_even() { digit } else { place - digit }
    };
    (0..n).map(offset_at).collect()
}

/// The Permutation Algorithm by Offset.
fn from_offsets(offsets: &[usize]) -> Vec<usize> {
    let mut places_by_value = Vec::with_capacity(offsets.len());
    for (place, offset) in offsets.iter().enumerate() {
        places_by_value.insert(place - offset, place);
    }
    let mut permutation = vec![0; offsets.len()];
    for (value, place) in places_by_value.into_iter().enumerate() {
        permutation[place] = value;
    }
    permutation
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn offsets_are_the_papers() {
        assert_eq!(offsets_at(31u8.into(), 5), [0, 0, 2, 2, 1]);
        assert_eq!(offsets_at(22u8.into(), 4), [0, 1, 0, 3]);
        assert_eq!(from_offsets(&[0, 0, 2, 2]), [2, 3, 0, 1]);
    }
}
