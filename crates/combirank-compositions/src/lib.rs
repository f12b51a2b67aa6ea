//! The ways to write n as an ordered sum of parts.
//!
//! | type | 2 into 3 parts |
//! |---|---|
//! | [`Compositions`] | 200, 110, 020, 101, 011, 002 |
//! | [`BoundedCompositions`], with parts in `0..=1` | 110, 101, 011 |
//! | [`PositiveCompositions`], into any number | 11, 2 |

mod family;
mod positive;
mod rank;
mod step;

pub use family::{BoundedCompositions, Compositions};
pub use positive::PositiveCompositions;
