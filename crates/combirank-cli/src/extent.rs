//! How long a family's list is, found only on demand: a huge family takes seconds to count.

use std::cell::OnceCell;

use combirank::{BigUint, ErrorKind, RankedFamily};

pub(crate) trait Extent {
    fn count(&self) -> &BigUint;
    /// This does not count.
    fn is_empty(&self) -> bool;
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

impl<T: Clone> Extent for LazyExtent<'_, T> {
    fn count(&self) -> &BigUint {
        self.count.get_or_init(|| self.family.count())
    }

    fn is_empty(&self) -> bool {
        let first = self.family.unrank(&BigUint::ZERO);
        first.is_err_and(|error| error.kind() == ErrorKind::RankOutOfRange)
    }
}
