//! What both families ask of a partition.

use combirank_core::{Error, validate};

#[inline]
pub(crate) fn check(n: usize, parts: &[usize]) -> Result<(), Error> {
    if let Some([part, next]) = parts.array_windows().find(|[part, next]| part < next) {
        return Err(Error::not_a_member(format!("the parts increase, from {part} to {next}")));
    }
    if parts.last() == Some(&0) {
        return Err(Error::not_a_member("a part is 0"));
    }
    validate::sum(parts, n)
}

/// How many parts are above `size`.
#[inline]
pub(crate) fn above(parts: &[usize], size: usize) -> usize {
    parts.partition_point(|&part| part > size)
}
