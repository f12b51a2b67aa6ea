//! The family with any number of parts.

mod rank;
mod step;

use std::{
    iter,
    ops::{RangeBounds, RangeInclusive},
};

use combirank_core::{
    Error, forward_family,
    frame::{Frame, Rules},
    validate,
};
use combirank_math::{Countable, Counted, Lazy, inclusive};

use step::Parts;

/// The compositions of n into any number of positive parts within given bounds, in lexicographic
/// order.
///
/// # Examples
///
/// ```
/// use combirank_compositions::PositiveCompositions;
/// use combirank_core::FamilyExt;
///
/// let ways_up_ten_stairs = PositiveCompositions::new(10, 1..=2)?;
/// assert_eq!(ways_up_ten_stairs.count_as::<u64>()?, 89);
/// assert_eq!(PositiveCompositions::new(3, ..)?.at(1)?, [1, 2]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev`, `contains` and a cursor's step take one pass over the item. The first `count`,
/// `rank` or `unrank` makes a table of n numbers, which clones share. `rank` then takes two additions
/// for each part and `unrank` O(n); neither allocates if the count fits a `u64`.
///
/// # Limits
///
/// n is at most [`MAX_N`](Self::MAX_N).
#[derive(Clone, Debug)]
pub struct PositiveCompositions(Frame<Shape, Lazy<usize>>);

impl PositiveCompositions {
    /// The largest n.
    pub const MAX_N: usize = 100_000;

    /// The compositions of `n` into parts from `bounds`, other than 0. There are none if the bounds
    /// cannot be met, and 0 has the empty one whatever they are. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) if there are any, and n is past
    /// [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize, bounds: impl RangeBounds<usize>) -> Result<Self, Error> {
        let bounds = inclusive(bounds);
        let parts = Parts { min: (*bounds.start()).max(1), max: *bounds.end() };
        if parts.can_make(n) {
            validate::limit("n", n, Self::MAX_N)?;
        }
        Ok(Self(Frame::new(Shape { n, bounds, parts }, Lazy::default())))
    }

    /// The sum of the parts.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }

    /// The bounds on a part.
    pub fn bounds(&self) -> RangeInclusive<usize> {
        self.0.rules().bounds.clone()
    }
}

forward_family!(PositiveCompositions, Item = Vec<usize>);

#[derive(Clone, Debug)]
struct Shape {
    n: usize,
    bounds: RangeInclusive<usize>,
    parts: Parts,
}

impl Rules for Shape {
    type Entry = usize;
    type Stepper<'a> = Parts;

    #[inline]
    fn check(&self, parts: &[usize]) -> Result<(), Error> {
        let bounds = self.parts.min..=self.parts.max;
        parts.iter().try_for_each(|&part| validate::within("a part", part, &bounds))?;
        validate::sum(parts, self.n)
    }

    fn stepper(&self, _: &mut Vec<usize>) -> Parts {
        self.parts
    }
}

impl Countable for Shape {
    fn count(&self) -> Counted<usize> {
        if !self.parts.can_make(self.n) {
            return Counted::empty();
        }
        rank::count(self.n, self.parts)
    }

    fn first(&self) -> Option<impl Iterator<Item = usize>> {
        let (mut sum, parts) = (self.n, self.parts);
        let next = move || parts.least(sum, parts.min).inspect(|part| sum -= part);
        parts.can_make(self.n).then(|| iter::from_fn(next))
    }

    /// The two least parts then come in either order 128 times, and any sum from min² on can be made.
    fn is_vast(&self) -> bool {
        let Parts { min, max } = self.parts;
        min < max && self.n / min >= min.saturating_add(3 * 128)
    }
}
