//! The family in which each step swaps two neighbours.

mod rank;
mod step;

use combirank_core::{
    BigUint, Error, forward_family,
    frame::{Frame, Ranking, Rules},
    validate,
};
use combirank_math::{Countable, Counted, Lazy};

use rank::Word;
use step::Step;

/// The permutations of `0..n` by plain changes, the order of Steinhaus, Johnson and Trotter. The
/// greatest element sweeps to the front and back again, and the others take a step at each turn.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_permutations::PlainChanges;
///
/// let changes = PlainChanges::new(3)?;
/// assert!(changes.iter().eq([[0, 1, 2], [0, 2, 1], [2, 0, 1], [2, 1, 0], [1, 2, 0], [1, 0, 2]]));
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take O(n), and a cursor's steps in one direction amortised O(1).
/// Up to n = 20, `rank` and `unrank` take O(n) and do not allocate. Beyond, they take O(n log n)
/// and a [`MixedRadix`](combirank_math::MixedRadix) conversion, whose tree is made by the first of
/// them or `count`, and shared by clones.
///
/// # Limits
///
/// n is at most [`MAX_N`](Self::MAX_N).
#[derive(Clone, Debug)]
pub struct PlainChanges(Frame<Shape, Changes>);

impl PlainChanges {
    /// The largest n.
    pub const MAX_N: usize = 2_000_000;

    /// The permutations of `0..n`. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize) -> Result<Self, Error> {
        validate::limit("n", n, Self::MAX_N)?;
        Ok(Self(Frame::new(Shape { n }, Changes { word: Word::new(n), big: Lazy::default() })))
    }

    /// The number of elements.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }
}

forward_family!(PlainChanges, Item = Vec<usize>);

#[derive(Clone, Debug)]
struct Shape {
    n: usize,
}

impl Rules for Shape {
    type Entry = usize;
    type Stepper<'a> = Step;

    #[inline]
    fn check(&self, permutation: &[usize]) -> Result<(), Error> {
        validate::length(permutation, self.n)?;
        validate::distinct_below(permutation, self.n)
    }

    fn stepper(&self, permutation: &mut Vec<usize>) -> Step {
        Step::at(permutation)
    }

    fn greatest_entry(&self) -> Option<usize> {
        Some(self.n - 1)
    }
}

impl Countable for Shape {
    fn count(&self) -> Counted<usize> {
        rank::count(self.n)
    }

    fn first(&self) -> Option<impl Iterator<Item = usize>> {
        Some(0..self.n)
    }
}

/// Whatever `word` cannot answer goes to `big`, which also words the refusals.
#[derive(Clone)]
struct Changes {
    word: Option<Word>,
    big: Lazy<usize>,
}

impl Ranking<Shape> for Changes {
    fn count(&self, shape: &Shape) -> BigUint {
        self.word.map_or_else(|| self.big.count(shape), |word| word.0.count().into())
    }

    fn is_vast(&self, shape: &Shape) -> bool {
        shape.n > 34
    }

    #[inline]
    fn unrank(&self, shape: &Shape, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        match (self.word, u64::try_from(rank)) {
            (Some(word), Ok(rank)) if rank < word.0.count() => {
                out.resize(shape.n, 0);
                word.unrank(rank, out);
                Ok(())
            }
            _ => self.big.unrank(shape, rank, out),
        }
    }

    #[inline]
    fn rank(&self, shape: &Shape, permutation: &[usize]) -> Result<BigUint, Error> {
        validate::length(permutation, shape.n)?;
        match self.word.and_then(|word| word.rank(permutation)) {
            Some(rank) => Ok(rank.into()),
            None => self.big.rank(shape, permutation),
        }
    }
}
