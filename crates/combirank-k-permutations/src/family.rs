//! The family, and what it asks of a member.

use combirank_core::{
    Error, forward_family,
    frame::{Direction, Frame, Rules},
    validate,
};
use combirank_math::Arrangements;

use crate::step::{Step, step_once};

/// The sequences of k distinct elements from `0..n`, in lexicographic order.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_k_permutations::KPermutations;
///
/// let podiums = KPermutations::new(8, 3)?;
/// assert_eq!(podiums.count_as::<u64>()?, 336);
/// assert_eq!(podiums.at(42)?, [1, 0, 2]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// Nothing costs in n. `next`, `prev` and `contains` take O(k log k). A cursor's step takes
/// amortised O(1) up to n = 64, and O(log k) beyond. `count`, `rank` and `unrank` are those of
/// [`Arrangements`].
#[derive(Clone, Debug)]
pub struct KPermutations(Frame<Shape, Arrangements>);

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
        Ok(Self(Frame::new(Shape { n, k }, Arrangements::new(n, k))))
    }

    /// The number of elements to choose from.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }

    /// The number of elements chosen.
    pub fn k(&self) -> usize {
        self.0.rules().k
    }
}

forward_family!(KPermutations, Item = Vec<usize>);

#[derive(Clone, Debug)]
struct Shape {
    n: usize,
    k: usize,
}

impl Rules for Shape {
    type Entry = usize;
    type Stepper<'a> = Step;

    fn check(&self, choice: &[usize]) -> Result<(), Error> {
        validate::length(choice, self.k)?;
        validate::distinct_below(choice, self.n)
    }

    fn stepper(&self, choice: &mut Vec<usize>) -> Step {
        Step::at(self.n, choice)
    }

    fn step(&self, choice: &mut Vec<usize>, direction: Direction) -> bool {
        step_once(self.n, choice, direction)
    }

    fn greatest_entry(&self) -> Option<usize> {
        Some(self.n - 1)
    }
}
