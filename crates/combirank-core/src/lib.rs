//! The [`RankedFamily`] trait, and everything that is written once over it.
//!
//! A *family* is a finite list of objects in a fixed order. Four methods make one, and
//! [`FamilyExt`] then gives it the rest. This crate knows no particular family.

mod cursor;
mod error;
mod ext;
mod family;
mod forward;
mod into_rank;
pub mod recurrence;
pub mod validate;

pub use cursor::{Cursor, StepCursor};
pub use error::{Error, ErrorKind};
pub use ext::FamilyExt;
pub use family::RankedFamily;
pub use into_rank::IntoRank;
pub use num_bigint::BigUint;
