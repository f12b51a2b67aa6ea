//! An inner family for each item of an outer one.

use std::{ops::Range, sync::Arc};

use super::rows::Rows;
use crate::{
    BigUint, Cursor, Error, Place, RankedFamily, StepCursor,
    cursor::Direction,
    error::{Elided, lawful},
    iter,
    step::{cursor_in_unknown_place, next_and_prev},
    validate,
};

/// The pairs `(a, b)` with `b` from a family that depends on `a`, from
/// [`dependent_sum`](crate::FamilyExt::dependent_sum).
///
/// It stores each inner family. `rank` and `unrank` cost those of the outer and the inner family,
/// and `unrank` a binary search. `next` and `prev` add an outer `rank`. A cursor's step adds a
/// `clone_from` of `b`, and an `unrank` when `a` changes.
///
/// # Examples
///
/// ```
/// use combirank_core::{FamilyExt, Indices};
///
/// let below_diagonal = Indices::new(3)?.dependent_sum(|&row| Indices::new(row))?;
/// assert!(below_diagonal.iter().eq([(1, 0), (2, 0), (2, 1)]));
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Debug)]
pub struct DependentSum<A, B> {
    outer: A,
    /// One for each outer item, the empty ones too.
    parts: Arc<[Part<B>]>,
    count: BigUint,
}

#[derive(Debug)]
struct Part<B> {
    family: B,
    ranks: Range<BigUint>,
}

/// The most items that the outer family of a [`DependentSum`] may have.
const MAX_OUTER_COUNT: usize = 1 << 20;

impl<A: RankedFamily, B: RankedFamily> DependentSum<A, B> {
    pub(crate) fn new(
        outer: A,
        mut inner: impl FnMut(&A::Item) -> Result<B, Error>,
    ) -> Result<Self, Error> {
        let outer_count = outer.count();
        if outer_count > MAX_OUTER_COUNT.into() {
            let what = "the count of the outer family";
            return Err(Error::limit_exceeded(what, Elided(&outer_count), MAX_OUTER_COUNT));
        }
        let mut count = BigUint::ZERO;
        let part = |item| {
            let (family, start) = (inner(&item)?, count.clone());
            count += family.count();
            Ok(Part { family, ranks: start..count.clone() })
        };
        let parts = iter::borrowing(&outer).map(part).collect::<Result<_, Error>>()?;
        Ok(Self { outer, parts, count })
    }

    /// The index of the part that holds `rank`, which is in range.
    fn index_at(&self, rank: &BigUint) -> usize {
        self.parts.partition_point(|part| part.ranks.end <= *rank)
    }

    fn index_of(&self, a: &A::Item) -> Result<usize, Error> {
        let rank = self.outer.rank(a)?;
        Ok(usize::try_from(rank).expect("the outer family ranked an item past its count"))
    }

    /// The outer rank, the inner family and the inner rank of the pair at `rank`.
    fn split(&self, rank: &BigUint) -> Result<(BigUint, &B, BigUint), Error> {
        validate::rank(rank, &self.count)?;
        let index = self.index_at(rank);
        let Part { family, ranks } = &self.parts[index];
        Ok((index.into(), family, rank - &ranks.start))
    }

    /// Moves `index` to the nearest part with items, if there is one that way.
    fn step_part(&self, index: &mut usize, direction: Direction) -> bool {
        let Range { start, end } = &self.parts[*index].ranks;
        *index = match direction {
            Direction::Forward if *end < self.count => self.index_at(end),
            Direction::Backward if *start != BigUint::ZERO => self.index_at(&(start - 1u8)),
            _ => return false,
        };
        true
    }

    /// The first pair that a walk meets in a part with items.
    fn entry(&self, index: usize, direction: Direction) -> Result<(A::Item, B::Item), Error> {
        let Range { start, end } = &self.parts[index].ranks;
        self.unrank(&(direction.entry(&(end - start)) + start))
    }

    fn step(&self, pair: &mut (A::Item, B::Item), direction: Direction) -> Result<bool, Error> {
        let mut index = self.index_of(&pair.0)?;
        if direction.step(&self.parts[index].family, &mut pair.1)? {
            return Ok(true);
        }
        let moved = self.step_part(&mut index, direction);
        if moved {
            *pair = self.entry(index, direction)?;
        }
        Ok(moved)
    }
}

impl<A: RankedFamily, B: RankedFamily> RankedFamily for DependentSum<A, B> {
    type Item = (A::Item, B::Item);

    fn count(&self) -> BigUint {
        self.count.clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<Self::Item, Error> {
        let (outer_rank, inner, inner_rank) = self.split(rank)?;
        Ok((self.outer.unrank(&outer_rank)?, inner.unrank(&inner_rank)?))
    }

    fn unrank_into(&self, rank: &BigUint, (a, b): &mut Self::Item) -> Result<(), Error> {
        let (outer_rank, inner, inner_rank) = self.split(rank)?;
        inner.unrank_into(&inner_rank, b)?;
        self.outer.unrank_into(&outer_rank, a)
    }

    fn rank(&self, (a, b): &Self::Item) -> Result<BigUint, Error> {
        let Part { family, ranks } = &self.parts[self.index_of(a)?];
        Ok(family.rank(b)? + &ranks.start)
    }

    next_and_prev!();

    fn contains(&self, (a, b): &Self::Item) -> bool {
        self.index_of(a).is_ok_and(|index| self.parts[index].family.contains(b))
    }

    cursor_in_unknown_place!();

    fn cursor_in_place(
        &self,
        pair: Self::Item,
        place: Place,
    ) -> Result<impl Cursor<Item = Self::Item>, Error> {
        let index =
            place.rank().map_or_else(|| self.index_of(&pair.0), |rank| Ok(self.index_at(rank)))?;
        let Part { family, ranks } = &self.parts[index];
        let rank = place.rank().map(|rank| rank - &ranks.start);
        let inner = family.cursor_in_place(pair.1.clone(), place.of_part(rank))?;
        let rows = StepCursor::new(
            index,
            |index| self.step_part(index, Direction::Forward),
            |index| self.step_part(index, Direction::Backward),
        );
        Ok(Rows::new(rows, inner, pair, move |&index, direction, a, inner| {
            let Part { family, ranks } = &self.parts[index];
            let b;
            (*a, b) = lawful(self.entry(index, direction));
            let rank = direction.entry(&(&ranks.end - &ranks.start));
            *inner = lawful(family.cursor_in_place(b, place.of_part(rank)));
        }))
    }
}

// The inner families are shared, so they need not be `Clone`.
impl<A: Clone, B> Clone for DependentSum<A, B> {
    fn clone(&self) -> Self {
        let Self { outer, parts, count } = self;
        Self { outer: outer.clone(), parts: Arc::clone(parts), count: count.clone() }
    }
}
