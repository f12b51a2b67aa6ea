//! The family with bounds on its parts and on their number.

mod parts;
mod table;
mod tail;

use std::ops::{RangeBounds, RangeInclusive};

use combirank_core::{
    Error, forward_family,
    frame::{Frame, Rules},
    validate,
};
use combirank_math::{Countable, Counted, Lazy, MAX_TABLE_BYTES, inclusive};

use parts::Parts;
use table::Layers;
use tail::Tail;

/// The partitions of n with bounds on the number of parts and on each part, in reverse
/// lexicographic order. The parts may also have to be [`distinct`](Self::distinct).
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_integer_partitions::BoundedIntegerPartitions;
///
/// // 7 as at most three parts up to 4: 43, 421, 331, 322.
/// let partitions = BoundedIntegerPartitions::new(7, ..=3, ..=4)?;
/// assert_eq!(partitions.count_as::<u64>()?, 4);
/// assert_eq!(partitions.at(1)?, [4, 2, 1]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev`, `contains` and a cursor's step take one pass over the item, with O(log n) for
/// each part if they are distinct. The first `count`, `rank` or `unrank` makes a table, which clones
/// share. For parts of s values it has up to n · min(s, n / 4) numbers, and where their number is
/// bound by k, up to n · min(k s, n log k). Each part then costs `rank` an addition and `unrank`
/// O(log s) comparisons; neither allocates if the count fits a `u64`.
///
/// Two cases come to a list of [`KIntegerPartitions`](crate::KIntegerPartitions), and have its costs
/// in place of a large table: exactly k parts, and up to k parts that may be 1 and equal.
///
/// # Limits
///
/// The table takes at most [`MAX_TABLE_BYTES`](Self::MAX_TABLE_BYTES). The two cases go on to the
/// limits of `KIntegerPartitions`: up to 10 parts with any n, and any number with n up to 20,000.
#[derive(Clone, Debug)]
pub struct BoundedIntegerPartitions(Frame<Shape, Lazy<usize>>);

impl BoundedIntegerPartitions {
    /// The most bytes in the table, by an upper estimate. It allows n = 1,500 with any bounds, 6,000
    /// with any number of parts, or a million in parts up to 10.
    pub const MAX_TABLE_BYTES: usize = MAX_TABLE_BYTES;

    /// The partitions of `n` whose number of parts is within `lengths`, and whose parts are within
    /// `bounds` and positive. There are none if these cannot be met. It takes microseconds.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) if there are any, and the sizes
    /// are past the [limits](Self#limits).
    pub fn new(
        n: usize,
        lengths: impl RangeBounds<usize>,
        bounds: impl RangeBounds<usize>,
    ) -> Result<Self, Error> {
        Self::with_gap(n, inclusive(lengths), inclusive(bounds), 0)
    }

    /// [`new`](Self::new), with no two parts equal.
    ///
    /// # Errors
    ///
    /// Those of `new`.
    ///
    /// ```
    /// # use combirank_core::FamilyExt;
    /// # use combirank_integer_partitions::BoundedIntegerPartitions;
    /// let lottery_draws_that_sum_to_150 = BoundedIntegerPartitions::distinct(150, 6..=6, 1..=49)?;
    /// assert_eq!(lottery_draws_that_sum_to_150.count_as::<u64>()?, 165_772);
    /// # Ok::<(), combirank_core::Error>(())
    /// ```
    pub fn distinct(
        n: usize,
        lengths: impl RangeBounds<usize>,
        bounds: impl RangeBounds<usize>,
    ) -> Result<Self, Error> {
        Self::with_gap(n, inclusive(lengths), inclusive(bounds), 1)
    }

    fn with_gap(
        n: usize,
        lengths: RangeInclusive<usize>,
        bounds: RangeInclusive<usize>,
        gap: usize,
    ) -> Result<Self, Error> {
        let ((fewest, most), (min, max)) =
            (lengths.clone().into_inner(), bounds.clone().into_inner());
        let (min, max) = if n == 0 { (1, 1) } else { (min.max(1), max.min(n)) };
        let mut parts = Parts { fewest, most, min, max, gap };
        let mut method = None;
        if let Some(fewest) = parts.shortest(0, n, max) {
            parts = Parts { fewest, most: most.min(parts.most_within(n)), ..parts };
            method = Some(Method::new(n, parts)?);
        }
        Ok(Self(Frame::new(Shape { n, lengths, bounds, parts, method }, Lazy::default())))
    }

    /// The sum of the parts.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }

    /// The bounds on the number of parts.
    pub fn lengths(&self) -> RangeInclusive<usize> {
        self.0.rules().lengths.clone()
    }

    /// The bounds on a part.
    pub fn bounds(&self) -> RangeInclusive<usize> {
        self.0.rules().bounds.clone()
    }

    /// Whether no two parts are equal.
    pub fn is_distinct(&self) -> bool {
        self.0.rules().parts.gap > 0
    }
}

forward_family!(BoundedIntegerPartitions, Item = Vec<usize>);

#[derive(Clone, Debug)]
enum Method {
    Table(Layers),
    Tail(Tail),
}

impl Method {
    fn new(n: usize, parts: Parts) -> Result<Self, Error> {
        /// A table of this many numbers takes some tens of milliseconds.
        const SMALL_TABLE: u128 = 1 << 21;
        match (Layers::new(n, parts), Tail::new(n, parts)) {
            (Ok((layers, ..=SMALL_TABLE)), _) | (Ok((layers, _)), None) => Ok(Self::Table(layers)),
            (_, Some(tail)) => Ok(Self::Tail(tail)),
            (Err(error), None) => Err(error),
        }
    }
}

#[derive(Clone, Debug)]
struct Shape {
    n: usize,
    lengths: RangeInclusive<usize>,
    bounds: RangeInclusive<usize>,
    parts: Parts,
    /// `None` if the family is empty.
    method: Option<Method>,
}

impl Rules for Shape {
    type Entry = usize;
    type Stepper<'a> = Parts;

    #[inline]
    fn check(&self, item: &[usize]) -> Result<(), Error> {
        validate::within("the number of parts", item.len(), &self.lengths)?;
        crate::family::check(self.n, item)?;
        let mut ends = item.first().into_iter().chain(item.last());
        ends.try_for_each(|&part| validate::within("a part", part, &self.bounds))?;
        match item.array_windows().find(|[part, next]| part - next < self.parts.gap) {
            Some([part, _]) => Err(Error::not_a_member(format!("part {part} is repeated"))),
            None => Ok(()),
        }
    }

    fn stepper(&self, _: &mut Vec<usize>) -> Parts {
        self.parts
    }

    /// If the length varies, the two ends of the list should show that.
    fn greatest_entry(&self) -> Option<usize> {
        self.first()?.next().filter(|_| self.parts.fewest == self.parts.most)
    }
}

impl Countable for Shape {
    fn count(&self) -> Counted<usize> {
        match self.method.clone().zip(self.first()) {
            Some((Method::Table(layers), _)) => layers.count(),
            Some((Method::Tail(tail), first)) => tail.count(&first.collect::<Vec<_>>()),
            None => Counted::empty(),
        }
    }

    fn first(&self) -> Option<impl Iterator<Item = usize>> {
        let Self { n, parts, .. } = *self;
        self.method.as_ref().map(|_| parts.steepest(parts.fewest, n, parts.max))
    }
}
