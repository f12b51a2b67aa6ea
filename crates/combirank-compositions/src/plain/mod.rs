//! Compositions with any parts. What is left of n, as the parts are taken from the last to the
//! second, never increases: it is a staircase.

mod step;

use combirank_core::{BigUint, Cursor, Error, RankedFamily, validate};
use combirank_math::{StaircaseOrder, Staircases};

use step::{CompositionCursor, Stepper};

/// The compositions of n into k parts, which may be 0, in the colexicographic order of Nijenhuis
/// and Wilf's NEXCOM.
///
/// # Examples
///
/// ```
/// use combirank_compositions::Compositions;
/// use combirank_core::{FamilyExt, RankedFamily};
///
/// let compositions = Compositions::new(7, 5)?;
/// assert_eq!(compositions.count(), 330u16.into());
/// assert_eq!(compositions.serial(283)?, [1, 0, 2, 1, 3]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take O(k), and a cursor's step amortised O(1). `count`, `rank` and
/// `unrank` are those of [`Staircases`] of width k − 1: table look-ups while the count fits two
/// words, no cost in n for a small k, and divide and conquer for big ranks.
#[derive(Clone, Debug)]
pub struct Compositions {
    n: usize,
    k: usize,
    staircases: Staircases,
}

impl Compositions {
    /// The largest k.
    pub const MAX_K: usize = Staircases::MAX_WIDTH;
    /// The largest n + k − 1 that goes with any k.
    pub const MAX_DENSE_N: usize = Staircases::MAX_DENSE_N;
    /// The largest min(k − 1, n) that goes with any n + k − 1 up to `usize::MAX`.
    pub const MAX_SPARSE_K: usize = Staircases::MAX_SPARSE_K;

    /// The compositions of `n` into `k` parts; only 0 has one into no parts. It takes constant
    /// time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_K`](Self::MAX_K), or
    /// past both [`MAX_DENSE_N`](Self::MAX_DENSE_N) and [`MAX_SPARSE_K`](Self::MAX_SPARSE_K).
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        validate::limit("k", k, Self::MAX_K)?;
        let (width, bound) = match (n, k) {
            (0, 0) | (_, 1) => (0, 1),
            (_, 0) => (1, 0),
            _ => {
                validate::limit("n, with this many parts,", n, usize::MAX - (k - 1))?;
                (k - 1, n + 1)
            }
        };
        Ok(Self { n, k, staircases: Staircases::new(width, bound, StaircaseOrder::ReverseLex)? })
    }

    /// The sum of the parts.
    pub fn n(&self) -> usize {
        self.n
    }

    /// The number of parts.
    pub fn k(&self) -> usize {
        self.k
    }

    #[inline]
    fn check(&self, parts: &[usize]) -> Result<(), Error> {
        validate::length(parts, self.k)?;
        validate::sum(parts, self.n)
    }

    fn stepper(&self, parts: &[usize]) -> Result<Stepper, Error> {
        self.check(parts).map(|()| Stepper::at(parts))
    }
}

impl RankedFamily for Compositions {
    type Item = Vec<usize>;

    #[inline]
    fn count(&self) -> BigUint {
        self.staircases.count()
    }

    #[inline]
    fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
        let mut parts = Vec::new();
        self.unrank_into(rank, &mut parts).map(|()| parts)
    }

    #[inline]
    fn unrank_into(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        out.reserve_exact(self.k.saturating_sub(out.len()));
        self.staircases.unrank_into(rank, out, |_, left| left)?;
        let mut left = self.n;
        out.iter_mut().for_each(|at| (*at, left) = (left - *at, *at));
        if self.k > 0 {
            out.push(left);
        }
        out.reverse();
        Ok(())
    }

    #[inline]
    fn rank(&self, parts: &Vec<usize>) -> Result<BigUint, Error> {
        self.check(parts)?;
        let mut left = self.n;
        let heights = parts.get(1..).unwrap_or_default().iter().rev().map(move |part| {
            left -= part;
            left
        });
        self.staircases.rank(heights, || unreachable!("a member has a staircase"))
    }

    fn next(&self, parts: &mut Vec<usize>) -> Result<bool, Error> {
        Ok(self.stepper(parts)?.forward(parts))
    }

    fn prev(&self, parts: &mut Vec<usize>) -> Result<bool, Error> {
        Ok(self.stepper(parts)?.backward(parts))
    }

    fn contains(&self, parts: &Vec<usize>) -> bool {
        self.check(parts).is_ok()
    }

    fn cursor(&self, start: Vec<usize>) -> Result<impl Cursor<Item = Vec<usize>>, Error> {
        Ok(CompositionCursor { stepper: self.stepper(&start)?, parts: start })
    }
}
