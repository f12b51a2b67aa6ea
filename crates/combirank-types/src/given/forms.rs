//! The forms that `values` may take.
//!
//! They overlap, since a range is an iterator too, so no one trait can tell them apart. Method
//! lookup can: on `&&&&&Probe` it takes the first of these traits that applies, from the top.

use std::{marker::PhantomData, ops::RangeBounds};

use combirank_core::{Error, FamilyExt, RankedFamily};

use super::Domain;
use crate::{
    integers::{Integers, PrimitiveInteger},
    values::{Compare, Values},
};

/// Stands for a field of type `T` that is given a `V`.
#[derive(Debug)]
pub struct Probe<T, V>(PhantomData<(T, V)>);

impl<T, V> Probe<T, V> {
    pub fn new(_: &V) -> Self {
        Self(PhantomData)
    }
}

type Reader<T, V> = fn(V, Option<Compare<T>>) -> Result<Domain<T>, Error>;

macro_rules! forms {
    ($($form:ident for $probe:ty where [$($bounds:tt)*] $read:expr;)*) => {$(
        pub trait $form<T, V> {
            fn __reader(&self) -> Reader<T, V>;
        }

        impl<T: Clone + PartialEq, V> $form<T, V> for $probe where $($bounds)* {
            fn __reader(&self) -> Reader<T, V> {
                $read
            }
        }
    )*};
}

forms! {
    AsRange for &&&&Probe<T, V> where [T: PrimitiveInteger, V: RangeBounds<T>]
        |range, _| Ok(Domain::Family(Integers::new(range)?.boxed()));
    AsList for &&&Probe<T, V> where [V: IntoIterator<Item = T>]
        |list, order| Values::with_order(list, order).map(Domain::List);
    AsFamily for &&Probe<T, V> where [V: RankedFamily<Item = T> + Send + Sync + 'static]
        |family, _| Ok(Domain::Family(family.boxed()));
    AsCharacters for &Probe<T, V> where [T: Character, V: AsRef<str>]
        |text, order| {
            Values::with_order(text.as_ref().chars().map(T::from), order).map(Domain::List)
        };
}

pub trait Character: From<char> {}

impl Character for char {}

/// The last resort, whose bound is on the method so that its failure is what the compiler reports.
pub trait AsBorrowed<T, V> {
    fn __reader(&self) -> Reader<T, V>
    where
        T: Clone + PartialEq,
        V: Lends<T>,
    {
        |list, order| Values::with_order(list.owned(), order).map(Domain::List)
    }
}

impl<T, V> AsBorrowed<T, V> for Probe<T, V> {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` does not give values of type `{T}`",
    label = "not values of this field",
    note = "write an array, a `Vec` or an iterator of `{T}`, a range of integers, or a family \
            such as `Permutations::new(4)?`"
)]
pub trait Lends<T> {
    fn owned(self) -> impl Iterator<Item = T>;
}

#[diagnostic::do_not_recommend]
impl<T, V: IntoIterator<Item: Lent<T>>> Lends<T> for V {
    fn owned(self) -> impl Iterator<Item = T> {
        self.into_iter().map(Lent::owned)
    }
}

pub trait Lent<T> {
    fn owned(self) -> T;
}

impl<T: Clone> Lent<T> for &T {
    fn owned(self) -> T {
        self.clone()
    }
}

impl Lent<String> for &str {
    fn owned(self) -> String {
        self.into()
    }
}

impl Lent<String> for &&str {
    fn owned(self) -> String {
        (*self).into()
    }
}

/// By the same means, a list is indexed if its values have an order.
pub trait Ordered<T> {
    fn __order(&self) -> Option<Compare<T>>;
}

impl<T: PartialOrd, V> Ordered<T> for &Probe<T, V> {
    fn __order(&self) -> Option<Compare<T>> {
        Some(T::partial_cmp)
    }
}

pub trait Unordered<T> {
    fn __order(&self) -> Option<Compare<T>> {
        None
    }
}

impl<T, V> Unordered<T> for Probe<T, V> {}
