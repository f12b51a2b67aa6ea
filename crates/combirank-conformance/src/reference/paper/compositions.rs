//! The Serial Composition Method and its inverse.

use super::{
    binomial::Binomial,
    method::{Checked, Method},
};
use crate::reference::next::nexcom;
use combirank_core::{BigUint, RankedFamily};

/// The compositions of `n` into `k` parts in NEXCOM order. A rank or an unrank costs O(n + k) big
/// operations.
pub fn compositions(
    n: usize,
    k: usize,
) -> impl RankedFamily<Item = Vec<usize>> + Clone + Send + Sync {
    Checked::new(Compositions { n, k })
}

#[derive(Clone)]
struct Compositions {
    n: usize,
    k: usize,
}

impl Compositions {
    /// Walks the paper's matrix M, a row for each part from the last to the second. It moves right
    /// while `passes(place, part so far, entry of M)`, then down. Returns the parts.
    fn raster(&self, mut passes: impl FnMut(usize, usize, &BigUint) -> bool) -> Vec<usize> {
        let mut parts = vec![0; self.k];
        let mut rest = self.n;
        let mut entry = Binomial::new(self.n, self.k.saturating_sub(1));
        for place in (1..self.k).rev() {
            entry.leave_one_fewer();
            while rest > 0 && passes(place, parts[place], &entry.value) {
                entry.choose_one_fewer();
                parts[place] += 1;
                rest -= 1;
            }
        }
        if let Some(first) = parts.first_mut() {
            *first = rest;
        }
        parts
    }
}

impl Method for Compositions {
    type Entry = usize;

    fn count(&self) -> BigUint {
        match self.k {
            0 => u8::from(self.n == 0).into(),
            k => Binomial::new(self.n, k - 1).value,
        }
    }

    fn is_member(&self, item: &[usize]) -> bool {
        let rest = item.iter().try_fold(self.n, |rest, &part| rest.checked_sub(part));
        item.len() == self.k && rest == Some(0)
    }

    fn serial(&self, mut rank: BigUint) -> Vec<usize> {
        self.raster(|_, _, entry| (*entry <= rank).then(|| rank -= entry).is_some())
    }

    fn unserial(&self, parts: &[usize]) -> BigUint {
        let mut rank = BigUint::ZERO;
        self.raster(|place, part, entry| (part < parts[place]).then(|| rank += entry).is_some());
        rank
    }

    fn step(&self, parts: &mut [usize]) -> bool {
        nexcom(parts)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_raster_reads_the_papers_matrix() {
        // The last column, all ones, is never passed.
        let rows: [[u8; 7]; 4] = [
            [120, 84, 56, 35, 20, 10, 4],
            [36, 28, 21, 15, 10, 6, 3],
            [8, 7, 6, 5, 4, 3, 2],
            [1, 1, 1, 1, 1, 1, 1],
        ];
        for (row_place, row) in (1..5).rev().zip(rows) {
            let mut passed = Vec::new();
            Compositions { n: 7, k: 5 }.raster(|place, _, entry| {
                (place == row_place).then(|| passed.push(entry.clone())).is_some()
            });
            assert_eq!(passed, row.map(BigUint::from));
        }
    }
}
