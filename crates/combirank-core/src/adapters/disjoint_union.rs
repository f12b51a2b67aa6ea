//! One family after another.

use std::ops::ControlFlow;

use crate::{
    BigUint, Cursor, Error, Place, RankedFamily,
    cursor::{Direction, Way, advance_and_retreat, mirror, walk_both_ways},
    error::lawful,
    step::{cursor_in_unknown_place, next_and_prev},
    validate,
};

/// An item of a [`DisjointUnion`], marked with the family that it comes from.
///
/// # Examples
///
/// ```
/// use combirank_core::{FamilyExt, Indices, Side};
///
/// let union = Indices::new(2)?.disjoint_union(Indices::new(2)?);
/// assert_eq!(union.at(2)?, Side::Right(0));
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side<L, R> {
    /// From the first family.
    Left(L),
    /// From the second family.
    Right(R),
}

/// The items of one family and then those of another, from
/// [`disjoint_union`](crate::FamilyExt::disjoint_union).
///
/// `rank` and `unrank` add an addition or a subtraction. A cursor's step adds a `clone_from` of
/// the item, and an `unrank` where it crosses over.
///
/// # Examples
///
/// ```
/// use combirank_core::{FamilyExt, Indices, Side::{Left, Right}};
///
/// let union = Indices::new(1)?.disjoint_union(Indices::new(2)?);
/// assert!(union.iter().eq([Left(0), Right(0), Right(1)]));
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct DisjointUnion<L, R> {
    left: L,
    right: R,
    left_count: BigUint,
    count: BigUint,
}

type ItemOf<L, R> = Side<<L as RankedFamily>::Item, <R as RankedFamily>::Item>;

impl<L: RankedFamily, R: RankedFamily> DisjointUnion<L, R> {
    pub(crate) fn new(left: L, right: R) -> Self {
        let left_count = left.count();
        Self { count: right.count() + &left_count, left, right, left_count }
    }

    fn split(&self, rank: &BigUint) -> Result<Side<BigUint, BigUint>, Error> {
        validate::rank(rank, &self.count)?;
        Ok(match *rank < self.left_count {
            true => Side::Left(rank.clone()),
            false => Side::Right(rank - &self.left_count),
        })
    }

    /// What comes after the end of the side that `item` is on, if anything does, and its rank.
    fn across(&self, item: &ItemOf<L, R>, direction: Direction) -> Option<(ItemOf<L, R>, BigUint)> {
        let rank = match (item, direction) {
            (Side::Left(_), Direction::Forward) if self.left_count < self.count => {
                self.left_count.clone()
            }
            (Side::Right(_), Direction::Backward) if self.left_count != BigUint::ZERO => {
                &self.left_count - 1u8
            }
            _ => return None,
        };
        Some((lawful(self.unrank(&rank)), rank))
    }

    fn step(&self, item: &mut ItemOf<L, R>, direction: Direction) -> Result<bool, Error> {
        let moved = match item {
            Side::Left(item) => direction.step(&self.left, item)?,
            Side::Right(item) => direction.step(&self.right, item)?,
        };
        Ok(moved || self.across(item, direction).map(|(other, _)| *item = other).is_some())
    }
}

impl<L: RankedFamily, R: RankedFamily> RankedFamily for DisjointUnion<L, R> {
    type Item = Side<L::Item, R::Item>;

