//! The subsets of `0..n` with exactly k elements, each as its elements in increasing order.
//!
//! | type | the 2-subsets of 4 |
//! |---|---|
//! | [`KSubsets`] | 01, 02, 03, 12, 13, 23 |
//! | [`ColexKSubsets`] | 01, 02, 12, 03, 13, 23 |
//! | [`RevolvingDoorKSubsets`] | 01, 12, 02, 23, 13, 03 |

mod family;
mod step;

pub use family::{ColexKSubsets, KSubsets, RevolvingDoorKSubsets};
