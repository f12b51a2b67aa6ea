//! The permutations of `0..n`, in one-line notation.
//!
//! | type | the permutations of 3 |
//! |---|---|
//! | [`Permutations`] | 012, 102, 201, 021, 120, 210 |
//! | [`LexPermutations`] | 012, 021, 102, 120, 201, 210 |
//! | [`PlainChanges`] | 012, 021, 201, 210, 120, 102 |
//!
//! [`to_offsets`] and [`from_offsets`] convert between a permutation and its offset vector.

mod family;
mod offsets;
mod plain_changes;
mod rank;
mod step;

pub use family::{LexPermutations, Permutations};
pub use offsets::{from_offsets, to_offsets};
pub use plain_changes::PlainChanges;
