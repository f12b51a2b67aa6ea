//! Independent lists and rank routines to compare families with.
//!
//! Each function here lists the items of the family type of the same name, in order, and takes the
//! same parameters. Elements count from 0, and an impossible request gives an empty list. The
//! [`paper`] module reaches any position of five of the lists without walking there.
//!
//! None of this shares code with a plugin or with `combirank-math`. It is written to be checked by
//! eye: it allocates every item and has no size limits, so keep the parameters within reason.
//!
//! ```
//! use combirank_conformance::reference;
//!
//! let list: Vec<_> = reference::compositions(2, 2).collect();
//! assert_eq!(list, [[2, 0], [1, 1], [0, 2]]);
//! ```

mod catalogue;
mod next;
pub mod paper;
mod restricted;
mod words;

pub use catalogue::{
    binary_subsets, bounded_compositions, colex_k_subsets, derangements, dyck_words,
    integer_partitions, k_integer_partitions, k_permutations, k_set_partitions, lex_permutations,
    multiset_permutations, multisets, revolving_door_k_subsets, tuples,
};
pub use next::{compositions, k_subsets, permutations, set_partitions, subsets};
pub use restricted::{
    bounded_integer_partitions, bounded_multisets, bounded_set_partitions, k_multiset_permutations,
    labelled_trees, plain_changes, positive_compositions, subsets_by_size,
};
