//! The family in which each step swaps two neighbours.

mod rank;
mod step;

use combirank_core::{
    Error, forward_family,
    frame::{Frame, Rules},
    validate,
};
use combirank_math::{Countable, Counted, Lazy};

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
pub struct PlainChanges(Frame<Shape, Lazy<usize>>);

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
        Ok(Self(Frame::new(Shape { n }, Lazy::default())))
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
    type Stepper = Step;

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

    fn is_vast(&self) -> bool {
        self.n > 34
    }
}
