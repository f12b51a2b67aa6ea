//! The choice of arithmetic for a size.
//!
//! The rankers use D(r, k): the ways to fill r positions with r elements when k of the positions
//! each forbid a different one. With r positions after i, and k unused elements above i, an element
//! below i at position i leaves D(r, k) ways to finish, and one above it D(r, k − 1).

mod options;
mod rolling;
mod run;
mod splitting;
mod table;

use combirank_core::BigUint;
use combirank_math::{Counted, MixedRadix, U256};

use rolling::Rolling;
use splitting::Splitting;
use table::Table;

/// From this n on, matrices cost less than a pass over the rank for each position.
const SPLITTING_FROM: usize = 3_000;

pub(crate) fn count(n: usize) -> Counted<usize> {
    let pair = first_pair(n);
    let count = pair[0].clone();
    if n >= SPLITTING_FROM {
        return Counted::new(count, move || Splitting { n, pair });
    }
    let (word, two_words) = (move || Table::<u64>::new(n), move || Table::<u128>::new(n));
    let (four_words, big) = (move || Table::<U256>::new(n), move || Rolling::new(n, pair));
    Counted::narrowest(count.bits(), count, word, two_words, four_words, big)
}

/// D(n, n) and D(n, n − 1).
///
/// The first is the sum of (−1)ⁱ n! / i!. Its terms, taken in twos, come to (i − 1) n! / i! for each
/// odd i: they are digits in the radices 1 to n.
fn first_pair(n: usize) -> [BigUint; 2] {
    let digits: Vec<_> = (1..=n).map(|i| i % 2 * (i - 1)).collect();
    let in_twos = MixedRadix::new((1..=n).collect()).join(&digits);
    let one_fewer = (&in_twos + n % 2) / n.max(1);
    let count = in_twos + (1 - n % 2);
    [count.clone(), count + one_fewer]
}
