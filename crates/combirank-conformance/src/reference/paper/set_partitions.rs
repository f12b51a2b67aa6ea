//! The Serial Partition of an n-Set Method and its inverse.

use super::method::{Checked, Method};
use crate::reference::next::nexequ;
use combirank_core::{BigUint, RankedFamily};

/// The partitions of `0..n` in NEXEQU order. Making the family costs O(n²) big operations, and a
/// rank or an unrank O(n) for each block. It holds one column of the paper's matrix D at a time,
/// since the whole triangle takes gigabytes at a few thousand elements.
pub fn set_partitions(n: usize) -> impl RankedFamily<Item = Vec<usize>> + Clone + Send + Sync {
    Checked::new(SetPartitions::new(n))
}

#[derive(Clone)]
struct SetPartitions {
    /// The first column of D from the bottom up: the Bell numbers B(1) to B(n).
    bell: Vec<BigUint>,
}

impl SetPartitions {
    /// Each row of Bell's triangle starts with the end of the last one, and ends in a Bell number.
    fn new(n: usize) -> Self {
        let mut bell = Vec::with_capacity(n);
        let mut row = Vec::with_capacity(n);
        let mut entry = BigUint::from(1u8);
        for _ in 0..n {
            for above in &mut row {
                std::mem::swap(above, &mut entry);
                entry += &*above;
            }
            row.push(entry.clone());
            bell.push(entry.clone());
        }
        Self { bell }
    }

    /// Walks down the paper's Bell tree. At each element, `choose(element, blocks so far, items
    /// under each of them)` names its block. Returns those blocks.
    fn descend(&self, mut choose: impl FnMut(usize, usize, &BigUint) -> usize) -> Vec<usize> {
        let n = self.bell.len();
        let mut blocks = vec![0; n];
        let mut column = self.bell.clone();
        let mut opened = 1;
        for (element, block) in blocks.iter_mut().enumerate().skip(1) {
            let later = n - 1 - element;
            *block = choose(element, opened, &column[later]);
            if *block == opened {
                column = next_column(&column[..=later], opened);
                opened += 1;
            }
        }
        blocks
    }
}

/// Column `index` of D, from the one before it.
fn next_column(column: &[BigUint], index: usize) -> Vec<BigUint> {
    column.windows(2).map(|pair| &pair[1] - &pair[0] * index).collect()
}

impl Method for SetPartitions {
    type Entry = usize;

    fn count(&self) -> BigUint {
        self.bell.last().cloned().unwrap_or(1u8.into())
    }

    fn is_member(&self, item: &[usize]) -> bool {
        let open = |opened: usize, &block: &usize| (block <= opened).then(|| opened.max(block + 1));
        item.len() == self.bell.len() && item.iter().try_fold(0, open).is_some()
    }

    fn serial(&self, mut rank: BigUint) -> Vec<usize> {
        self.descend(|_, opened, size| {
            let mut block = 0;
            while block < opened && *size <= rank {
                rank -= size;
                block += 1;
            }
            block
        })
    }

    fn unserial(&self, blocks: &[usize]) -> BigUint {
        let mut rank = BigUint::ZERO;
        self.descend(|element, _, size| {
            rank += size * blocks[element];
            blocks[element]
        });
        rank
    }

    fn step(&self, blocks: &mut [usize]) -> bool {
        nexequ(blocks)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_columns_are_the_papers() {
        let columns: [&[u8]; 6] = [
            &[203, 52, 15, 5, 2, 1],
            &[151, 37, 10, 3, 1],
            &[77, 17, 4, 1],
            &[26, 5, 1],
            &[6, 1],
            &[1],
        ];
        let mut column = SetPartitions::new(6).bell;
        for (index, printed) in columns.into_iter().enumerate() {
            assert_eq!(column, Vec::from_iter(printed.iter().rev().map(|&d| BigUint::from(d))));
            column = next_column(&column, index + 1);
        }
    }
}
