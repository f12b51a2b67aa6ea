//! The checks that turn a pair of the paper's routines into a family.

use combirank_core::{BigUint, Error, RankedFamily};

/// The routines of one family. They may assume that ranks and items are valid.
pub(super) trait Method {
    type Entry: Clone;

    fn count(&self) -> BigUint;
    fn is_member(&self, item: &[Self::Entry]) -> bool;
    fn serial(&self, rank: BigUint) -> Vec<Self::Entry>;
    fn unserial(&self, item: &[Self::Entry]) -> BigUint;
    fn step(&self, item: &mut [Self::Entry]) -> bool;
}

/// A [`Method`] that is given valid input alone.
#[derive(Clone, Debug)]
pub(super) struct Checked<M> {
    method: M,
    count: BigUint,
}

impl<M: Method> Checked<M> {
    pub(super) fn new(method: M) -> Self {
        Self { count: method.count(), method }
    }

    fn check(&self, item: &[M::Entry]) -> Result<(), Error> {
        let member = self.method.is_member(item);
        member.then_some(()).ok_or_else(|| Error::not_a_member("it is not in the reference list"))
    }
}

impl<M: Method> RankedFamily for Checked<M> {
    type Item = Vec<M::Entry>;

    fn count(&self) -> BigUint {
        self.count.clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<Self::Item, Error> {
        if *rank >= self.count {
            return Err(Error::rank_out_of_range(rank, &self.count));
        }
        Ok(self.method.serial(rank.clone()))
    }

    fn rank(&self, item: &Self::Item) -> Result<BigUint, Error> {
        self.check(item)?;
        Ok(self.method.unserial(item))
    }

    fn next(&self, item: &mut Self::Item) -> Result<bool, Error> {
        self.check(item)?;
        Ok(self.method.step(item))
    }
}
