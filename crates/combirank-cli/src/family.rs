//! Any of the library's families, with its type erased.

use combirank::BoxedFamily;

pub(crate) type Family<E> = BoxedFamily<'static, Vec<E>>;

pub(crate) enum AnyFamily {
    Numbers(Family<usize>),
    Flags(Family<bool>),
}

/// What the items of the library's families are vectors of.
pub(crate) trait Entry: Copy + 'static {
    const ERASE: fn(Family<Self>) -> AnyFamily;

    fn value(self) -> usize;
    fn from_value(value: usize) -> Self;
}

impl Entry for usize {
    const ERASE: fn(Family<Self>) -> AnyFamily = AnyFamily::Numbers;

    fn value(self) -> usize {
        self
    }

    fn from_value(value: usize) -> Self {
        value
    }
}

impl Entry for bool {
    const ERASE: fn(Family<Self>) -> AnyFamily = AnyFamily::Flags;

    fn value(self) -> usize {
        self.into()
    }

    fn from_value(value: usize) -> Self {
        value != 0
    }
}
