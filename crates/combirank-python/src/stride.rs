//! The step of a Python slice.

use combirank::{BigUint, Cursor, Error, RankedFamily, validate};

/// The items whose ranks are multiples of a positive step.
pub(crate) struct Stride<F> {
    family: F,
    step: BigUint,
    count: BigUint,
}

impl<F: RankedFamily> Stride<F> {
    pub(crate) fn new(family: F, step: BigUint) -> Self {
        let count = (family.count() + &step - 1u8) / &step;
        Self { family, step, count }
    }
}

impl<F: RankedFamily> RankedFamily for Stride<F> {
    type Item = F::Item;

    fn count(&self) -> BigUint {
        self.count.clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<F::Item, Error> {
        validate::rank(rank, &self.count)?;
        self.family.unrank(&(rank * &self.step))
    }

    fn unrank_into(&self, rank: &BigUint, out: &mut F::Item) -> Result<(), Error> {
        validate::rank(rank, &self.count)?;
        self.family.unrank_into(&(rank * &self.step), out)
    }

    fn rank(&self, item: &F::Item) -> Result<BigUint, Error> {
        let rank = self.family.rank(item)?;
        if &rank % &self.step != BigUint::ZERO {
            return Err(Error::not_a_member("the slice steps over it"));
        }
        Ok(rank / &self.step)
    }

    fn next(&self, item: &mut F::Item) -> Result<bool, Error> {
        Ok(self.unrank_into(&(self.rank(item)? + 1u8), item).is_ok())
    }

    fn cursor(&self, item: F::Item) -> Result<impl Cursor<Item = F::Item>, Error> {
        Ok(Jumping { family: self, rank: self.rank(&item)?, item })
    }
}

/// It keeps its rank, which `next` would have to find at each step.
struct Jumping<'a, F: RankedFamily> {
    family: &'a F,
    rank: BigUint,
    item: F::Item,
}

impl<F: RankedFamily> Jumping<'_, F> {
    fn jump(&mut self, rank: BigUint) -> bool {
        self.family.unrank_into(&rank, &mut self.item).map(|()| self.rank = rank).is_ok()
    }
}

impl<F: RankedFamily> Cursor for Jumping<'_, F> {
    type Item = F::Item;

    fn item(&self) -> &F::Item {
        &self.item
    }

    fn advance(&mut self) -> bool {
        self.jump(&self.rank + 1u8)
    }

    fn retreat(&mut self) -> bool {
        self.rank != BigUint::ZERO && self.jump(&self.rank - 1u8)
    }
}
