//! Ranks from the end of the list, by a table of the ways to finish. The partitions that first
//! differ from a given one at some place, by a smaller part, are one cell of it.
//!
//! A *layer* serves one number of parts used, and the last layer all further ones if their number
//! no longer matters. It has a row for each sum that is left. A row has the ways to finish with
//! parts below `min`, below `min` + 1, and so on as far as the parts used can have left room for.

use combirank_core::{BigUint, Error};
use combirank_math::{Counted, Natural, Tabled, check_table};

use super::parts::Parts;

#[derive(Clone, Copy, Debug)]
pub(super) struct Layers {
    n: usize,
    parts: Parts,
    last: usize,
    /// Whether a part may follow in the last layer.
    is_open: bool,
}

impl Layers {
    /// The layers, and about how many cells they have. There is a partition, and `parts` allows no
    /// more of them than fit into `n`.
    pub(super) fn new(n: usize, parts: Parts) -> Result<(Self, u128), Error> {
        let is_open = parts.most == parts.most_within(n);
        let needs_more = n > 0 && parts.fewest_to_reach(n, parts.max) < Some(parts.fewest);
        let last = match (is_open, needs_more) {
            (true, false) => 1,
            (true, true) => parts.fewest,
            (false, _) => parts.most,
        };
        let values = (parts.max - parts.min + 1) as u128;
        let bits_of = |number: u128| u128::from(u128::BITS - number.leading_zeros());
        // There are under 2^(3.71 √n) partitions of n.
        let bits = (4 * n.isqrt() as u128 + 4).min(values * bits_of(parts.most as u128));
        let bits = bits.min(parts.most as u128 * bits_of(values));
        let mut cells = values;
        for used in 1..=last {
            // The rows of a layer form a triangle, cut off at the greatest part.
            let mean = values.min((n / (used + 1) / 2) as u128) + 2;
            cells = cells.saturating_add((n as u128 + 1) * mean);
            check_table(cells, bits)?;
        }
        Ok((Self { n, parts, last, is_open }, cells))
    }

    /// The layer of so many parts.
    #[inline]
    fn of(&self, used: usize) -> usize {
        used.min(self.last)
    }

    pub(super) fn count(self) -> Counted<usize> {
        let Self { n, parts: Parts { min, max, gap, .. }, last, .. } = self;
        let mut table = Table { layers: self, rows: vec![(0, 0); last * (n + 1) + 1] };
        let mut cells = Vec::new();
        for used in (0..=last).rev() {
            for sum in if used == 0 { n } else { 0 }..=n {
                let greatest = match used {
                    0 => max,
                    _ if used == last && !self.is_open => 0,
                    _ => max.min(sum).min((n - sum) / used),
                };
                let start = cells.len();
                let mut ways =
                    BigUint::from(sum == 0 && (used == last || used >= self.parts.fewest));
                cells.push(ways.clone());
                for part in min..=greatest.min(sum) {
                    let row = table.row(&cells, used + 1, sum - part);
                    ways += &row[(part + 1 - gap - min).min(row.len() - 1)];
                    cells.push(ways.clone());
                }
                let index = table.index(used, sum);
                table.rows[index] = (start as u32, cells.len() as u32);
            }
        }
        let count = cells[cells.len() - 1].clone();
        Counted::tabled(count.bits(), count, table, cells)
    }
}

struct Table {
    layers: Layers,
    /// Where each row starts and ends.
    rows: Vec<(u32, u32)>,
}

impl Table {
    /// The first layer has only the row of n.
    #[inline]
    fn index(&self, used: usize, sum: usize) -> usize {
        self.layers.of(used) * (self.layers.n + 1) + sum - self.layers.n
    }

    #[inline]
    fn row<'a, N>(&self, cells: &'a [N], used: usize, sum: usize) -> &'a [N] {
        let (start, end) = self.rows[self.index(used, sum)];
        &cells[start as usize..end as usize]
    }
}

impl Tabled<usize> for Table {
    fn unrank<N: Natural>(&self, cells: &[N], rank: N, out: &mut Vec<usize>) {
        let Layers { n: mut sum, parts: Parts { min, max, gap, .. }, .. } = self.layers;
        let (mut later, mut ceiling) = (cells[cells.len() - 1].clone() - rank - N::one(), max);
        out.clear();
        while sum > 0 {
            let row = self.row(cells, out.len(), sum);
            let row = &row[..(row.len() - 1).min(ceiling + 1 - min)];
            let above_min = row.partition_point(|smaller| *smaller <= later) - 1;
            later -= &row[above_min];
            let part = min + above_min;
            out.push(part);
            (sum, ceiling) = (sum - part, part - gap);
        }
    }

    fn rank<N: Natural>(&self, cells: &[N], item: &[usize]) -> N {
        let (mut rank, mut sum) = (cells[cells.len() - 1].clone() - N::one(), self.layers.n);
        for (used, part) in item.iter().enumerate() {
            rank -= &self.row(cells, used, sum)[part - self.layers.parts.min];
            sum -= part;
        }
        rank
    }
}
