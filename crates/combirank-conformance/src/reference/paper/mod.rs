//! The routines of Melo and Lima, *Serial and Unserial Combinatorial Families*, in plain
//! big-integer arithmetic.
//!
//! Each function returns a [`RankedFamily`] whose `unrank` is the paper's Serial method, whose
//! `rank` is its Unserial method and whose `next` is the Next algorithm of Nijenhuis and Wilf.
//! Ranks and elements count from 0, so a rank is the paper's serial less one.
//!
//! Two Unserial routines are corrected. For permutations, each offset weighs the next factorial up
//! from the printed one. For set partitions, an entry is compared with the largest one so far, not
//! with its neighbour.
//!
//! ```
//! use combirank_conformance::reference::paper;
//! use combirank_core::FamilyExt;
//!
//! assert_eq!(paper::compositions(7, 5).at(282)?, [1, 0, 2, 1, 3]);
//! # Ok::<(), combirank_core::Error>(())
//! ```

mod binomial;
mod compositions;
mod k_subsets;
mod method;
mod permutations;
mod set_partitions;
mod subsets;

#[cfg(doc)]
use combirank_core::RankedFamily;

pub use compositions::compositions;
pub use k_subsets::k_subsets;
pub use permutations::permutations;
pub use set_partitions::set_partitions;
pub use subsets::subsets;
