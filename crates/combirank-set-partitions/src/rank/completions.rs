//! T(r, m): the ways to finish a growth string that has r elements to go and m blocks so far.
//!
//! The next element joins one of the m blocks or opens another, so
//! T(r, m) = m · T(r − 1, m) + T(r − 1, m + 1). An element in block a comes after a · T(r, m)
//! strings, with r the elements after it and m the blocks before it; the rank is the sum of those.
//! These numbers are the paper's D matrix.

use combirank_math::Natural;

use crate::shape::Shape;

/// Shows `visit` each r below n with its row, indexed by m, or returns `None` if a number does not
/// fit. Only the m that some string passes through are up to date; those below them are 0.
pub(super) fn for_each_row<N: Natural>(
    shape: Shape,
    mut visit: impl FnMut(usize, &[N]),
) -> Option<()> {
    let Shape { n, fewest, most } = shape;
    let mut row = vec![N::zero(); most + 2];
    row[fewest..=most].fill(N::one());
    visit(0, &row);
    for to_go in 1..n {
        for blocks in fewest.saturating_sub(to_go).max(1)..=most.min(n - to_go) {
            row[blocks] = row[blocks].checked_mul_add(blocks as u64, &row[blocks + 1])?;
        }
        visit(to_go, &row);
    }
    Some(())
}
