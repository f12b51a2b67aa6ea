//! Tuples with one digit for each radix: the Cartesian product of ranges.
//!
//! | type | the radices 2, 3 |
//! |---|---|
//! | [`Tuples`] | 00, 01, 02, 10, 11, 12 |

mod family;
mod step;

pub use family::Tuples;
