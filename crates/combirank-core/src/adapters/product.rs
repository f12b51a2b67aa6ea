//! All pairs from two families.

use num_integer::Integer;

use super::rows::Rows;
use crate::{
    BigUint, Cursor, Error, RankedFamily,
    error::lawful,
    step::{Direction, check_member, next_and_prev},
    validate,
};

/// A row up to this long is rewound by steps, which cost less than a new cursor.
const LONGEST_REWOUND_ROW: u8 = 16;

/// The pairs `(a, b)` from two families, with `b` changing fastest, from
/// [`cartesian_product`](crate::FamilyExt::cartesian_product).
///
/// `rank` and `unrank` cost those of both families, and a product or a quotient. A cursor's step
/// adds a `clone_from` of `b`; when `a` changes, the second family's cursor starts again.
///
/// # Examples
///
/// ```
/// use combirank_core::{FamilyExt, Indices};
///
/// let cells = Indices::new(2)?.cartesian_product(Indices::new(2)?);
/// assert!(cells.iter().eq([(0, 0), (0, 1), (1, 0), (1, 1)]));
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct CartesianProduct<A, B> {
    outer: A,
    inner: B,
    row_length: BigUint,
    count: BigUint,
}

impl<A: RankedFamily, B: RankedFamily> CartesianProduct<A, B> {
    pub(crate) fn new(outer: A, inner: B) -> Self {
        let row_length = inner.count();
        Self { count: outer.count() * &row_length, outer, inner, row_length }
    }

    fn split(&self, rank: &BigUint) -> Result<(BigUint, BigUint), Error> {
        validate::rank(rank, &self.count)?;
        Ok(rank.div_rem(&self.row_length))
    }

    fn step(&self, (a, b): &mut (A::Item, B::Item), direction: Direction) -> Result<bool, Error> {
        check_member(&self.outer, a)?;
        if direction.step(&self.inner, b)? {
            return Ok(true);
        }
        let moved = direction.step(&self.outer, a)?;
        if moved {
            self.inner.unrank_into(&direction.entry(&self.row_length), b)?;
        }
        Ok(moved)
    }
}

impl<A: RankedFamily, B: RankedFamily> RankedFamily for CartesianProduct<A, B> {
    type Item = (A::Item, B::Item);

    fn count(&self) -> BigUint {
        self.count.clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<Self::Item, Error> {
        let (row, column) = self.split(rank)?;
        Ok((self.outer.unrank(&row)?, self.inner.unrank(&column)?))
    }

    fn unrank_into(&self, rank: &BigUint, (a, b): &mut Self::Item) -> Result<(), Error> {
        let (row, column) = self.split(rank)?;
        self.outer.unrank_into(&row, a)?;
        self.inner.unrank_into(&column, b)
    }

    fn rank(&self, (a, b): &Self::Item) -> Result<BigUint, Error> {
        Ok(self.outer.rank(a)? * &self.row_length + self.inner.rank(b)?)
    }

    next_and_prev!();

    fn contains(&self, (a, b): &Self::Item) -> bool {
        self.outer.contains(a) && self.inner.contains(b)
    }

    fn cursor(&self, pair: Self::Item) -> Result<impl Cursor<Item = Self::Item>, Error> {
        let (rows, inner) =
            (self.outer.cursor(pair.0.clone())?, self.inner.cursor(pair.1.clone())?);
        let short = self.row_length <= LONGEST_REWOUND_ROW.into();
        Ok(Rows::new(rows, inner, pair, move |row, direction, a, inner| {
            a.clone_from(row);
            if short {
                while direction.opposite().shift(inner) {}
            } else {
                let entry = self.inner.unrank(&direction.entry(&self.row_length));
                *inner = lawful(entry.and_then(|b| self.inner.cursor(b)));
            }
        }))
    }
}
