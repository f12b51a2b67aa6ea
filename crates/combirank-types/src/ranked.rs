//! The trait that the derive gives a type.

use combirank_core::Error;

use crate::{
    field::{Flat, Nested},
    finite::FamilyOf,
    shape::Shape,
    sized::OfSize,
};

/// A type whose values form a family. `#[derive(Ranked)]`, behind combirank's feature `derive`, is
/// the only way to implement it.
///
/// `bool`, the integers of fixed width and `PhantomData` are `Ranked`, and so are `Option`s, arrays
/// and tuples of up to 12 `Ranked` types. Any of these may be a field, as may a `Box<Self>` alone
/// or within them. Any other field needs `#[ranked(values = ...)]`.
///
/// To box a family or share it between threads in generic code, write `where FamilyOf<T>: Send + Sync`.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_types::Ranked;
///
/// assert!(Option::<bool>::family()?.iter().eq([None, Some(false), Some(true)]));
/// assert_eq!(<(bool, i8)>::family()?.at(256)?, (true, -128));
/// # Ok::<(), combirank_core::Error>(())
/// ```
pub trait Ranked: Clone + Shape<Self> + Nested<Nesting = Flat> {
    /// Every value: the variants as declared, whatever their discriminants, with the first field
    /// slowest and `values` as given. It evaluates each `values`, and counts.
    ///
    /// # Errors
    ///
    /// [`InvalidParameter`](combirank_core::ErrorKind::InvalidParameter) if the type or that of a
    /// field is recursive, and any error of a field's `values`. A variant or an array has the
    /// limits of a [`Product`](crate::Product).
    fn family() -> Result<FamilyOf<Self>, Error> {
        FamilyOf::new()
    }

    /// The values of exactly `n` nodes, where the value and each `Box<Self>` in it is a node. A
    /// field with `values` holds no node, and a type that does not recurse has all its values at 1.
    ///
    /// The order is that of [`family`](Self::family), with a child ordered by its size and then by
    /// its rank within that size. Tuples and arrays count as their fields from left to right, and
    /// `None` comes first.
    ///
    /// # Errors
    ///
    /// Those of `family` for each field, and
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past the limits of [`OfSize`].
    fn of_size(n: usize) -> Result<OfSize<Self>, Error> {
        OfSize::new(n)
    }
}

impl<T: Clone + Shape<T> + Nested<Nesting = Flat>> Ranked for T {}
