//! A family in a seeded pseudo-random order.

use std::ops::Range;

use crate::{
    BigUint, Cursor, Error, Place, RankedFamily,
    cursor::{Direction, advance_and_retreat},
    error::lawful,
    family::ends,
    sample::{GROUP, SwapOrNot},
    step::{cursor_in_unknown_place, next_and_prev},
    validate,
};

/// Every item of a family once, in a pseudo-random order, from
/// [`shuffle`](crate::FamilyExt::shuffle).
///
/// It stores 64 ranks, however long the list is. `rank` and `unrank` add 64 rounds to the
/// family's, each linear in the length of a rank. A cursor's step costs one `unrank_into`; `next`
/// and `prev` cost a `rank` as well.
///
/// # Examples
///
/// ```
/// use combirank_core::{FamilyExt, Indices};
///
/// let shuffled = Indices::new(1000)?.shuffle(7);
/// let resumed = shuffled.by_ref().slice(600..)?;
/// assert!(resumed.iter().eq(shuffled.iter().skip(600)));
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Shuffle<F> {
    family: F,
    ranks: Range<BigUint>,
    order: SwapOrNot,
}

impl<F: RankedFamily> Shuffle<F> {
    pub(crate) fn new(family: F, seed: u64) -> Self {
        let count = family.count();
        Self { family, ranks: BigUint::ZERO..count.clone(), order: SwapOrNot::new(count, seed) }
    }

    fn step(&self, item: &mut F::Item, direction: Direction) -> Result<bool, Error> {
        let mut rank = self.rank(item)?;
        let moved = direction.step_rank(&mut rank, &self.ranks);
        if moved {
            self.unrank_into(&rank, item)?;
        }
        Ok(moved)
    }
}

impl<F: RankedFamily> RankedFamily for Shuffle<F> {
    type Item = F::Item;

    fn count(&self) -> BigUint {
        self.ranks.end.clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<F::Item, Error> {
        validate::rank(rank, &self.ranks.end)?;
        self.family.unrank(&self.order.image(rank))
    }

    fn unrank_into(&self, rank: &BigUint, out: &mut F::Item) -> Result<(), Error> {
        validate::rank(rank, &self.ranks.end)?;
        self.family.unrank_into(&self.order.image(rank), out)
    }

    fn rank(&self, item: &F::Item) -> Result<BigUint, Error> {
        Ok(self.order.preimage(&self.family.rank(item)?))
    }

    next_and_prev!();

    fn contains(&self, item: &F::Item) -> bool {
        self.family.contains(item)
    }

    fn extreme_entries(&self) -> Vec<F::Item> {
        // The family's own may be no more than its ends, and two items at random can only add.
        self.family.extreme_entries().into_iter().chain(ends(self)).collect()
    }

    cursor_in_unknown_place!();

    fn cursor_in_place(
        &self,
        item: F::Item,
        mut place: Place,
    ) -> Result<impl Cursor<Item = F::Item>, Error> {
        Ok(Jumping {
            shuffle: self,
            rank: place.take_rank(|| self.rank(&item))?,
            item,
            group: None,
        })
    }
}

struct Jumping<'a, F: RankedFamily> {
    shuffle: &'a Shuffle<F>,
    rank: BigUint,
    item: F::Item,
    /// The number of a group of word-size ranks, and their images.
    group: Option<(u64, [u64; GROUP])>,
}

impl<F: RankedFamily> Jumping<'_, F> {
    fn shift(&mut self, direction: Direction) -> bool {
        let moved = direction.step_rank(&mut self.rank, &self.shuffle.ranks);
        if moved {
            let image = self
                .word_image()
                .map_or_else(|| self.shuffle.order.image(&self.rank), BigUint::from);
            lawful(self.shuffle.family.unrank_into(&image, &mut self.item));
        }
        moved
    }

    fn word_image(&mut self) -> Option<u64> {
        let rank = u64::try_from(&self.rank).ok()?;
        let number = rank / GROUP as u64;
        if self.group.is_none_or(|(known, _)| known != number) {
            self.group = Some((number, self.shuffle.order.images(number)?));
        }
        self.group.map(|(_, images)| images[rank as usize % GROUP])
    }
}

impl<F: RankedFamily> Cursor for Jumping<'_, F> {
    type Item = F::Item;

    fn item(&self) -> &F::Item {
        &self.item
    }

    advance_and_retreat!();
}
