//! Steps from one partition to its neighbours.

pub(crate) mod any;
pub(crate) mod exact;
mod walk;

/// How many parts are above `size`.
#[inline]
fn above(parts: &[usize], size: usize) -> usize {
    parts.partition_point(|&part| part > size)
}
