//! The choice of arithmetic for a size.

mod prefix;
mod table;

use combirank_math::{Counted, U256, binomial};

use prefix::Prefixes;
use table::Table;

pub(crate) fn count(n: usize) -> Counted<bool> {
    let count = binomial(2 * n, n) / (n + 1);
    let (word, two_words) = (move || Table::<u64>::new(n), move || Table::<u128>::new(n));
    let four_words = move || Table::<U256>::new(n);
    Counted::narrowest(count.bits(), count.clone(), word, two_words, four_words, move || Prefixes {
        n,
        count,
    })
}
