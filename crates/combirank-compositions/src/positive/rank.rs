//! Ranks by running totals: cell s is the number of compositions of the sums below s. A part passes
//! over the compositions of what each smaller one would have left, which is a difference of two.

use std::hint::select_unpredictable;

use combirank_core::BigUint;
use combirank_math::{Counted, Natural, Tabled};

use super::step::Parts;

pub(super) fn count(n: usize, parts: Parts) -> Counted<usize> {
    let (mut cells, mut count) = (vec![BigUint::ZERO], BigUint::ONE);
    for sum in 1..=n {
        cells.push(&cells[sum - 1] + count);
        // To leave out the sums that are never left keeps each term within the count.
        count = match parts.can_make(n - sum) {
            true => {
                &cells[(sum + 1).saturating_sub(parts.min)] - &cells[sum.saturating_sub(parts.max)]
            }
            false => BigUint::ZERO,
        };
    }
    Counted::tabled(cells[n].bits() + 1, count, parts, cells)
}

impl Tabled<usize> for Parts {
    fn unrank<N: Natural>(&self, cells: &[N], rank: N, out: &mut Vec<usize>) {
        let mut sum = cells.len() - 1;
        out.resize(sum / self.min, 0);
        let Some(mut rest) = sum.checked_sub(self.min) else { return };
        // A part grows until the cell of the rest falls below this mark.
        let (mut mark, mut place) = (cells[rest + 1].clone() - rank, 0);
        // Where that happens is a coin toss, so nothing here branches on it.
        while let Some([cell, above]) = cells.get(rest..).and_then(<[N]>::first_chunk) {
            let ends = *cell < mark;
            mark +=
                select_unpredictable(ends, &cells[(rest + 1).saturating_sub(self.min)], &cells[0]);
            mark -= select_unpredictable(ends, above, &cells[0]);
            out[place] = sum - rest;
            place += usize::from(ends);
            sum = select_unpredictable(ends, rest, sum);
            rest = rest.wrapping_sub(select_unpredictable(ends, self.min, 1));
        }
        out.truncate(place);
    }

    fn rank<N: Natural>(&self, cells: &[N], parts: &[usize]) -> N {
        let (mut rank, mut sum) = (N::zero(), cells.len() - 1);
        for part in parts {
            rank += &cells[sum + 1 - self.min];
            sum -= part;
            rank -= &cells[sum + 1];
        }
        rank
    }
}
