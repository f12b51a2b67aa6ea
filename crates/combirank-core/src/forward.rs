//! Pointers to a family are families, overrides included.

use std::{rc::Rc, sync::Arc};

use crate::{BigUint, Cursor, Error, RankedFamily};

/// Every method that a trait object has.
macro_rules! forward_methods {
    () => {
        #[inline]
        fn count(&self) -> BigUint {
            (**self).count()
        }

        #[inline]
        fn unrank(&self, rank: &BigUint) -> Result<Self::Item, Error> {
            (**self).unrank(rank)
        }

        #[inline]
        fn rank(&self, item: &Self::Item) -> Result<BigUint, Error> {
            (**self).rank(item)
        }

        #[inline]
        fn next(&self, item: &mut Self::Item) -> Result<bool, Error> {
            (**self).next(item)
        }

        #[inline]
        fn unrank_into(&self, rank: &BigUint, out: &mut Self::Item) -> Result<(), Error> {
            (**self).unrank_into(rank, out)
        }

        #[inline]
        fn prev(&self, item: &mut Self::Item) -> Result<bool, Error> {
            (**self).prev(item)
        }

        #[inline]
        fn contains(&self, item: &Self::Item) -> bool {
            (**self).contains(item)
        }
    };
}

macro_rules! forward_to_sized {
    ($($pointer:ty),*) => {$(
        impl<F: RankedFamily> RankedFamily for $pointer {
            type Item = F::Item;

            forward_methods!();

            #[inline]
            fn cursor(&self, start: F::Item) -> Result<impl Cursor<Item = F::Item>, Error> {
                (**self).cursor(start)
            }
        }
    )*};
}

// `cursor` needs a sized family, so one `?Sized` impl could not forward it.
macro_rules! forward_to_dyn {
    ($($object:ty),*) => {$(
        forward_to_dyn!(@each &$object, Box<$object>, Rc<$object>, Arc<$object>);
    )*};
    (@each $($pointer:ty),*) => {$(
        impl<T: Clone> RankedFamily for $pointer {
            type Item = T;

            forward_methods!();
        }
    )*};
}

forward_to_sized!(&F, Box<F>, Rc<F>, Arc<F>);
forward_to_dyn!(
    dyn RankedFamily<Item = T> + '_,
    dyn RankedFamily<Item = T> + Send + '_,
    dyn RankedFamily<Item = T> + Sync + '_,
    dyn RankedFamily<Item = T> + Send + Sync + '_
);
