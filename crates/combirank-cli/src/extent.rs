//! What a family's list holds, found only on demand: a huge family takes seconds to count.

use std::cell::OnceCell;

use combirank::{BigUint, ErrorKind, RankedFamily};

use crate::{failure::Reason, family::Item};

pub(crate) trait Extent {
    fn count(&self) -> &BigUint;
    /// This does not count.
    fn is_empty(&self) -> bool;
    /// Says why the item with these values is not in the list.
    fn check(&self, values: &[usize]) -> Result<(), Reason>;
}

/// The extent of a family, which it counts at most once.
pub(crate) struct LazyExtent<'a, T> {
    family: &'a dyn RankedFamily<Item = T>,
    count: OnceCell<BigUint>,
}

impl<'a, T> LazyExtent<'a, T> {
    pub(crate) fn of(family: &'a dyn RankedFamily<Item = T>) -> Self {
        Self { family, count: OnceCell::new() }
    }
}

impl<T: Item> Extent for LazyExtent<'_, T> {
    fn count(&self) -> &BigUint {
        self.count.get_or_init(|| self.family.count())
    }

    fn is_empty(&self) -> bool {
        let first = self.family.unrank(&BigUint::ZERO);
        first.is_err_and(|error| error.kind() == ErrorKind::RankOutOfRange)
    }

    fn check(&self, values: &[usize]) -> Result<(), Reason> {
        let rank = self.family.rank(&T::from_values(values.to_vec()));
        rank.map(drop).map_err(|error| error.to_string())
    }
}
