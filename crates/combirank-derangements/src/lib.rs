//! The permutations of `0..n` that leave no element in its own position.
//!
//! | type | n = 4 |
//! |---|---|
//! | [`Derangements`] | 1032, 1230, 1302, 2031, 2301, 2310, 3012, 3201, 3210 |

// Both rankers use D(r, k): the ways to fill r positions with r elements when k of the positions
// each forbid a different one. With r positions after i, and k unused elements above i, an element
// below i at position i leaves D(r, k) ways to finish, and one above it D(r, k − 1).

mod cursor;
mod family;
mod rolling;
mod step;
mod table;

pub use family::Derangements;
