//! The rows, in a file for each plugin crate. `cargo xtask new-family` adds to both lists.

mod compositions;
mod derangements;
mod dyck_words;
mod integer_partitions;
mod k_permutations;
mod k_subsets;
mod multiset_permutations;
mod multisets;
mod permutations;
mod set_partitions;
mod subsets;
mod tuples;

use super::Row;

pub(super) const ALL: &[&[Row]] = &[
    compositions::ROWS,
    derangements::ROWS,
    dyck_words::ROWS,
    integer_partitions::ROWS,
    k_permutations::ROWS,
    k_subsets::ROWS,
    multiset_permutations::ROWS,
    multisets::ROWS,
    permutations::ROWS,
    set_partitions::ROWS,
    subsets::ROWS,
    tuples::ROWS,
];
