//! The permutations of `0..n` that leave no element in its own position.
//!
//! | type | n = 4 |
//! |---|---|
//! | [`Derangements`] | 1032, 1230, 1302, 2031, 2301, 2310, 3012, 3201, 3210 |

mod family;
mod rank;
mod step;

pub use family::Derangements;
