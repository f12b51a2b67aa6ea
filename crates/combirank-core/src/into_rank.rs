//! Whole numbers of any type as ranks, and back.

use std::{any::type_name, fmt::Display};

use crate::{BigUint, Error, error::Elided};

/// A value that the conveniences accept as a rank: any primitive integer, or a [`BigUint`] by
/// value or by reference. The trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank_core::{BigUint, IntoRank};
///
/// assert_eq!(32.into_rank()?, BigUint::from(32u8));
/// assert!((-1).into_rank().is_err());
/// # Ok::<(), combirank_core::Error>(())
/// ```
pub trait IntoRank: sealed::Sealed {
    /// The value as a [`BigUint`]. Only a borrowed big number is copied.
    ///
    /// # Errors
    ///
    /// [`RankOutOfRange`](crate::ErrorKind::RankOutOfRange) if the value is negative.
    fn into_rank(self) -> Result<BigUint, Error>;
}

mod sealed {
    pub trait Sealed {}
}

macro_rules! into_rank {
    (|$value:ident| $convert:expr => $($number:ty),*) => {$(
        impl sealed::Sealed for $number {}

        impl IntoRank for $number {
            #[inline]
            fn into_rank(self) -> Result<BigUint, Error> {
                let $value = self;
                $convert
            }
        }
    )*};
}

into_rank!(|value| Ok(value) => BigUint);
into_rank!(|value| Ok(value.clone()) => &BigUint);
into_rank!(|value| Ok(value.into()) => u8, u16, u32, u64, u128, usize);
into_rank!(|value| BigUint::try_from(value).map_err(|_| negative(value as i128))
    => i8, i16, i32, i64, i128, isize);

fn negative(value: i128) -> Error {
    Error::out_of_range(format_args!("{value} is out of range: it is negative"))
}

/// `number`, which is called `what`, as a primitive integer.
#[inline]
pub(crate) fn narrow<N>(what: &str, number: &BigUint) -> Result<N, Error>
where
    N: for<'a> TryFrom<&'a BigUint>,
{
    N::try_from(number).map_err(|_| too_wide::<N>(what, Elided(number)))
}

#[cold]
pub(crate) fn too_wide<N>(what: &str, value: impl Display) -> Error {
    Error::limit_exceeded(what, value, format_args!("{}::MAX", type_name::<N>()))
}
