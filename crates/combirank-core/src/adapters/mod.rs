//! Families made from other families. [`FamilyExt`](crate::FamilyExt) builds them all; their
//! names are needed only to store one or to return it.

mod enumerate;
#[cfg(feature = "sample")]
mod shuffle;
mod slice;

pub use enumerate::Enumerate;
#[cfg(feature = "sample")]
pub use shuffle::Shuffle;
pub use slice::Slice;
