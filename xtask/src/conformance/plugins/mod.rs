//! The rows, in a file for each plugin crate. `cargo xtask new-family` adds to both lists.

mod compositions;
mod derangements;
mod dyck_words;
mod integer_partitions;
mod k_permutations;
mod k_subsets;
mod labelled_trees;
mod multiset_permutations;
mod multisets;
mod permutations;
mod placements;
mod set_partitions;
mod strings;
mod subsets;
mod tuples;
mod types;

use super::{Depth, Row};

pub(super) const ALL: &[fn(Depth) -> Vec<Row>] = &[
    compositions::rows,
    derangements::rows,
    dyck_words::rows,
    integer_partitions::rows,
    k_permutations::rows,
    k_subsets::rows,
    labelled_trees::rows,
    multiset_permutations::rows,
    multisets::rows,
    permutations::rows,
    placements::rows,
    set_partitions::rows,
    strings::rows,
    subsets::rows,
    tuples::rows,
    types::rows,
];
