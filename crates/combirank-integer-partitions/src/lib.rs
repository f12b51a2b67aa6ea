//! The ways to write n as a sum of positive parts, largest first.
//!
//! | type | n = 5 |
//! |---|---|
//! | [`IntegerPartitions`] | 5, 41, 32, 311, 221, 2111, 11111 |
//! | [`KIntegerPartitions`], with k = 3 | 311, 221 |
//! | [`BoundedIntegerPartitions`], with distinct parts | 5, 41, 32 |

mod bounded;
mod family;
mod rank;
mod step;

pub use bounded::BoundedIntegerPartitions;
pub use family::{IntegerPartitions, KIntegerPartitions};
