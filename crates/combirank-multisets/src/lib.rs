//! Choices of k elements from `0..n` with repetition, each in non-decreasing order.
//!
//! | type | the multisets of 2 from 3 |
//! |---|---|
//! | [`Multisets`] | 00, 01, 02, 11, 12, 22 |
//! | [`BoundedMultisets`], with the counts 2, 1, 1 | 00, 01, 02, 12 |

mod bounded;
mod family;
mod step;

pub use bounded::BoundedMultisets;
pub use family::Multisets;
