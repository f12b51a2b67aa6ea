//! What a row is made of.

/// An unsigned integer of up to 64 bits, or a flag, which counts as 0 or 1. The trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank_core::{Error, FamilyExt, RankedFamily, batch::Entry};
///
/// fn first_rows<E: Entry>(
///     family: impl RankedFamily<Item = Vec<usize>>,
///     entries: usize,
/// ) -> Result<Vec<E>, Error> {
///     let mut rows = vec![E::default(); entries];
///     family.list_into(0, &mut rows).map(|()| rows)
/// }
/// ```
pub trait Entry: Copy + Default + Eq + Send + Sync + 'static + Sealed {
    /// The same number as a `u64`.
    fn into_word(self) -> u64;

    /// `word`, without the bits that do not fit.
    fn from_word(word: u64) -> Self;
}

/// An item that is a list of [`Entry`]s: a vector, an array or a boxed slice. The trait is sealed;
/// [`map`](crate::FamilyExt::map) any other item to one of those.
///
/// # Examples
///
/// ```
/// use combirank_core::{FamilyExt, Indices};
///
/// let clock = Indices::new(24 * 60)?.map(|time| [time / 60, time % 60], |[h, m]| Ok(h * 60 + m));
/// let mut rows = [0u8; 4];
/// clock.unrank_many(&[61, 720], &mut rows)?;
/// assert_eq!(rows, [1, 1, 12, 0]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
pub trait Row: Clone + Entries {}

/// The sealed half of [`Entry`].
pub trait Sealed: Sized {
    const GREATEST: u64;

    fn as_bytes(_: &[Self]) -> Option<&[u8]> {
        None
    }

    fn as_bytes_mut(_: &mut [Self]) -> Option<&mut [u8]> {
        None
    }
}

/// The sealed half of [`Row`].
pub trait Entries: AsRef<[Self::Of]> + AsMut<[Self::Of]> {
    type Of: Entry;
}

macro_rules! entry {
    ($entry:ty, $greatest:expr, |$word:ident| $narrowed:expr $(, $more:item)*) => {
        impl Entry for $entry {
            #[inline(always)]
            fn into_word(self) -> u64 {
                self as u64
            }

            #[inline(always)]
            fn from_word($word: u64) -> Self {
                $narrowed
            }
        }

        impl Sealed for $entry {
            const GREATEST: u64 = $greatest as u64;

            $($more)*
        }
    };
    ($($number:ty),*) => {$(entry!($number, <$number>::MAX, |word| word as $number);)*};
}

entry!(u16, u32, u64, usize);
entry!(bool, true, |word| word % 2 == 1);
entry!(
    u8,
    u8::MAX,
    |word| word as u8,
    fn as_bytes(rows: &[u8]) -> Option<&[u8]> {
        Some(rows)
    },
    fn as_bytes_mut(rows: &mut [u8]) -> Option<&mut [u8]> {
        Some(rows)
    }
);

macro_rules! row {
    ($row:ty $(, $length:ident)?) => {
        impl<E: Entry $(, const $length: usize)?> Row for $row {}

        impl<E: Entry $(, const $length: usize)?> Entries for $row {
            type Of = E;
        }
    };
}

row!(Vec<E>);
row!(Box<[E]>);
row!([E; N], N);

/// Copies `from` to `to`, which is as long, and says whether every entry fitted.
#[inline(always)]
pub(crate) fn convert<A: Entry, B: Entry>(from: &[A], to: &mut [B]) -> bool {
    // With no exit the loop is vectorised. A greatest value is all ones, so one test serves for all.
    let mut bits = 0;
    for (to, from) in to.iter_mut().zip(from) {
        *to = B::from_word(from.into_word());
        bits |= from.into_word();
    }
    A::GREATEST <= B::GREATEST || bits <= B::GREATEST
}

/// [`convert`] for one row, an entry at a time. Vector loads would stall behind the stores that
/// have just made it.
#[inline(always)]
pub(crate) fn convert_row<A: Entry, B: Entry>(from: &[A], to: &mut [B]) -> bool {
    to.iter_mut().zip(from).all(|(to, from)| {
        *to = B::from_word(from.into_word());
        from.into_word() <= B::GREATEST
    })
}
