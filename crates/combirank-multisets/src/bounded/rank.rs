//! Ranks from the end of the list. The multisets that first differ from a given one at some place,
//! by a greater element, fill the places from there on with kinds that it has not yet touched. So
//! each place adds one cell of a table.

use combirank_core::BigUint;
use combirank_math::{Counted, Natural, Tabled};

/// Row r holds, for each element and one past the last, the multisets of r from there on.
struct Rows {
    k: usize,
    width: usize,
}

pub(super) fn count(counts: &[usize], k: usize) -> Counted<usize> {
    let width = counts.len() + 1;
    let mut cells = vec![BigUint::ONE; width];
    cells.resize((k + 1) * width, BigUint::ZERO);
    for size in 1..=k {
        for (element, &count) in counts.iter().enumerate().rev() {
            let at = size * width + element;
            // Those without the element, and those with one more of it, unless that is too many.
            let mut cell = &cells[at + 1] + &cells[at - width];
            if count < size {
                cell -= &cells[at + 1 - (count + 1) * width];
            }
            cells[at] = cell;
        }
    }
    let count = cells[k * width].clone();
    Counted::tabled(count.bits(), count, Rows { k, width }, cells)
}

impl Tabled<usize> for Rows {
    fn unrank<N: Natural>(&self, cells: &[N], rank: N, out: &mut Vec<usize>) {
        let mut later = cells[self.k * self.width].clone() - rank - N::one();
        let mut element = 0;
        out.resize(self.k, 0);
        for (place, row) in out.iter_mut().zip(cells.rchunks(self.width)) {
            element += row[element + 1..].partition_point(|greater| *greater > later);
            later -= &row[element + 1];
            *place = element;
        }
    }

    fn rank<N: Natural>(&self, cells: &[N], multiset: &[usize]) -> N {
        let mut rank = cells[self.k * self.width].clone() - N::one();
        for (element, row) in multiset.iter().zip(cells.rchunks(self.width)) {
            rank -= &row[element + 1];
        }
        rank
    }
}
