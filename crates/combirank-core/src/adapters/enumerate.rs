//! Items paired with their ranks.

use std::ops::ControlFlow;

use crate::{
    BigUint, Cursor, Error, RankedFamily,
    error::Elided,
    step::{Direction, advance_and_retreat, next_and_prev},
};

/// The pairs `(rank, item)` of a family, from [`enumerate`](crate::FamilyExt::enumerate).
///
/// `next`, `prev`, `contains` and making a cursor each cost one `rank` more than the family's. A
/// cursor's step adds an increment and a `clone_from` of the item.
///
/// # Examples
///
/// ```
/// use combirank_core::{FamilyExt, Indices};
///
/// let last_shard = Indices::new(100)?.slice(50..)?.enumerate().shard(4, 5)?;
/// assert_eq!(last_shard.iter().next(), Some((40u8.into(), 90)));
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Enumerate<F>(pub(crate) F);

impl<F: RankedFamily> Enumerate<F> {
    fn step(&self, pair: &mut (BigUint, F::Item), direction: Direction) -> Result<bool, Error> {
        self.rank(pair)?;
        Ok(direction.step(&self.0, &mut pair.1)? && count_step(&mut pair.0, direction))
    }
}

#[inline]
fn count_step(rank: &mut BigUint, direction: Direction) -> bool {
    match direction {
        Direction::Forward => *rank += 1u8,
        Direction::Backward => *rank -= 1u8,
    }
    true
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

    fn cursor(&self, pair: Self::Item) -> Result<impl Cursor<Item = Self::Item>, Error> {
        self.rank(&pair)?;
        Ok(Counting { inner: self.0.cursor(pair.1.clone())?, pair })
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
        count_step(&mut self.pair.0, direction)
    }
}

impl<C: Cursor<Item: Clone>> Cursor for Counting<C> {
    type Item = (BigUint, C::Item);

    #[inline]
    fn item(&self) -> &Self::Item {
        &self.pair
    }

    advance_and_retreat!();

    #[inline]
    fn walk<B>(&mut self, mut visit: impl FnMut(&Self::Item) -> ControlFlow<B>) -> ControlFlow<B> {
        visit(&self.pair)?;
        if !self.inner.advance() {
            return ControlFlow::Continue(());
        }
        self.inner.walk(|item| {
            self.pair.0 += 1u8;
            self.pair.1.clone_from(item);
            visit(&self.pair)
        })
    }
}
