//! A family that hands every call to another: a wrapper, or a pointer.

use std::{rc::Rc, sync::Arc};

use crate::RankedFamily;

/// Implements [`RankedFamily`] for a tuple struct by handing every call to its first field, so that
/// none of that family's overrides is lost. It gives a name of your own to a
/// [`Frame`](crate::frame::Frame), a [`Recurrence`](crate::Recurrence) or a chain of adapters.
///
/// For a generic type or another field, write the `impl` and its `Item` yourself, and put
/// `forward_family!(self => self.field);` inside it.
///
/// # Examples
///
/// ```
/// use combirank_core::{FamilyExt, Indices, adapters::Rev, forward_family};
///
/// struct Countdown(Rev<Indices>);
///
/// forward_family!(Countdown, Item = usize);
///
/// assert!(Countdown(Indices::new(3)?.rev()).iter().eq([2, 1, 0]));
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[macro_export]
macro_rules! forward_family {
    ($name:ident, Item = $item:ty) => {
        impl $crate::RankedFamily for $name {
            type Item = $item;

            $crate::forward_family!(self => self.0);
        }
    };
    ($this:ident => $inner:expr) => {
        $crate::forward_family!(@dyn $this => $inner);
        $crate::forward_family!(@each $this => $inner;
            cursor(start: Self::Item)
                -> ::core::result::Result<impl $crate::Cursor<Item = Self::Item>, $crate::Error>;
            cursor_in_place(item: Self::Item, place: $crate::Place)
                -> ::core::result::Result<impl $crate::Cursor<Item = Self::Item>, $crate::Error>;
        );
    };
    // The methods that a trait object has.
    (@dyn $this:ident => $inner:expr) => {
        $crate::forward_family!(@each $this => $inner;
            count() -> $crate::BigUint;
            unrank(rank: &$crate::BigUint) -> ::core::result::Result<Self::Item, $crate::Error>;
            rank(item: &Self::Item) -> ::core::result::Result<$crate::BigUint, $crate::Error>;
            next(item: &mut Self::Item) -> ::core::result::Result<bool, $crate::Error>;
            unrank_into(rank: &$crate::BigUint, out: &mut Self::Item)
                -> ::core::result::Result<(), $crate::Error>;
            prev(item: &mut Self::Item) -> ::core::result::Result<bool, $crate::Error>;
            contains(item: &Self::Item) -> bool;
            is_vast() -> bool;
            extreme_entries() -> ::std::vec::Vec<Self::Item>;
            run_batch(batch: $crate::batch::Batch<'_>) -> usize;
        );
    };
    (@each $this:ident => $inner:expr;
        $($method:ident($($name:ident: $input:ty),*) -> $output:ty;)*
    ) => {$(
        #[inline(always)]
        fn $method(&$this, $($name: $input),*) -> $output {
            $crate::RankedFamily::$method(&$inner, $($name),*)
        }
    )*};
}

macro_rules! forward_to_sized {
    ($($pointer:ty),*) => {$(
        impl<F: RankedFamily> RankedFamily for $pointer {
            type Item = F::Item;

            forward_family!(self => **self);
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

            forward_family!(@dyn self => **self);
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
