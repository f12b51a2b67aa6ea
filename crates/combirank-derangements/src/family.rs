//! The family, and what it asks of a member.

use combirank_core::{
    Error, forward_family,
    frame::{Frame, Rules},
    validate,
};
use combirank_math::{Countable, Counted, Lazy};

use crate::{rank, step::Step};

/// The derangements of `0..n` in lexicographic order.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_derangements::Derangements;
///
/// let draws = Derangements::new(5)?;
/// assert_eq!(draws.count_as::<u64>()?, 44);
/// assert_eq!(draws.at(11)?, [2, 0, 1, 4, 3]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take O(n), and a cursor's step amortised O(1).
///
/// | n | `rank`, `unrank` and the first `count` |
/// |---|---|
/// | up to 57 | O(n) look-ups in a table of O(n²) words; no allocation up to 20 |
/// | below 3,000 | O(n) passes over numbers of n log n bits, and no table |
/// | beyond | O(log n) levels of multiplications of n log n bits |
///
/// # Limits
///
/// n is at most [`MAX_N`](Self::MAX_N).
#[derive(Clone, Debug)]
pub struct Derangements(Frame<Shape, Lazy<usize>>);

impl Derangements {
    /// The largest n.
    pub const MAX_N: usize = 50_000;

    /// The derangements of `0..n`: the empty one for n = 0, and none for n = 1. It takes constant
    /// time.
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

forward_family!(Derangements, Item = Vec<usize>);

#[derive(Clone, Debug)]
struct Shape {
    n: usize,
}

impl Rules for Shape {
    type Entry = usize;
    type Stepper<'a> = Step;

    #[inline]
    fn check(&self, elements: &[usize]) -> Result<(), Error> {
        validate::length(elements, self.n)?;
        validate::distinct_below(elements, self.n)?;
        match (0..self.n).find(|&position| elements[position] == position) {
            Some(fixed) => Err(Error::not_a_member(format!("element {fixed} is a fixed point"))),
            None => Ok(()),
        }
    }

    fn stepper(&self, _: &mut Vec<usize>) -> Step {
        Step
    }

    fn greatest_entry(&self) -> Option<usize> {
        Some(self.n - 1)
    }
}

impl Countable for Shape {
    fn count(&self) -> Counted<usize> {
        rank::count(self.n)
    }

    /// Neighbours trade places, and if n is odd the last three turn.
    fn first(&self) -> Option<impl Iterator<Item = usize>> {
        let paired = self.n.checked_sub(self.n % 2 * 3)?;
        let three = [paired + 1, paired + 2, paired];
        Some((0..paired).map(|place| place ^ 1).chain(three).take(self.n))
    }

    fn is_vast(&self) -> bool {
        self.n > 34
    }
}
