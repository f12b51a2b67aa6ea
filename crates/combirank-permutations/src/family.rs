//! The two families, and what they ask of a member.

use std::marker::PhantomData;

use combirank_core::{
    BigUint, Error,
    batch::Batch,
    forward_family,
    frame::{Frame, Ranking, Rules},
    validate,
};
use combirank_math::Arrangements;

use crate::{
    rank::Word,
    step::{Gray, Lex, Order},
};

/// The permutations of `0..n` in the order of Nijenhuis and Wilf's NEXPER, in which each step
/// swaps two elements.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_permutations::Permutations;
///
/// let permutations = Permutations::new(5)?;
/// assert_eq!(permutations.at(31)?, [2, 4, 0, 1, 3]);
/// assert_eq!(permutations.rank_as::<u64>(&vec![2, 4, 0, 1, 3])?, 31);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take O(n), and a cursor's step amortised O(1). Up to n = 20,
/// `rank` and `unrank` take O(n). Beyond, they take O(n log n) and a [`MixedRadix`](combirank_math::MixedRadix)
/// conversion, whose tree is made by the first of them or `count`, and shared by clones.
#[derive(Clone, Debug)]
pub struct Permutations(Frame<Shape<Gray>, GrayRanking>);

/// The permutations of `0..n` in lexicographic order.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_permutations::LexPermutations;
///
/// let millionth = LexPermutations::new(10)?.serial(1_000_000)?;
/// assert_eq!(millionth, [2, 7, 8, 3, 9, 1, 5, 4, 6, 0]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take O(n), and a cursor's step amortised O(1). `count`, `rank`
/// and `unrank` are those of [`Arrangements`]: O(n) up to n = 20, and divide and conquer beyond.
#[derive(Clone, Debug)]
pub struct LexPermutations(Frame<Shape<Lex>, Arrangements>);

impl Permutations {
    /// The largest n.
    pub const MAX_N: usize = 5_000_000;

    /// The permutations of `0..n`. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize) -> Result<Self, Error> {
        Ok(Self(Frame::new(
            Shape::new(n)?,
            GrayRanking { word: Word::new(n), big: Arrangements::reflected(n) },
        )))
    }

    /// The number of elements.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }
}

impl LexPermutations {
    /// The largest n.
    pub const MAX_N: usize = Permutations::MAX_N;

    /// The permutations of `0..n`. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize) -> Result<Self, Error> {
        Ok(Self(Frame::new(Shape::new(n)?, Arrangements::new(n, n))))
    }

    /// The number of elements.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }
}

forward_family!(Permutations, Item = Vec<usize>);
forward_family!(LexPermutations, Item = Vec<usize>);

#[derive(Clone, Debug)]
struct Shape<O> {
    n: usize,
    order: PhantomData<O>,
}

impl<O> Shape<O> {
    fn new(n: usize) -> Result<Self, Error> {
        validate::limit("n", n, Permutations::MAX_N).map(|()| Self { n, order: PhantomData })
    }
}

impl<O: Order> Rules for Shape<O> {
    type Entry = usize;
    type Stepper<'a>
        = O
    where
        O: 'a;

    fn check(&self, permutation: &[usize]) -> Result<(), Error> {
        validate::length(permutation, self.n)?;
        validate::distinct_below(permutation, self.n)
    }

    fn stepper(&self, permutation: &mut Vec<usize>) -> O {
        O::at(permutation)
    }

    fn greatest_entry(&self) -> Option<usize> {
        Some(self.n - 1)
    }
}

/// Whatever `word` cannot answer goes to `big`, which also words the refusals.
#[derive(Clone)]
struct GrayRanking {
    word: Option<Word>,
    big: Arrangements,
}

impl Ranking<Shape<Gray>> for GrayRanking {
    #[inline]
    fn count(&self, _: &Shape<Gray>) -> BigUint {
        self.word.map_or_else(|| self.big.count(), |word| word.count().into())
    }

    fn is_vast(&self, shape: &Shape<Gray>) -> bool {
        self.big.is_vast(shape)
    }

    #[inline]
    fn unrank(
        &self,
        shape: &Shape<Gray>,
        rank: &BigUint,
        out: &mut Vec<usize>,
    ) -> Result<(), Error> {
        if let (Some(word), Ok(rank)) = (&self.word, u64::try_from(rank))
            && rank < word.count()
        {
            out.resize(shape.n, 0);
            word.unrank(rank, out);
            return Ok(());
        }
        self.big.unrank_into(rank, out)
    }

    #[inline]
    fn rank(&self, shape: &Shape<Gray>, permutation: &[usize]) -> Result<BigUint, Error> {
        validate::length(permutation, shape.n)?;
        match self.word.as_ref().and_then(|word| word.rank(permutation)) {
            Some(rank) => Ok(rank.into()),
            None => self.big.rank(permutation),
        }
    }

    fn run_batch(&self, shape: &Shape<Gray>, batch: Batch<'_>) -> usize {
        self.big.run_batch(shape, batch)
    }
}
