//! Items paired with their ranks.

use std::ops::ControlFlow;

use crate::{
    BigUint, Cursor, Error, Place, RankedFamily,
    cursor::{Direction, Way, advance_and_retreat, mirror, walk_both_ways},
    error::Elided,
    step::{cursor_in_unknown_place, next_and_prev},
};

/// The pairs `(rank, item)` of a family, from [`enumerate`](crate::FamilyExt::enumerate).
///
/// `next`, `prev`, `contains` and `cursor` each cost one `rank` more than the family's. A
/// cursor's step adds an increment and a `clone_from` of the item.
///
/// # Examples
///
/// ```
/// use combirank_core::{BigUint, FamilyExt, Indices};
///
/// let last_shard = Indices::new(100)?.slice(50..)?.enumerate().shard(4, 5)?;
/// assert_eq!(last_shard.iter().next(), Some((BigUint::from(40u8), 90)));
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Enumerate<F>(pub(crate) F);

impl<F: RankedFamily> Enumerate<F> {
    fn step(&self, pair: &mut (BigUint, F::Item), direction: Direction) -> Result<bool, Error> {
        self.rank(pair)?;
        let moved = direction.step(&self.0, &mut pair.1)?;
        direction.move_rank(&mut pair.0, moved.into());
        Ok(moved)
    }
}

impl<F: RankedFamily> RankedFamily for Enumerate<F> {
    type Item = (BigUint, F::Item);

    fn count(&self) -> BigUint {
        self.0.count()
    }

    fn unrank(&self, rank: &BigUint) -> Result<Self::Item, Error> {
        Ok((rank.clone(), self.0.unrank(rank)?))
    }

    fn unrank_into(&self, rank: &BigUint, out: &mut Self::Item) -> Result<(), Error> {
        self.0.unrank_into(rank, &mut out.1)?;
        out.0.clone_from(rank);
        Ok(())
    }

    fn rank(&self, (claimed, item): &Self::Item) -> Result<BigUint, Error> {
        let rank = self.0.rank(item)?;
        if rank != *claimed {
            let (rank, claimed) = (Elided(&rank), Elided(claimed));
            return Err(Error::not_a_member(format_args!("its rank is {rank}, not {claimed}")));
        }
        Ok(rank)
    }

    next_and_prev!();

    fn contains(&self, (claimed, item): &Self::Item) -> bool {
        self.0.rank(item).is_ok_and(|rank| rank == *claimed)
    }

    fn is_vast(&self) -> bool {
        self.0.is_vast()
    }

    cursor_in_unknown_place!();

    fn cursor_in_place(
        &self,
        pair: Self::Item,
        mut place: Place,
    ) -> Result<impl Cursor<Item = Self::Item>, Error> {
        let rank = place.take_rank(|| self.rank(&pair))?;
        Ok(Counting { inner: self.0.cursor_in_place(pair.1.clone(), place.of_part(rank))?, pair })
    }
}

struct Counting<C: Cursor> {
    inner: C,
    pair: (BigUint, C::Item),
}

impl<C: Cursor<Item: Clone>> Counting<C> {
    #[inline]
    fn shift(&mut self, direction: Direction) -> bool {
        if !direction.shift(&mut self.inner) {
            return false;
        }
        self.pair.1.clone_from(self.inner.item());
        direction.move_rank(&mut self.pair.0, 1);
        true
    }

    #[inline]
    fn travel<W: Way, B>(
        &mut self,
        mut visit: impl FnMut(&(BigUint, C::Item)) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        visit(&self.pair)?;
        if !W::DIRECTION.shift(&mut self.inner) {
            return ControlFlow::Continue(());
        }
        let patch = |pair: &mut (_, _), item: &_, span| C::patch::<W>(&mut pair.1, item, span);
        mirror::<W, _, _, _>(&mut self.inner, &mut self.pair, patch, |pair| {
            W::DIRECTION.move_rank(&mut pair.0, 1);
            visit(pair)
        })
    }
}

impl<C: Cursor<Item: Clone>> Cursor for Counting<C> {
    type Item = (BigUint, C::Item);

    #[inline]
    fn item(&self) -> &Self::Item {
        &self.pair
    }

    advance_and_retreat!();
    walk_both_ways!();
}
