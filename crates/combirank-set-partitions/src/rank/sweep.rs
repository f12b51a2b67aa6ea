//! The big triangle of T(r, m), from its last column to its first, four at a time.
//!
//! Write a column as a series in z, with T(r, m) at the power r + m. By the recurrence, it is the
//! next column plus its own first term, divided by 1 − m z. Four such divisors multiply out to
//! coefficients of one word, up to n = 65,000, and to divide by them at once saves two fifths
//! of the time.

use std::array;

use super::accumulator::Accumulator;
use crate::shape::Shape;

pub(super) const LEAP: usize = 4;

/// Shows `visit` each m of …, 9, 5 with its column, indexed by r, and returns the column for 1.
pub(super) fn sweep(
    shape: Shape,
    mut visit: impl FnMut(usize, &[Accumulator]),
) -> Vec<Accumulator> {
    let mut series = vec![Accumulator::default(); shape.n + 1];
    for blocks in (1..shape.most + 1).step_by(LEAP).rev() {
        for (term, first) in series[blocks..].iter_mut().zip(first_terms(shape, blocks)) {
            *term = Accumulator::new(&first.into());
        }
        let factors = coefficients(blocks as u64);
        // Below the power `fewest`, no string can still open enough blocks.
        for power in (blocks + LEAP).max(shape.fewest)..=shape.n {
            let (lower, rest) = series.split_at_mut(power);
            rest[0].add_alternating(array::from_fn(|back| &lower[power - 1 - back]), factors);
        }
        if blocks > 1 {
            visit(blocks, &series[blocks..]);
        }
    }
    series.split_off(1)
}

/// T(r, `blocks`) for each r below [`LEAP`].
fn first_terms(Shape { fewest, most, .. }: Shape, blocks: usize) -> [u64; LEAP] {
    let mut terms = [0; LEAP];
    for (start, blocks) in (blocks..blocks + LEAP).enumerate().rev() {
        terms[start] = (fewest..=most).contains(&blocks).into();
        (start + 1..LEAP).for_each(|power| terms[power] += blocks as u64 * terms[power - 1]);
    }
    terms
}

/// Those of z to z⁴ in the product of 1 + m z, over the four m from `blocks` on.
fn coefficients(blocks: u64) -> [u64; LEAP] {
    let mut product = [0; LEAP];
    for m in blocks..blocks + LEAP as u64 {
        (1..LEAP).rev().for_each(|power| product[power] += m * product[power - 1]);
        product[0] += m;
    }
    product
}
