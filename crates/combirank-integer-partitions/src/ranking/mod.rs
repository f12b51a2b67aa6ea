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

use std::sync::{Arc, OnceLock};

use combirank_core::{BigUint, Error, validate};

use rolling::Rolling;
use sieve::Sieve;
use triangle::Triangle;

/// The largest total that goes with any number of parts.
pub(crate) const MAX_TOTAL: usize = 20_000;
/// The most parts that go with any total.
pub(crate) const FEW_PARTS: usize = 10;

#[derive(Clone, Debug)]
pub(crate) struct Ranking {
    shape: Shape,
    lazy: Arc<Lazy>,
}

/// The partitions of `total` into at most `parts` parts, where `parts` is at most `total`.
#[derive(Clone, Copy, Debug)]
struct Shape {
    total: usize,
    parts: usize,
}

#[derive(Debug, Default)]
struct Lazy {
    count: OnceLock<BigUint>,
    method: OnceLock<Method>,
}

enum Method {
    Triangle64(Triangle<u64>),
    Triangle128(Triangle<u128>),
    Sieve64(Sieve<u64>),
    Sieve128(Sieve<u128>),
    SieveBig(Sieve<BigUint>),
    Rolling,
}

/// Evaluates `$body` with `$boxes` as the ranking's own kind of [`search::Boxes`].
macro_rules! with_boxes {
    ($ranking:expr, |$boxes:ident| $body:expr) => {
        with_boxes!($ranking, $boxes, $body, Triangle64 Triangle128 Sieve64 Sieve128 SieveBig)
    };
    ($ranking:expr, $boxes:ident, $body:expr, $($table:ident)*) => {
        match $ranking.method() {
            $(Method::$table($boxes) => $body,)*
            Method::Rolling => {
                let $boxes = Rolling::new($ranking.shape);
                $body
            }
        }
    };
}

impl Ranking {
    pub(crate) fn new(total: usize, parts: usize) -> Self {
        Self { shape: Shape { total, parts: parts.min(total) }, lazy: Arc::default() }
    }

    pub(crate) fn empty() -> Self {
        Self::new(1, 0)
    }

    #[inline]
    pub(crate) fn count(&self) -> &BigUint {
        self.lazy.count.get_or_init(|| count::count(self.shape))
    }

    pub(crate) fn unrank(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        let (shape, count) = (self.shape, self.count());
        validate::rank(rank, count)?;
        out.clear();
        // A walk over the whole list starts here, and needs no table.
        if *rank == BigUint::ZERO {
            out.extend((shape.total > 0).then_some(shape.total));
        } else {
            with_boxes!(self, |boxes| search::unrank(boxes, shape, count, rank, out));
        }
        Ok(())
    }

    pub(crate) fn rank(&self, parts: impl Iterator<Item = usize>) -> BigUint {
        with_boxes!(self, |boxes| search::rank(boxes, self.shape, self.count(), parts))
    }

    #[inline]
    fn method(&self) -> &Method {
        self.lazy.method.get_or_init(|| Method::new(self.shape, self.count().bits()))
    }
}

impl Shape {
    /// Whether the bound on the number of parts leaves none out.
    fn is_unbounded(self) -> bool {
        self.parts == self.total
    }
}

impl Method {
    fn new(shape: Shape, count_bits: u64) -> Self {
        /// Where a rolling row can serve instead, a sieve holds no more numbers than this.
        const LARGE_SIEVE: usize = 1 << 21;
        let may_roll = count_bits > 64 && !shape.is_unbounded() && shape.parts > FEW_PARTS;
        match (count_bits, count_bits + sieve::extra_bits(shape)) {
            (..=64, _) if shape.is_unbounded() => Self::Triangle64(Triangle::new(shape.total)),
            (..=128, _) if shape.is_unbounded() => Self::Triangle128(Triangle::new(shape.total)),
            _ if may_roll && sieve::size(shape) > LARGE_SIEVE => Self::Rolling,
            (_, ..=64) => Self::Sieve64(Sieve::new(shape)),
            (_, ..=128) => Self::Sieve128(Sieve::new(shape)),
            _ => Self::SieveBig(Sieve::new(shape)),
        }
    }
}

// A table may hold millions of numbers.
impl std::fmt::Debug for Method {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Method").finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::{search::Boxes, *};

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
