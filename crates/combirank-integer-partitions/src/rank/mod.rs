//! Ranks the partitions of a total into at most so many parts.
//!
//! `search` needs only to count the partitions that fit a box: so many parts, of at most some size.
//! `triangle` looks those counts up, `sieve` sums a few terms for each, and `rolling` keeps one row
//! of them. Throughout, (q)ₐ stands for (1 − q)(1 − q²)…(1 − qᵃ).

mod count;
mod rolling;
mod search;
mod series;
mod sieve;
mod triangle;

use combirank_core::BigUint;
use combirank_math::{Counted, Ranker, U256};

use rolling::Rolling;
use search::Boxes;
use sieve::Sieve;
use triangle::Triangle;

/// The most parts that go with any total.
pub(crate) const FEW_PARTS: usize = 10;

/// The partitions of `total` into at most `parts` parts, where `parts` is at most `total`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    total: usize,
    parts: usize,
}

impl Shape {
    pub(crate) fn new(total: usize, parts: usize) -> Self {
        Self { total, parts: parts.min(total) }
    }

    /// With a `length`, an item is a partition with one added to each of that many parts.
    pub(crate) fn counted(self, length: Option<usize>) -> Counted<usize> {
        /// Where a rolling row can serve instead, a sieve holds no more numbers than this.
        const LARGE_SIEVE: usize = 1 << 21;
        let search = Search { shape: self, length, count: count::count(self), tables: () };
        let count_bits = search.count.bits();
        let may_roll = count_bits > 64 && !self.is_unbounded() && self.parts > FEW_PARTS;
        match (count_bits, count_bits + sieve::extra_bits(self)) {
            (..=64, _) if self.is_unbounded() => search.with(|it| Triangle::<u64>::new(it.total)),
            (..=128, _) if self.is_unbounded() => search.with(|it| Triangle::<u128>::new(it.total)),
            _ if may_roll && sieve::size(self) > LARGE_SIEVE => search.with(Rolling::new),
            (_, ..=64) => search.with(Sieve::<u64>::new),
            (_, ..=128) => search.with(Sieve::<u128>::new),
            (_, ..=256) => search.with(Sieve::<U256>::new),
            _ => search.with(Sieve::<BigUint>::new),
        }
    }

    /// Whether the bound on the number of parts leaves none out.
    fn is_unbounded(self) -> bool {
        self.parts == self.total
    }
}

/// What the counts of boxes for one call come from.
trait Tables: Send + Sync + 'static {
    fn boxes(&self) -> impl Boxes;
}

impl<T: Send + Sync + 'static> Tables for T
where
    for<'a> &'a T: Boxes,
{
    fn boxes(&self) -> impl Boxes {
        self
    }
}

impl Tables for Rolling {
    fn boxes(&self) -> impl Boxes {
        self.clone()
    }
}

struct Search<T> {
    shape: Shape,
    length: Option<usize>,
    count: BigUint,
    tables: T,
}

impl Search<()> {
    fn with<T: Tables>(self, tables: fn(Shape) -> T) -> Counted<usize> {
        let Self { shape, length, count, .. } = self;
        Counted::new(count.clone(), move || Search { shape, length, count, tables: tables(shape) })
    }
}

impl<T: Tables> Ranker<usize> for Search<T> {
    fn unrank(&self, rank: &BigUint, out: &mut Vec<usize>) {
        out.clear();
        search::unrank(self.tables.boxes(), self.shape, &self.count, rank, out);
        if let Some(length) = self.length {
            out.iter_mut().for_each(|part| *part += 1);
            out.resize(length, 1);
        }
    }

    fn rank(&self, parts: &[usize]) -> BigUint {
        let added = usize::from(self.length.is_some());
        let parts = parts.iter().map(|part| part - added).take_while(|&part| part > 0);
        search::rank(self.tables.boxes(), self.shape, &self.count, parts)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The partitions of `sum` into at most `parts` parts of at most `largest`, one by one.
    fn listed(sum: usize, parts: usize, largest: usize) -> u64 {
        match (sum, parts) {
            (0, _) => 1,
            (_, 0) => 0,
            _ => (1..=largest.min(sum)).map(|part| listed(sum - part, parts - 1, part)).sum(),
        }
    }

    #[test]
    fn every_method_counts_the_boxes_that_a_search_can_reach() {
        let total = 24;
        for most in [1, 3, 11, 23, 24] {
            let shape = Shape { total, parts: most };
            let (sieve, triangle) = (Sieve::<u64>::new(shape), Triangle::<u64>::new(total));
            for used in 0..most {
                let (parts, mut rolling) = (most - used, Rolling::new(shape));
                for sum in (1..=total - used).rev() {
                    for largest in 1..sum {
                        let expected = listed(sum, parts, largest);
                        assert_eq!((&sieve).count(sum, parts, largest), expected);
                        assert_eq!(rolling.count(sum, parts, largest), expected.into());
                        if shape.is_unbounded() {
                            assert_eq!((&triangle).count(sum, parts, largest), expected);
                        }
                    }
                }
            }
        }
    }
}
