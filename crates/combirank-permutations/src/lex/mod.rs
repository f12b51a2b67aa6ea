//! Lexicographic order.

mod step;

use combirank_core::{BigUint, Cursor, Error, RankedFamily, validate};
use combirank_math::Arrangements;

use crate::member::{MAX_N, check};
use step::{LexCursor, step};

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
pub struct LexPermutations {
    n: usize,
    arrangements: Arrangements,
}

impl LexPermutations {
    /// The largest n.
    pub const MAX_N: usize = MAX_N;

    /// The permutations of `0..n`. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize) -> Result<Self, Error> {
        validate::limit("n", n, Self::MAX_N)?;
        Ok(Self { n, arrangements: Arrangements::new(n, n) })
    }

    /// The number of elements.
    pub fn n(&self) -> usize {
        self.n
    }
}

impl RankedFamily for LexPermutations {
    type Item = Vec<usize>;

    #[inline]
    fn count(&self) -> BigUint {
        self.arrangements.count()
    }

    #[inline]
    fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
        let mut permutation = Vec::new();
        self.unrank_into(rank, &mut permutation).map(|()| permutation)
    }

    #[inline]
    fn unrank_into(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        self.arrangements.unrank_into(rank, out)
    }

    #[inline]
    fn rank(&self, permutation: &Vec<usize>) -> Result<BigUint, Error> {
        self.arrangements.rank(permutation)
    }

    fn next(&self, permutation: &mut Vec<usize>) -> Result<bool, Error> {
        check(self.n, permutation).map(|()| step(permutation, usize::lt).is_some())
    }

    fn prev(&self, permutation: &mut Vec<usize>) -> Result<bool, Error> {
        check(self.n, permutation).map(|()| step(permutation, usize::gt).is_some())
    }

    fn contains(&self, permutation: &Vec<usize>) -> bool {
        check(self.n, permutation).is_ok()
    }

    fn cursor(&self, start: Vec<usize>) -> Result<impl Cursor<Item = Vec<usize>>, Error> {
        check(self.n, &start).map(|()| LexCursor { permutation: start })
    }
}
