//! Count, rank, unrank and step through combinatorial objects, exactly and at any size.
#![allow(unused_imports, unreachable_pub)]

pub use combirank_compositions::*;
pub use combirank_core::*;
pub use combirank_derangements::*;
pub use combirank_dyck_words::*;
pub use combirank_integer_partitions::*;
pub use combirank_k_permutations::*;
pub use combirank_k_subsets::*;
pub use combirank_multiset_permutations::*;
pub use combirank_multisets::*;
pub use combirank_permutations as permutations;
pub use combirank_permutations::*;
pub use combirank_set_partitions as set_partitions;
pub use combirank_set_partitions::*;
pub use combirank_subsets as subsets;
pub use combirank_subsets::*;
pub use combirank_tuples::*;

/// The traits and the family types.
pub mod prelude {
    pub use crate::*;
}
