//! Any of the library's families, with its type erased.

use combirank::{BigUint, BoxedFamily, FamilyExt, batch};

pub(crate) type Family<I> = BoxedFamily<'static, I>;

pub(crate) enum AnyFamily {
    Numbers(Family<Vec<usize>>),
    Flags(Family<Vec<bool>>),
    Strings(Family<String>),
}

/// What the library's families hold.
pub(crate) trait Item: Clone + Default + 'static {
    type Entry: Entry;
    const ERASE: fn(Family<Self>) -> AnyFamily;

    fn contents(&self) -> Contents<'_, Self::Entry>;
    /// The values are as the reader gives them: numbers, 0 and 1, or code points.
    fn from_values(values: Vec<usize>) -> Self;

    /// Whether [`list_into`](FamilyExt::list_into) could fill `rows`.
    fn list_into(_family: &Family<Self>, _from: &BigUint, _rows: &mut [u8]) -> bool {
        false
    }
}

pub(crate) enum Contents<'a, E> {
    Entries(&'a [E]),
    String(&'a str),
}

impl<E: Entry> Item for Vec<E> {
    type Entry = E;
    const ERASE: fn(Family<Self>) -> AnyFamily = E::ERASE;

    #[inline]
    fn contents(&self) -> Contents<'_, E> {
        Contents::Entries(self)
    }

    fn from_values(values: Vec<usize>) -> Self {
        values.into_iter().map(E::from_value).collect()
    }

    fn list_into(family: &Family<Self>, from: &BigUint, rows: &mut [u8]) -> bool {
        family.list_into(from, rows).is_ok()
    }
}

impl Item for String {
    type Entry = usize;
    const ERASE: fn(Family<Self>) -> AnyFamily = AnyFamily::Strings;

    #[inline]
    fn contents(&self) -> Contents<'_, usize> {
        Contents::String(self)
    }

    fn from_values(values: Vec<usize>) -> Self {
        let character = |value| char::from_u32(value as u32).expect("it was read as a character");
        values.into_iter().map(character).collect()
    }
}

/// What most items are vectors of.
pub(crate) trait Entry: batch::Entry {
    const ERASE: fn(Family<Vec<Self>>) -> AnyFamily;

    fn value(self) -> usize;
    fn from_value(value: usize) -> Self;
}

impl Entry for usize {
    const ERASE: fn(Family<Vec<Self>>) -> AnyFamily = AnyFamily::Numbers;

    fn value(self) -> usize {
        self
    }

    fn from_value(value: usize) -> Self {
        value
    }
}

impl Entry for bool {
    const ERASE: fn(Family<Vec<Self>>) -> AnyFamily = AnyFamily::Flags;

    fn value(self) -> usize {
        self.into()
    }

    fn from_value(value: usize) -> Self {
        value != 0
    }
}

pub(crate) fn values<E: Entry>(entries: &[E]) -> Vec<usize> {
    entries.iter().map(|entry| entry.value()).collect()
}
