//! Ranks by the number of compositions of each sum. A part grows from the least value, and with
//! each unit passes the compositions of what it would have left.

use std::hint::select_unpredictable;

use combirank_core::BigUint;
use combirank_math::{Counted, Natural, Tabled};

use super::step::Parts;

pub(super) fn count(n: usize, parts: Parts) -> Counted<usize> {
    let mut cells = vec![BigUint::ONE];
    // The sum of the cells from `max` to `min` places back.
    let mut window = BigUint::ZERO;
    for sum in 1..=n {
        if sum >= parts.min {
            window += &cells[sum - parts.min];
        }
        if sum > parts.max {
            window -= &cells[sum - parts.max - 1];
        }
        cells.push(window.clone());
    }
    parts.counted(cells[n].clone(), cells)
}

impl Tabled<usize> for Parts {
    fn unrank<N: Natural>(&self, cells: &[N], mut rank: N, out: &mut Vec<usize>) {
        let (mut sum, zero) = (cells.len() - 1, N::zero());
        out.resize(sum / self.min, 0);
        let (mut place, mut rest) = (0, sum.wrapping_sub(self.min));
        // Where a part ends is a coin toss, so nothing here branches on it.
        while let Some(cell) = cells.get(rest).filter(|_| sum > 0) {
            let ends = rank < *cell;
            rank -= select_unpredictable(ends, &zero, cell);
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
            cells[sum - part + 1..sum + 1 - self.min].iter().for_each(|passed| rank += passed);
            sum -= part;
        }
        rank
    }
}
