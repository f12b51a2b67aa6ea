//! Many items at once, row after row in one flat slice.
//!
//! [`unrank_many`](crate::FamilyExt::unrank_many), [`rank_many`](crate::FamilyExt::rank_many) and
//! [`list_into`](crate::FamilyExt::list_into) work on any family whose items are [`Row`]s of one
//! length. A family makes them faster by taking on a [`Batch`].

mod entry;

use crate::BigUint;
pub use entry::{Entry, Row};
pub(crate) use entry::{convert, convert_row};

/// The work that a batch call offers to [`run_batch`](crate::RankedFamily::run_batch), with a byte
/// for each entry. Rows of any other type are converted on the way.
///
/// Only this crate makes one, so `rows` is never empty and always holds whole items, as
/// many as there are `ranks`, and a list ends within the family. Ranks and rows to rank are
/// unchecked.
///
/// # Examples
///
/// ```
/// use combirank_core::{BigUint, Error, FamilyExt, RankedFamily, batch::Batch, validate};
///
/// struct TwoBytes;
///
/// impl RankedFamily for TwoBytes {
///     type Item = [u8; 2];
///
///     fn run_batch(&self, batch: Batch<'_>) -> usize {
///         let Batch::Rank { rows, ranks, .. } = batch else { return 0 };
///         for (rank, &row) in ranks.iter_mut().zip(rows.as_chunks().0) {
///             *rank = u16::from_be_bytes(row).into();
///         }
///         ranks.len()
///     }
///     // and the four methods
/// #   fn count(&self) -> BigUint { 65_536u32.into() }
/// #   fn unrank(&self, rank: &BigUint) -> Result<[u8; 2], Error> {
/// #       validate::rank(rank, &self.count())?;
/// #       Ok(u16::try_from(rank).unwrap().to_be_bytes())
/// #   }
/// #   fn rank(&self, item: &[u8; 2]) -> Result<BigUint, Error> {
/// #       Ok(u16::from_be_bytes(*item).into())
/// #   }
/// #   fn next(&self, item: &mut [u8; 2]) -> Result<bool, Error> {
/// #       let next = u16::from_be_bytes(*item).checked_add(1);
/// #       Ok(next.map(|next| *item = next.to_be_bytes()).is_some())
/// #   }
/// }
///
/// let mut ranks = [0; 2];
/// TwoBytes.rank_many(&[0u32, 7, 1, 0], &mut ranks)?;
/// assert_eq!(ranks, [7, 256]);
/// # Ok::<(), Error>(())
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub enum Batch<'a> {
    /// Write the item at each rank.
    #[non_exhaustive]
    Unrank {
        /// The ranks, which may be out of range.
        ranks: &'a [u64],
        /// Room for their items.
        rows: &'a mut [u8],
    },
    /// Write the rank of each row.
    #[non_exhaustive]
    Rank {
        /// The rows, which need not be members.
        rows: &'a [u8],
        /// Room for their ranks.
        ranks: &'a mut [u64],
    },
    /// Write consecutive items.
    #[non_exhaustive]
    List {
        /// The rank of the first.
        from: &'a BigUint,
        /// Room for the items.
        rows: &'a mut [u8],
    },
}
