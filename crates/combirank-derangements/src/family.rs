//! The family, and the choice of arithmetic for its size.

use std::sync::{Arc, OnceLock};

use combirank_core::{BigUint, Cursor, Error, RankedFamily, validate};

use crate::{cursor::DerangementCursor, rolling::Rolling, step, table::Table};

/// The derangements of `0..n` in lexicographic order.
///
/// # Examples
///
/// ```
/// use combirank_core::RankedFamily;
/// use combirank_derangements::Derangements;
///
/// let draws = Derangements::new(5)?;
/// assert_eq!(draws.count(), 44u8.into());
/// assert_eq!(draws.unrank(&11u8.into())?, [2, 0, 1, 4, 3]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take O(n), and a cursor's step amortised O(1).
///
/// | n | `rank`, `unrank` and the first `count` |
/// |---|---|
/// | up to 34 | O(n) look-ups in a table of O(n²) words; no allocation up to 20 |
/// | beyond | O(n) passes over numbers of n log n bits, and no table |
///
/// # Limits
///
/// n is at most [`MAX_N`](Self::MAX_N).
#[derive(Clone, Debug)]
pub struct Derangements {
    n: usize,
    ranking: Arc<OnceLock<(BigUint, Method)>>,
}

#[derive(Debug)]
enum Method {
    U64(Table<u64>),
    U128(Table<u128>),
    Big(Rolling),
}

impl Derangements {
    /// The largest n.
    pub const MAX_N: usize = 50_000;

    /// The derangements of `0..n`: the empty one for n = 0, and none for n = 1. It takes constant
    /// time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize) -> Result<Self, Error> {
        validate::limit("n", n, Self::MAX_N)?;
        Ok(Self { n, ranking: Arc::default() })
    }

    /// The number of elements.
    pub fn n(&self) -> usize {
        self.n
    }

    #[inline]
    fn ranking(&self) -> &(BigUint, Method) {
        self.ranking.get_or_init(|| {
            let rolling = Rolling::new(self.n);
            let count = rolling.count().clone();
            let method = match count.bits() {
                ..=64 => Method::U64(Table::new(self.n)),
                65..=128 => Method::U128(Table::new(self.n)),
                _ => Method::Big(rolling),
            };
            (count, method)
        })
    }

    #[inline]
    fn check(&self, elements: &[usize]) -> Result<(), Error> {
        validate::length(elements, self.n)?;
        validate::distinct_below(elements, self.n)?;
        match (0..self.n).find(|&position| elements[position] == position) {
            Some(fixed) => Err(Error::not_a_member(format!("element {fixed} is a fixed point"))),
            None => Ok(()),
        }
    }
}

impl RankedFamily for Derangements {
    type Item = Vec<usize>;

    fn count(&self) -> BigUint {
        self.ranking().0.clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
        let mut elements = Vec::new();
        self.unrank_into(rank, &mut elements).map(|()| elements)
    }

    fn unrank_into(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        let (count, method) = self.ranking();
        validate::rank(rank, count)?;
        out.resize(self.n, 0);
        match method {
            Method::U64(table) => table.unrank(rank, out),
            Method::U128(table) => table.unrank(rank, out),
            Method::Big(rolling) => rolling.unrank(rank, out),
        }
        Ok(())
    }

    fn rank(&self, elements: &Vec<usize>) -> Result<BigUint, Error> {
        self.check(elements)?;
        Ok(match &self.ranking().1 {
            Method::U64(table) => table.rank(elements),
            Method::U128(table) => table.rank(elements),
            Method::Big(rolling) => rolling.rank(elements),
        })
    }

    fn next(&self, elements: &mut Vec<usize>) -> Result<bool, Error> {
        self.check(elements).map(|()| step::forward(elements))
    }

    fn prev(&self, elements: &mut Vec<usize>) -> Result<bool, Error> {
        self.check(elements).map(|()| step::backward(elements))
    }

    fn contains(&self, elements: &Vec<usize>) -> bool {
        self.check(elements).is_ok()
    }

    fn cursor(&self, start: Vec<usize>) -> Result<impl Cursor<Item = Vec<usize>>, Error> {
        self.check(&start).map(|()| DerangementCursor { elements: start })
    }
}
