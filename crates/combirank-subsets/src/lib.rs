//! All the subsets of `0..n`, each as n flags.
//!
//! | type | the subsets of 3 |
//! |---|---|
//! | [`Subsets`] | 000, 100, 110, 010, 011, 111, 101, 001 |
//! | [`BinarySubsets`] | 000, 100, 010, 110, 001, 101, 011, 111 |
//! | [`SubsetsBySize`] | 000, 100, 010, 001, 110, 101, 011, 111 |
//!
//! [`to_elements`] and [`from_elements`] convert between flags and elements.

mod by_size;
mod elements;
mod family;
mod rank;
mod step;

pub use by_size::SubsetsBySize;
pub use elements::{from_elements, to_elements};
pub use family::{BinarySubsets, Subsets};
