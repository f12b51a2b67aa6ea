//! The ways to put n elements into bins of bounded size, each as the bin of every element.
//!
//! A word from a multiset puts each of its places into the bin of a symbol, and a set partition
//! puts each element into a block. They differ only in that blocks have no names of their own: they
//! are numbered as they are first used.
//!
//! | type | the first few |
//! |---|---|
//! | [`KMultisetPermutations`], 2 from the counts 2, 1, 1 | 00, 01, 02, 10, 12, 20, 21 |
//! | [`BoundedSetPartitions`], 4 in blocks of 2 | 0011, 0101, 0110 |

mod bins;
mod multiset_permutations;
mod rank;
mod set_partitions;
mod shape;
mod step;

pub use multiset_permutations::KMultisetPermutations;
pub use set_partitions::BoundedSetPartitions;
