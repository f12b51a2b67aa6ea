//! The family, and what it asks of a member.

use combirank_core::{
    Error, forward_family,
    frame::{Frame, Rules},
    validate,
};
use combirank_math::{Countable, Counted, Lazy};

use crate::{rank, step::Step};

/// The Dyck words of n pairs, in lexicographic order with an opening bracket first. The Catalan
/// numbers count them.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_dyck_words::DyckWords;
///
/// let words = DyckWords::new(4)?;
/// assert_eq!(words.count_as::<u64>()?, 14);
/// let word = "(())(())".chars().map(|bracket| bracket == '(').collect();
/// assert_eq!(words.rank_as::<u64>(&word)?, 7);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take O(n), and a cursor's step amortised O(1). `count` is one
/// binomial coefficient, made on first use.
///
/// | n | `rank` and `unrank` |
/// |---|---|
/// | up to 69 | O(n) look-ups in a table of O(n²) words; no allocation up to 36 |
/// | beyond | O(log n) multiplications of 2n bits, by [`forks`](combirank_math::forks) |
///
/// # Limits
///
/// n is at most [`MAX_N`](Self::MAX_N).
#[derive(Clone, Debug)]
pub struct DyckWords(Frame<Shape, Lazy<bool>>);

impl DyckWords {
    /// The largest n.
    pub const MAX_N: usize = 1_000_000;

    /// The Dyck words of `n` pairs. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize) -> Result<Self, Error> {
        validate::limit("n", n, Self::MAX_N)?;
        Ok(Self(Frame::new(Shape { n }, Lazy::default())))
    }

    /// The number of pairs.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }
}

forward_family!(DyckWords, Item = Vec<bool>);

#[derive(Clone, Debug)]
struct Shape {
    n: usize,
}

impl Rules for Shape {
    type Entry = bool;
    type Stepper<'a> = Step;

    #[inline]
    fn check(&self, word: &[bool]) -> Result<(), Error> {
        validate::length(word, 2 * self.n)?;
        let mut depth = 0usize;
        for (position, &opens) in word.iter().enumerate() {
            depth = (depth + 2 * usize::from(opens)).checked_sub(1).ok_or_else(|| {
                Error::not_a_member(format!(
                    "a bracket closes with none open, after {position} flags"
                ))
            })?;
        }
        if depth > 0 {
            return Err(Error::not_a_member(format!("{depth} brackets are never closed")));
        }
        Ok(())
    }

    fn stepper(&self, word: &mut Vec<bool>) -> Step {
        Step::at(word)
    }

    fn greatest_entry(&self) -> Option<bool> {
        Some(true)
    }
}

impl Countable for Shape {
    fn count(&self) -> Counted<bool> {
        rank::count(self.n)
    }

    fn first(&self) -> Option<impl Iterator<Item = bool>> {
        Some((0..2 * self.n).map(|place| place < self.n))
    }

    fn is_vast(&self) -> bool {
        self.n > 69
    }
}
