//! What counts as a permutation.

use combirank_core::{Error, validate};

pub(crate) const MAX_N: usize = 5_000_000;

pub(crate) fn check(n: usize, permutation: &[usize]) -> Result<(), Error> {
    validate::length(permutation, n)?;
    validate::distinct_below(permutation, n)
}
