//! Any of the library's families, with its type erased.

use std::ops::ControlFlow;

use combirank::{Cursor, Error, RankedFamily};

pub(crate) enum AnyFamily {
    Numbers(Box<dyn Family<usize>>),
    Flags(Box<dyn Family<bool>>),
}

/// A `dyn RankedFamily` would lose the family's own cursor, which this keeps.
pub(crate) trait Family<E>: RankedFamily<Item = Vec<E>> {
    /// Visits `start` and the items after it, in a loop that is compiled for this family.
    fn walk(&self, start: Vec<E>, visit: Visit<'_, E>) -> Result<(), Error>;
}

type Visit<'a, E> = &'a mut dyn FnMut(&[E]) -> ControlFlow<()>;

impl<E, F: RankedFamily<Item = Vec<E>>> Family<E> for F {
    fn walk(&self, start: Vec<E>, visit: Visit<'_, E>) -> Result<(), Error> {
        let _ = self.cursor(start)?.walk(|item| visit(item));
        Ok(())
    }
}

/// What the items of the library's families are vectors of.
pub(crate) trait Entry: Copy + 'static {
    const ERASE: fn(Box<dyn Family<Self>>) -> AnyFamily;

    fn value(self) -> usize;
    fn from_value(value: usize) -> Self;
}

impl Entry for usize {
    const ERASE: fn(Box<dyn Family<Self>>) -> AnyFamily = AnyFamily::Numbers;

    fn value(self) -> usize {
        self
    }

    fn from_value(value: usize) -> Self {
        value
    }
}

impl Entry for bool {
    const ERASE: fn(Box<dyn Family<Self>>) -> AnyFamily = AnyFamily::Flags;

    fn value(self) -> usize {
        self.into()
    }

    fn from_value(value: usize) -> Self {
        value != 0
    }
}
