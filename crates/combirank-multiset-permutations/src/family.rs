//! The family, and what it asks of a member.

use std::{iter::repeat_n, sync::Arc};

use combirank_core::{
    Error, forward_family,
    frame::{Direction, Frame, Rules},
};
use combirank_math::{Countable, Counted, Lazy};

use crate::{
    alphabet::Alphabet,
    rank,
    step::{Step, step_once},
};

/// The words in which symbol i occurs `counts[i]` times, in lexicographic order.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_multiset_permutations::MultisetPermutations;
///
/// // The anagrams of "banana", with a, b and n as 0, 1 and 2.
/// let anagrams = MultisetPermutations::new(&[3, 1, 2])?;
/// assert_eq!(anagrams.count_as::<u64>()?, 60);
/// assert_eq!(anagrams.rank_as::<u64>(&vec![1, 0, 2, 0, 2, 0])?, 34);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// Let n be the length of a word, d the number of symbols that occur, and b the bits of the count,
/// which is made on first use from d binomial coefficients. `next`, `prev` and `contains` take
/// O(n), and a cursor's steps in one direction amortised O(1), or O(log n) at worst where a
/// letter has long runs.
///
/// | regime | `rank` and `unrank` |
/// |---|---|
/// | n times the count is below 2^127 | O(n d), with no table; no allocation if the count fits a `u64` |
/// | otherwise | O(n log d log n / b) multiplications of b bits, by [`forks`](combirank_math::forks) |
///
/// # Limits
///
/// n · ⌈log₂ d⌉, which bounds b, is at most [`MAX_RANK_BITS`](Self::MAX_RANK_BITS), and so is n.
#[derive(Clone, Debug)]
pub struct MultisetPermutations(Frame<Shape, Lazy<usize>>);

impl MultisetPermutations {
    /// The most bits in a word, written with the same whole number of bits for each letter.
    pub const MAX_RANK_BITS: usize = 1 << 21;

    /// The words with these `counts`, which may be 0. It takes one pass over them.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past
    /// [`MAX_RANK_BITS`](Self::MAX_RANK_BITS).
    pub fn new(counts: &[usize]) -> Result<Self, Error> {
        let length: u128 = counts.iter().map(|&count| count as u128).sum();
        let symbols = counts.iter().filter(|&&count| count > 0).count();
        let longest = Self::MAX_RANK_BITS / symbols.max(2).next_power_of_two().ilog2() as usize;
        if length > longest as u128 {
            let what = "the sum of the counts, with this many symbols,";
            return Err(Error::limit_exceeded(what, length, longest));
        }
        Ok(Self(Frame::new(Shape(Arc::new(Alphabet::new(counts))), Lazy::default())))
    }

    /// How many times each symbol occurs.
    pub fn counts(&self) -> &[usize] {
        &self.0.rules().0.counts
    }

    /// The length of a word.
    pub fn n(&self) -> usize {
        self.0.rules().0.length
    }
}

forward_family!(MultisetPermutations, Item = Vec<usize>);

#[derive(Clone, Debug)]
struct Shape(Arc<Alphabet>);

impl Rules for Shape {
    type Entry = usize;
    type Stepper<'a> = Step;

    #[inline]
    fn check(&self, word: &[usize]) -> Result<(), Error> {
        self.0.check(word)
    }

    fn stepper(&self, word: &mut Vec<usize>) -> Step {
        Step::at(word, self.0.commonest())
    }

    fn step(&self, word: &mut Vec<usize>, direction: Direction) -> bool {
        step_once(word, direction)
    }

    fn greatest_entry(&self) -> Option<usize> {
        self.0.symbols.last().copied()
    }
}

impl Countable for Shape {
    fn count(&self) -> Counted<usize> {
        rank::count(&self.0)
    }

    fn first(&self) -> Option<impl Iterator<Item = usize>> {
        let letters = self.0.symbols.iter().zip(&self.0.occurrences);
        Some(letters.flat_map(|(&symbol, &count)| repeat_n(symbol, count)))
    }

    /// The symbols then fall into two groups of 128 letters or more, which can be interleaved.
    fn is_vast(&self) -> bool {
        self.0.length - self.0.commonest() >= 256
    }
}