    fn count(&self) -> BigUint {
        self.count.clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<Self::Item, Error> {
        match self.split(rank)? {
            Side::Left(rank) => self.left.unrank(&rank).map(Side::Left),
            Side::Right(rank) => self.right.unrank(&rank).map(Side::Right),
        }
    }

    fn unrank_into(&self, rank: &BigUint, out: &mut Self::Item) -> Result<(), Error> {
        match (self.split(rank)?, out) {
            (Side::Left(rank), Side::Left(out)) => self.left.unrank_into(&rank, out),
            (Side::Right(rank), Side::Right(out)) => self.right.unrank_into(&rank, out),
            (_, out) => self.unrank(rank).map(|item| *out = item),
        }
    }

    fn rank(&self, item: &Self::Item) -> Result<BigUint, Error> {
        match item {
            Side::Left(item) => self.left.rank(item),
            Side::Right(item) => Ok(self.right.rank(item)? + &self.left_count),
        }
    }

    next_and_prev!();

    fn contains(&self, item: &Self::Item) -> bool {
        match item {
            Side::Left(item) => self.left.contains(item),
            Side::Right(item) => self.right.contains(item),
        }
    }

    cursor_in_unknown_place!();

    fn cursor_in_place(
        &self,
        item: Self::Item,
        place: Place,
    ) -> Result<impl Cursor<Item = Self::Item>, Error> {
        let open = |item: &Self::Item, place: Place| match item.clone() {
            Side::Left(item) => self.left.cursor_in_place(item, place).map(Side::Left),
            Side::Right(item) => {
                let rank = place.rank().map(|rank| rank - &self.left_count);
                self.right.cursor_in_place(item, place.of_part(rank)).map(Side::Right)
            }
        };
        let inner = open(&item, place.of_part(place.rank().cloned()))?;
        let cross = move |item: &Self::Item, direction| {
            let (other, rank) = self.across(item, direction)?;
            Some((lawful(open(&other, place.of_part(rank))), other))
        };
        Ok(Crossing { inner, item, cross })
    }
}

/// `inner` and `item` are always on the same side. `cross` gives both for the other side.
struct Crossing<L: Cursor, R: Cursor, Cross> {
    inner: Side<L, R>,
    item: Side<L::Item, R::Item>,
    cross: Cross,
}

impl<L, R, Cross> Crossing<L, R, Cross>
where
    L: Cursor<Item: Clone>,
    R: Cursor<Item: Clone>,
    Cross: Fn(&Side<L::Item, R::Item>, Direction) -> Option<(Side<L, R>, Side<L::Item, R::Item>)>,
{
    fn change_side(&mut self, direction: Direction) -> bool {
        (self.cross)(&self.item, direction).map(|both| (self.inner, self.item) = both).is_some()
    }

    #[inline]
    fn shift(&mut self, direction: Direction) -> bool {
        let moved = match &mut self.inner {
            Side::Left(inner) => {
                direction.shift(inner).then(|| self.item.left().clone_from(inner.item()))
            }
            Side::Right(inner) => {
                direction.shift(inner).then(|| self.item.right().clone_from(inner.item()))
            }
        };
        moved.is_some() || self.change_side(direction)
    }

    #[inline]
    fn travel<W: Way, B>(
        &mut self,
        mut visit: impl FnMut(&Side<L::Item, R::Item>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        loop {
            let (copy, visit) = (&mut self.item, |item: &mut Side<_, _>| visit(item));
            match &mut self.inner {
                Side::Left(inner) => mirror::<W, _, _, _>(
                    inner,
                    copy,
                    |copy, item, span| L::patch::<W>(copy.left(), item, span),
                    visit,
                )?,
                Side::Right(inner) => mirror::<W, _, _, _>(
                    inner,
                    copy,
                    |copy, item, span| R::patch::<W>(copy.right(), item, span),
                    visit,
                )?,
            }
            if !self.change_side(W::DIRECTION) {
                return ControlFlow::Continue(());
            }
        }
    }
}

/// A cursor and its item change sides together.
impl<L, R> Side<L, R> {
    #[inline]
    fn left(&mut self) -> &mut L {
        let Self::Left(item) = self else { unreachable!() };
        item
    }

    #[inline]
    fn right(&mut self) -> &mut R {
        let Self::Right(item) = self else { unreachable!() };
        item
    }
}

impl<L, R, Cross> Cursor for Crossing<L, R, Cross>
where
    L: Cursor<Item: Clone>,
    R: Cursor<Item: Clone>,
    Cross: Fn(&Side<L::Item, R::Item>, Direction) -> Option<(Side<L, R>, Side<L::Item, R::Item>)>,
{
    type Item = Side<L::Item, R::Item>;

    #[inline]
    fn item(&self) -> &Self::Item {
        &self.item
    }

    advance_and_retreat!();
    walk_both_ways!();
}
