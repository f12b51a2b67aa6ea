//! The family that lists the smaller subsets first.

mod rank;
mod step;

use std::ops::{RangeBounds, RangeInclusive};

use combirank_core::{
    Error, forward_family,
    frame::{Frame, Rules},
    validate,
};
use combirank_math::{Countable, Counted, Lazy, MAX_TABLE_BYTES, check_table, inclusive};

use step::Step;

/// The subsets of `0..n` whose size is within given bounds: by size, and those of one size in the
/// lexicographic order of their elements.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_subsets::{SubsetsBySize, to_elements};
///
/// let up_to_two_toppings = SubsetsBySize::new(10, ..=2)?;
/// assert_eq!(up_to_two_toppings.count_as::<u64>()?, 1 + 10 + 45);
/// assert_eq!(to_elements(&up_to_two_toppings.at(12)?), [0, 2]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take O(n), and a cursor's step amortised O(k) for a subset of k.
/// The first `count`, `rank` or `unrank` makes a table with a number for each size, which clones
/// share. `rank` and `unrank` then take O(n), and those of
/// [`Staircases`](combirank_math::Staircases) of width k. `unrank` allocates k words to work in.
///
/// # Limits
///
/// n is at most [`MAX_N`](Self::MAX_N), and the table takes at most
/// [`MAX_TABLE_BYTES`](Self::MAX_TABLE_BYTES).
#[derive(Clone, Debug)]
pub struct SubsetsBySize(Frame<Shape, Lazy<bool>>);

impl SubsetsBySize {
    /// The largest n.
    pub const MAX_N: usize = 2_000_000;
    /// The most bytes in the table, by an upper estimate. It allows every size of 65,000 elements.
    pub const MAX_TABLE_BYTES: usize = MAX_TABLE_BYTES;

    /// The subsets of `0..n` with these `sizes`; none if they are all above n. It takes constant
    /// time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) if there are any, and the sizes
    /// are past the [limits](Self#limits).
    pub fn new(n: usize, sizes: impl RangeBounds<usize>) -> Result<Self, Error> {
        let shape = Shape { n, sizes: inclusive(sizes) };
        if let (min, max) = shape.possible().into_inner()
            && min <= max
        {
            validate::limit("n", n, Self::MAX_N)?;
            let bits = n.min(max.min(n - min) * (n.max(1).ilog2() as usize + 1));
            // A size has its first rank and its count.
            check_table(2 * (max - min + 1) as u128, bits as u128)?;
        }
        Ok(Self(Frame::new(shape, Lazy::default())))
    }

    /// The number of flags.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }

    /// The bounds on the number of flags that are set.
    pub fn sizes(&self) -> RangeInclusive<usize> {
        self.0.rules().sizes.clone()
    }
}

forward_family!(SubsetsBySize, Item = Vec<bool>);

#[derive(Clone, Debug)]
struct Shape {
    n: usize,
    sizes: RangeInclusive<usize>,
}

impl Shape {
    fn possible(&self) -> RangeInclusive<usize> {
        *self.sizes.start()..=self.n.min(*self.sizes.end())
    }
}

impl Rules for Shape {
    type Entry = bool;
    type Stepper<'a> = Step;

    #[inline]
    fn check(&self, subset: &[bool]) -> Result<(), Error> {
        validate::length(subset, self.n)?;
        validate::within("its size", rank::size(subset), &self.sizes)
    }

    fn stepper(&self, subset: &mut Vec<bool>) -> Step {
        Step::at(self.possible(), subset)
    }

    fn greatest_entry(&self) -> Option<bool> {
        Some(*self.sizes.end() > 0)
    }
}

impl Countable for Shape {
    fn count(&self) -> Counted<bool> {
        rank::count(self.n, self.possible())
    }

    fn first(&self) -> Option<impl Iterator<Item = bool>> {
        self.possible().next().map(|size| (0..self.n).map(move |element| element < size))
    }

    /// Some size then has C(140, 70) subsets at least.
    fn is_vast(&self) -> bool {
        let (min, max) = self.possible().into_inner();
        min.max(70) <= max.min(self.n.saturating_sub(70))
    }
}
