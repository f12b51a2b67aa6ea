//! The choice of arithmetic for a size.
//!
//! Both rankers use D(r, k): the ways to fill r positions with r elements when k of the positions
//! each forbid a different one. With r positions after i, and k unused elements above i, an element
//! below i at position i leaves D(r, k) ways to finish, and one above it D(r, k − 1).

mod rolling;
mod table;

use combirank_math::{Counted, U256};

use rolling::Rolling;
use table::Table;

pub(crate) fn count(n: usize) -> Counted<usize> {
    let rolling = Rolling::new(n);
    let count = rolling.count().clone();
    let (word, two_words) = (move || Table::<u64>::new(n), move || Table::<u128>::new(n));
    let four_words = move || Table::<U256>::new(n);
    Counted::narrowest(count.bits(), count, word, two_words, four_words, || rolling)
}
