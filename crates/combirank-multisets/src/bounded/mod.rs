//! The family in which each element has a limited supply.

mod rank;
mod step;

use std::{iter::repeat_n, sync::Arc};

use combirank_core::{
    Error, forward_family,
    frame::{Frame, Rules},
    validate,
};
use combirank_math::{Countable, Counted, Lazy, MAX_TABLE_BYTES, check_table};

use step::Supply;

/// The multisets of k elements in which element i occurs at most `counts[i]` times, in
/// lexicographic order: the ways to draw k tiles from a rack with repeats.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_multisets::BoundedMultisets;
///
/// let mahjong_hands = BoundedMultisets::new(&[4; 34], 14)?;
/// assert_eq!(mahjong_hands.count_as::<u64>()?, 326_520_504_500);
/// assert_eq!(mahjong_hands.at(1)?, [0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 4]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// Let d be the number of counts. `next`, `prev`, `contains` and a cursor's step take O(k), and pass
/// over the counts of 0 on their way. The first `count`, `rank` or `unrank` makes a table of d · k
/// numbers, which clones share. `rank` then takes k additions and `unrank` O(k log d) comparisons;
/// neither allocates if the count fits a `u64`.
///
/// # Limits
///
/// The table takes at most [`MAX_TABLE_BYTES`](Self::MAX_TABLE_BYTES).
#[derive(Clone, Debug)]
pub struct BoundedMultisets(Frame<Shape, Lazy<usize>>);

impl BoundedMultisets {
    /// The most bytes in the table, by an upper estimate. It allows 2,000 from 1,000 kinds of four,
    /// or 12 from 800,000 kinds.
    pub const MAX_TABLE_BYTES: usize = MAX_TABLE_BYTES;

    /// The multisets of `k` elements within these `counts`, which may be 0. There are none if k is
    /// above their sum. It takes one pass over them.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) if there are any, and the sizes
    /// are past the [limits](Self#limits).
    pub fn new(counts: &[usize], k: usize) -> Result<Self, Error> {
        let supply = Arc::new(Supply::new(counts));
        if k <= supply.total() {
            let bits_of = |number: usize| u128::from(usize::BITS - number.leading_zeros());
            let by_kind = counts.iter().map(|&count| bits_of(count.min(k))).sum();
            let by_place = k as u128 * bits_of(counts.len());
            check_table((counts.len() as u128 + 1) * (k as u128 + 1), by_place.min(by_kind))?;
        }
        Ok(Self(Frame::new(Shape { supply, k }, Lazy::default())))
    }

    /// The most times that each element may occur.
    pub fn counts(&self) -> &[usize] {
        &self.0.rules().supply.counts
    }

    /// The number of elements in a multiset, repeats included.
    pub fn k(&self) -> usize {
        self.0.rules().k
    }
}

forward_family!(BoundedMultisets, Item = Vec<usize>);

#[derive(Clone, Debug)]
struct Shape {
    supply: Arc<Supply>,
    k: usize,
}

impl Rules for Shape {
    type Entry = usize;
    type Stepper<'a> = &'a Supply;

    #[inline]
    fn check(&self, multiset: &[usize]) -> Result<(), Error> {
        let counts = &self.supply.counts;
        validate::length(multiset, self.k)?;
        validate::below(multiset, counts.len())?;
        validate::sorted(multiset)?;
        let is_in_excess = |&(place, &element): &(usize, &usize)| {
            multiset[place..].get(counts[element]) == Some(&element)
        };
        let Some((_, &element)) = multiset.iter().enumerate().find(is_in_excess) else {
            return Ok(());
        };
        let (found, count) =
            (multiset.iter().filter(|&&it| it == element).count(), counts[element]);
        Err(Error::not_a_member(format!(
            "the count of element {element} is {found}, above {count}"
        )))
    }

    fn stepper(&self, _: &mut Vec<usize>) -> &Supply {
        &self.supply
    }

    fn greatest_entry(&self) -> Option<usize> {
        self.supply.counts.iter().rposition(|&count| count > 0)
    }
}

impl Countable for Shape {
    fn count(&self) -> Counted<usize> {
        if self.k > self.supply.total() {
            return Counted::empty();
        }
        rank::count(&self.supply.counts, self.k)
    }

    fn first(&self) -> Option<impl Iterator<Item = usize>> {
        let copies = |(element, &count)| repeat_n(element, count);
        let all = self.supply.counts.iter().enumerate().flat_map(copies);
        (self.k <= self.supply.total()).then_some(all.take(self.k))
    }

    /// Any 70 of 140 kinds then give one more than the others to some fixed multiset.
    fn is_vast(&self) -> bool {
        let kinds = self.supply.counts.iter().filter(|&&count| count > 0).count();
        kinds >= 140 && self.k >= 70 && self.supply.total().saturating_sub(self.k) >= 70
    }
}
