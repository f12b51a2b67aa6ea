//! Digits that only their sum bounds. What is left of it, as they are taken from the last to the
//! second, never increases: it is a staircase.

use combirank_core::{BigUint, Error};
use combirank_math::Staircases;

/// Writes `part(digit)` for each of `k` digits that add up to `total`.
#[inline]
pub(crate) fn unrank(
    staircases: &Staircases,
    (total, k): (usize, usize),
    rank: &BigUint,
    out: &mut Vec<usize>,
    part: impl Fn(usize) -> usize,
) -> Result<(), Error> {
    out.reserve_exact(k.saturating_sub(out.len()));
    staircases.unrank_into(rank, out, |_, left| left)?;
    let mut left = total;
    out.iter_mut().for_each(|at| (*at, left) = (part(left - *at), *at));
    if k > 0 {
        out.push(part(left));
    }
    out.reverse();
    Ok(())
}

/// The rank of a member, whose digits add up to `left`.
#[inline]
pub(crate) fn rank(
    staircases: &Staircases,
    mut left: usize,
    parts: &[usize],
    digit: impl Fn(usize) -> usize + Clone,
) -> BigUint {
    let heights = parts.get(1..).unwrap_or_default().iter().rev().map(move |&part| {
        left -= digit(part);
        left
    });
    staircases.rank(heights, || Error::not_a_member("")).expect("a member has a staircase")
}
