//! The family.

use combirank_core::{BigUint, Cursor, Error, RankedFamily, validate};
use combirank_math::{Arrangements, lehmer};

use crate::cursor::ChoiceCursor;

/// The sequences of k distinct elements from `0..n`, in lexicographic order.
///
/// # Examples
///
/// ```
/// use combirank_core::RankedFamily;
/// use combirank_k_permutations::KPermutations;
///
/// let podiums = KPermutations::new(8, 3)?;
/// assert_eq!(podiums.count(), 336u16.into());
/// assert_eq!(podiums.unrank(&42u8.into())?, [1, 0, 2]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// Nothing costs in n. `next`, `prev` and `contains` take O(k log k). A cursor's step takes
/// amortised O(1) up to n = 64, and O(log k) beyond. `count`, `rank` and `unrank` are those of
/// [`Arrangements`].
#[derive(Clone, Debug)]
pub struct KPermutations {
    n: usize,
    k: usize,
    arrangements: Arrangements,
}

impl KPermutations {
    /// The largest k. It goes with any n.
    pub const MAX_K: usize = 2_000_000;

    /// The sequences of `k` distinct elements from `0..n`; none if k is above n. It takes constant
    /// time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) if there are any, and k is past
    /// [`MAX_K`](Self::MAX_K).
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        if k <= n {
            validate::limit("k", k, Self::MAX_K)?;
        }
        Ok(Self { n, k, arrangements: Arrangements::new(n, k) })
    }

    /// The number of elements to choose from.
    pub fn n(&self) -> usize {
        self.n
    }

    /// The number of elements chosen.
    pub fn k(&self) -> usize {
        self.k
    }

    fn check(&self, choice: &[usize]) -> Result<(), Error> {
        validate::length(choice, self.k)?;
        validate::distinct_below(choice, self.n)
    }
}

impl RankedFamily for KPermutations {
    type Item = Vec<usize>;

    #[inline]
    fn count(&self) -> BigUint {
        self.arrangements.count()
    }

    #[inline]
    fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
        let mut choice = Vec::new();
        self.unrank_into(rank, &mut choice).map(|()| choice)
    }

    #[inline]
    fn unrank_into(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        self.arrangements.unrank_into(rank, out)
    }

    #[inline]
    fn rank(&self, choice: &Vec<usize>) -> Result<BigUint, Error> {
        self.arrangements.rank(choice)
    }

    // As indices among the unused elements, a choice steps like an odometer.
    fn next(&self, choice: &mut Vec<usize>) -> Result<bool, Error> {
        self.check(choice)?;
        lehmer::encode(self.n, choice);
        let pivot = (0..self.k).rfind(|&i| choice[i] < self.n - 1 - i);
        if let Some(pivot) = pivot {
            choice[pivot] += 1;
            choice[pivot + 1..].fill(0);
        }
        lehmer::decode(self.n, choice);
        Ok(pivot.is_some())
    }

    fn prev(&self, choice: &mut Vec<usize>) -> Result<bool, Error> {
        self.check(choice)?;
        lehmer::encode(self.n, choice);
        let pivot = choice.iter().rposition(|&index| index > 0);
        if let Some(pivot) = pivot {
            choice[pivot] -= 1;
            (pivot + 1..self.k).for_each(|i| choice[i] = self.n - 1 - i);
        }
        lehmer::decode(self.n, choice);
        Ok(pivot.is_some())
    }

    fn contains(&self, choice: &Vec<usize>) -> bool {
        self.check(choice).is_ok()
    }

    fn cursor(&self, start: Vec<usize>) -> Result<impl Cursor<Item = Vec<usize>>, Error> {
        self.check(&start).map(|()| ChoiceCursor::new(self.n, start))
    }
}
