//! The choice of arithmetic for a size.
//!
//! Of the words that can be made from r letters, c of them a given symbol, exactly c / r begin
//! with that symbol. Both rankers rest on this.

mod tree;
mod word;

use std::sync::Arc;

use combirank_core::BigUint;
use combirank_math::{Counted, Natural, U256};

use crate::alphabet::{Alphabet, FEW};
use tree::Tree;
use word::Words;

pub(crate) fn count(alphabet: &Arc<Alphabet>) -> Counted<usize> {
    let (count, alphabet) = (alphabet.count_words(), Arc::clone(alphabet));
    // The words must hold the count times the length.
    let (bits, total) = ((&count * alphabet.length).bits() + 1, count.clone());
    let word = words(&alphabet, &count, u64::MAX);
    let (two_words, four_words) =
        (words(&alphabet, &count, u128::MAX), words(&alphabet, &count, U256::MAX));
    let bits = if alphabet.occurrences.len() > FEW { u64::MAX } else { bits };
    Counted::narrowest(bits, total, word, two_words, four_words, || Tree { alphabet, count })
}

fn words<N: Natural>(
    alphabet: &Arc<Alphabet>,
    count: &BigUint,
    largest: N,
) -> impl FnOnce() -> Words<N> + use<N> {
    let (alphabet, count) = (Arc::clone(alphabet), N::from_big(count));
    move || Words { alphabet, count: count.expect("the type was chosen to hold it"), largest }
}
