//! Ordered choices of k distinct elements from `0..n`.
//!
//! | type | the 2-permutations of 3 |
//! |---|---|
//! | [`KPermutations`] | 01, 02, 10, 12, 20, 21 |

mod family;
mod step;

pub use family::KPermutations;
