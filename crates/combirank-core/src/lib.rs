//! The [`RankedFamily`] trait, and everything that is written once over it.
//!
//! A *family* is a finite list of objects in a fixed order. Four methods make one, and
//! [`FamilyExt`] then gives it the rest. This crate knows no particular family.

pub mod adapters;
pub mod batch;
mod cursor;
mod error;
mod ext;
mod family;
mod forward;
pub mod frame;
mod indices;
mod into_rank;
mod iter;
mod many;
#[cfg(feature = "rayon")]
mod parallel;
mod place;
mod rank_range;
mod recurrence;
#[cfg(feature = "sample")]
mod sample;
mod selector;
mod step;
mod uniform;
pub mod validate;

pub use adapters::{boxed::BoxedFamily, disjoint_union::Side};
pub use cursor::{Cursor, StepCursor};
pub use error::{Error, ErrorKind};
pub use ext::FamilyExt;
pub use family::RankedFamily;
pub use indices::Indices;
pub use into_rank::IntoRank;
pub use num_bigint::BigUint;
#[doc(hidden)]
pub use place::Place;
pub use rank_range::RankRange;
pub use recurrence::{Recurrence, RecurrenceLimits};
pub use selector::{Selector, apply};
