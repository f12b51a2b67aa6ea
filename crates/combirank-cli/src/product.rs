//! The product of two families of rows, as one row.
//!
//! The library's product counts both families when it is made. This one counts only to rank and
//! unrank, so a list of huge factors starts at once.

use std::sync::OnceLock;

use combirank::{BigUint, Cursor, Error, RankedFamily, math::huge, validate};

use crate::family::Family;

type Row = Vec<usize>;

/// Each item of `slow`, followed by each item of `fast`.
pub(crate) struct Product {
    slow: Family<Row>,
    fast: Family<Row>,
    /// The length of the items of `slow`.
    cut: usize,
    fast_count: OnceLock<BigUint>,
}

impl Product {
    pub(crate) fn new(slow: Family<Row>, cut: usize, fast: Family<Row>) -> Self {
        Self { slow, fast, cut, fast_count: OnceLock::new() }
    }

    fn fast_count(&self) -> &BigUint {
        self.fast_count.get_or_init(|| self.fast.count())
    }

    fn split(&self, item: &[usize]) -> (Row, Row) {
        let (slow, fast) = item.split_at(self.cut.min(item.len()));
        (slow.to_vec(), fast.to_vec())
    }

    fn step(&self, item: &mut Row, is_forward: bool) -> Result<bool, Error> {
        let mut cursor = self.cursor(item.clone())?;
        let moved = if is_forward { cursor.advance() } else { cursor.retreat() };
        item.clone_from(cursor.item());
        Ok(moved)
    }
}

impl RankedFamily for Product {
    type Item = Row;

    fn count(&self) -> BigUint {
        huge::multiply(&self.slow.count(), self.fast_count())
    }

    fn unrank(&self, rank: &BigUint) -> Result<Row, Error> {
        let (row, column) = if *rank == BigUint::ZERO {
            (BigUint::ZERO, BigUint::ZERO)
        } else {
            validate::rank(rank, &self.count())?;
            huge::div_rem(rank, self.fast_count())
        };
        Ok([self.slow.unrank(&row)?, self.fast.unrank(&column)?].concat())
    }

    fn rank(&self, item: &Row) -> Result<BigUint, Error> {
        let (slow, fast) = self.split(item);
        Ok(huge::multiply(&self.slow.rank(&slow)?, self.fast_count()) + self.fast.rank(&fast)?)
    }

    fn next(&self, item: &mut Row) -> Result<bool, Error> {
        self.step(item, true)
    }

    fn prev(&self, item: &mut Row) -> Result<bool, Error> {
        self.step(item, false)
    }

    fn is_vast(&self) -> bool {
        (self.slow.is_vast() || self.fast.is_vast()) && self.unrank(&BigUint::ZERO).is_ok()
    }

    fn cursor(&self, item: Row) -> Result<impl Cursor<Item = Row>, Error> {
        let (slow, fast) = self.split(&item);
        let (slow, fast) = (self.slow.cursor(slow)?, self.fast.cursor(fast)?);
        let restart = |is_forward| {
            let rank = if is_forward { BigUint::ZERO } else { self.fast_count() - 1u8 };
            let cursor = self.fast.unrank(&rank).and_then(|end| self.fast.cursor(end));
            cursor.expect("a family with a member has a first and a last")
        };
        Ok(Odometer { slow, fast, restart, item, cut: self.cut })
    }
}

struct Odometer<C, Restart> {
    slow: C,
    fast: C,
    /// Gives `fast` at the end from which a walk in that direction starts.
    restart: Restart,
    item: Row,
    cut: usize,
}

impl<C: Cursor<Item = Row>, Restart: Fn(bool) -> C> Odometer<C, Restart> {
    fn shift(&mut self, is_forward: bool) -> bool {
        let shift = |cursor: &mut C| if is_forward { cursor.advance() } else { cursor.retreat() };
        if !shift(&mut self.fast) {
            if !shift(&mut self.slow) {
                return false;
            }
            self.item[..self.cut].copy_from_slice(self.slow.item());
            self.fast = (self.restart)(is_forward);
        }
        self.item[self.cut..].copy_from_slice(self.fast.item());
        true
    }
}

impl<C: Cursor<Item = Row>, Restart: Fn(bool) -> C> Cursor for Odometer<C, Restart> {
    type Item = Row;

    fn item(&self) -> &Row {
        &self.item
    }

    fn advance(&mut self) -> bool {
        self.shift(true)
    }

    fn retreat(&mut self) -> bool {
        self.shift(false)
    }
}
