//! The choice of arithmetic for a size.
//!
//! Of the words that can be made from r letters, c of them a given symbol, exactly c / r begin
//! with that symbol. Both rankers rest on this.

mod tree;
mod word;

use std::sync::Arc;

use combirank_math::Counted;

use crate::alphabet::Alphabet;
use tree::Tree;
use word::Words;

pub(crate) fn count(alphabet: &Arc<Alphabet>) -> Counted<usize> {
    let (count, alphabet) = (alphabet.count_words(), Arc::clone(alphabet));
    // The words must hold the count times the length.
    match ((&count * alphabet.length).bits(), u128::try_from(&count)) {
        (..64, Ok(words)) => {
            Counted::new(count, move || Words { alphabet, count: words as u64, largest: u64::MAX })
        }
        (64..128, Ok(words)) => {
            Counted::new(count, move || Words { alphabet, count: words, largest: u128::MAX })
        }
        _ => Counted::new(count.clone(), || Tree { alphabet, count }),
    }
}
