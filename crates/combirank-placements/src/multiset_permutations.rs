//! Words from a multiset: each symbol is a bin, with its count for room.

use std::sync::Arc;

use combirank_core::{Error, forward_family, frame::Frame, validate};
use combirank_math::{Lazy, with_zeros};

use crate::{
    bins::Bins,
    rank,
    shape::{Definition, Shape},
};

/// The words of k symbols in which symbol i occurs at most `counts[i]` times, in lexicographic
/// order: the ways to lay out k tiles from a rack with repeats.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_placements::KMultisetPermutations;
///
/// // Three letters from "banana", with a, b and n as 0, 1 and 2.
/// let words = KMultisetPermutations::new(&[3, 1, 2], 3)?;
/// assert_eq!(words.count_as::<u64>()?, 19);
/// assert_eq!(words.at(4)?, [0, 1, 2]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// Let d be the number of counts, and c the greatest of them or k, if that is less. `next`, `prev`,
/// `contains` and a cursor's step take O(k + d). The first `count` takes O(d k c) passes over a big
/// number. A *profile* is what is left of the counts after some letters, in any order.
///
/// | regime | `rank` and `unrank` |
/// |---|---|
/// | up to 2^20 / c profiles, or fewer for a count past two words | O(k d) look-ups in a table of the profiles, which is made on first use and shared by clones |
/// | otherwise | O(k² c min(c, d) + k d) passes over a big number, and fewer as k nears the sum of the counts |
///
/// With the table, a count that fits a `u64` and up to 64 symbols, neither allocates.
///
/// # Limits
///
/// k is at most [`MAX_K`](Self::MAX_K), and the work at most [`MAX_WORK`](Self::MAX_WORK).
#[derive(Clone, Debug)]
pub struct KMultisetPermutations(Frame<Shape<Words>, Lazy<usize>>);

impl KMultisetPermutations {
    /// The largest k.
    pub const MAX_K: usize = rank::MAX_LENGTH;
    /// The most word operations in an `unrank`, by an upper estimate. It allows 200 letters from any
    /// counts of 26 symbols, or 1,200 from 600 kinds of four.
    pub const MAX_WORK: u64 = rank::MAX_WORK;

    /// The words of `k` symbols within these `counts`, which may be 0. There are none if k is above
    /// their sum. It takes one pass over them.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) if there are any, and the sizes
    /// are past the [limits](Self#limits).
    pub fn new(counts: &[usize], k: usize) -> Result<Self, Error> {
        let rooms = counts.iter().map(|&count| count.min(k));
        let unused = rooms.clone().fold(0, usize::saturating_add).checked_sub(k);
        if unused.is_some() {
            validate::limit("k", k, Self::MAX_K)?;
        }
        let bins = unused.map(|spare| Bins {
            length: k,
            named: rooms.map(|room| room as u32).collect(),
            fresh: 0,
            spare,
            number: Some(counts.len()),
        });
        Shape::frame(Words { counts: counts.into(), k }, bins).map(Self)
    }

    /// The most times that each symbol may occur.
    pub fn counts(&self) -> &[usize] {
        &self.0.rules().definition.counts
    }

    /// The length of a word.
    pub fn k(&self) -> usize {
        self.0.rules().definition.k
    }
}

forward_family!(KMultisetPermutations, Item = Vec<usize>);

#[derive(Clone, Debug)]
struct Words {
    counts: Arc<[usize]>,
    k: usize,
}

impl Definition for Words {
    #[inline]
    fn check(&self, word: &[usize]) -> Result<(), Error> {
        validate::length(word, self.k)?;
        validate::below(word, self.counts.len())?;
        with_zeros::<usize, 64, _>(self.counts.len(), |seen| {
            word.iter().for_each(|&symbol| seen[symbol] += 1);
            match word.iter().find(|&&symbol| seen[symbol] > self.counts[symbol]) {
                Some(&symbol) => Err(Error::not_a_member(format!(
                    "the count of symbol {symbol} is {}, above {}",
                    seen[symbol], self.counts[symbol]
                ))),
                None => Ok(()),
            }
        })
    }
}
