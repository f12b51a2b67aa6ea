//! All pairs from two families.

use num_integer::Integer;

use super::rows::Rows;
use crate::{
    BigUint, Cursor, Error, Place, RankedFamily,
    cursor::Direction,
    error::lawful,
    family::check_member,
    step::{cursor_in_unknown_place, next_and_prev},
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
        // `a` is either checked or stepped, never both: each goes through all the adapters below.
        if direction.step(&self.inner, b)? {
            if let Err(error) = check_member(&self.outer, a) {
                direction.opposite().step(&self.inner, b)?;
                return Err(error);
            }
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

    cursor_in_unknown_place!();

    fn cursor_in_place(
        &self,
        pair: Self::Item,
        place: Place,
    ) -> Result<impl Cursor<Item = Self::Item>, Error> {
        let (row, column) = place.rank().map(|rank| rank.div_rem(&self.row_length)).unzip();
        let rows = self.outer.cursor_in_place(pair.0.clone(), place.of_part(row))?;
        let inner = self.inner.cursor_in_place(pair.1.clone(), place.of_part(column))?;
        let short = self.row_length <= LONGEST_REWOUND_ROW.into();
        let mut entries = [None, None];
        Ok(Rows::new(rows, inner, pair, move |row, direction, a, inner| {
            a.clone_from(row);
            if short {
                while direction.opposite().shift(inner) {}
            } else {
                let rank = direction.entry(&self.row_length);
                let entry = &mut entries[direction as usize];
                let b = entry.get_or_insert_with(|| lawful(self.inner.unrank(&rank))).clone();
                *inner = lawful(self.inner.cursor_in_place(b, place.of_part(rank)));
            }
        }))
    }
}
