//! The three families. Take from each element its index, and what is left never decreases: read
//! from the right end, it is a staircase.

use std::marker::PhantomData;

use combirank_core::{
    BigUint, Error,
    batch::Batch,
    forward_family,
    frame::{Frame, Ranking, Rules},
    validate,
};
use combirank_math::{StaircaseItem, StaircaseOrder, Staircases};

use crate::step::{Colex, Lex, Order, RevolvingDoor, Step};

/// The k-subsets of `0..n` in lexicographic order, as Nijenhuis and Wilf's NEXKSB lists them.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_k_subsets::KSubsets;
///
/// let hands = KSubsets::new(52, 5)?;
/// assert_eq!(hands.count_as::<u64>()?, 2_598_960);
/// assert_eq!(hands.at(48)?, [0, 1, 2, 4, 5]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take O(k), and a cursor's step amortised O(1). `count`, `rank` and
/// `unrank` are those of [`Staircases`] of width k: table look-ups while the count fits four words,
/// no cost in n for a small k, and divide and conquer for big ranks.
#[derive(Clone, Debug)]
pub struct KSubsets(Frame<Shape<Lex>, Staircases>);

impl KSubsets {
    /// The largest k.
    pub const MAX_K: usize = Staircases::MAX_WIDTH;
    /// The largest n that goes with any k.
    pub const MAX_DENSE_N: usize = Staircases::MAX_DENSE_N;
    /// The largest min(k, n − k) that goes with any n.
    pub const MAX_SPARSE_K: usize = Staircases::MAX_SPARSE_K;

    /// The subsets of `0..n` with `k` elements; none if k is above n. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_K`](Self::MAX_K), or
    /// past both [`MAX_DENSE_N`](Self::MAX_DENSE_N) and [`MAX_SPARSE_K`](Self::MAX_SPARSE_K).
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        frame(n, k).map(Self)
    }

    /// The number of elements to choose from.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }

    /// The number of elements in a subset.
    pub fn k(&self) -> usize {
        self.0.rules().k
    }
}

forward_family!(KSubsets, Item = Vec<usize>);

/// The k-subsets of `0..n` in colexicographic order: by their largest element, then the next
/// largest, and so on. A subset's rank does not depend on n.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_k_subsets::ColexKSubsets;
///
/// for n in [5, 1_000_000_000] {
///     assert_eq!(ColexKSubsets::new(n, 3)?.rank_as::<u64>(&vec![0, 2, 4])?, 5);
/// }
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// As for [`KSubsets`].
#[derive(Clone, Debug)]
pub struct ColexKSubsets(Frame<Shape<Colex>, Staircases>);

impl ColexKSubsets {
    /// The largest k.
    pub const MAX_K: usize = Staircases::MAX_WIDTH;
    /// The largest n that goes with any k.
    pub const MAX_DENSE_N: usize = Staircases::MAX_DENSE_N;
    /// The largest min(k, n − k) that goes with any n.
    pub const MAX_SPARSE_K: usize = Staircases::MAX_SPARSE_K;

    /// The subsets of `0..n` with `k` elements; none if k is above n. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_K`](Self::MAX_K), or
    /// past both [`MAX_DENSE_N`](Self::MAX_DENSE_N) and [`MAX_SPARSE_K`](Self::MAX_SPARSE_K).
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        frame(n, k).map(Self)
    }

    /// The number of elements to choose from.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }

    /// The number of elements in a subset.
    pub fn k(&self) -> usize {
        self.0.rules().k
    }
}

forward_family!(ColexKSubsets, Item = Vec<usize>);

/// The k-subsets of `0..n` in revolving-door order: at each step one element leaves and one
/// enters.
///
/// The list for (n, k) is that for (n − 1, k), and then that for (n − 1, k − 1) backwards, with
/// n − 1 added to each subset.
///
/// # Examples
///
/// ```
/// use combirank_core::RankedFamily;
/// use combirank_k_subsets::RevolvingDoorKSubsets;
///
/// let mut team = vec![0, 1, 2];
/// RevolvingDoorKSubsets::new(5, 3)?.next(&mut team)?;
/// assert_eq!(team, [0, 2, 3]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// As for [`KSubsets`].
#[derive(Clone, Debug)]
pub struct RevolvingDoorKSubsets(Frame<Shape<RevolvingDoor>, Staircases>);

impl RevolvingDoorKSubsets {
    /// The largest k.
    pub const MAX_K: usize = Staircases::MAX_WIDTH;
    /// The largest n that goes with any k.
    pub const MAX_DENSE_N: usize = Staircases::MAX_DENSE_N;
    /// The largest min(k, n − k) that goes with any n.
    pub const MAX_SPARSE_K: usize = Staircases::MAX_SPARSE_K;

    /// The subsets of `0..n` with `k` elements; none if k is above n. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_K`](Self::MAX_K), or
    /// past both [`MAX_DENSE_N`](Self::MAX_DENSE_N) and [`MAX_SPARSE_K`](Self::MAX_SPARSE_K).
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        frame(n, k).map(Self)
    }

    /// The number of elements to choose from.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }

    /// The number of elements in a subset.
    pub fn k(&self) -> usize {
        self.0.rules().k
    }
}

forward_family!(RevolvingDoorKSubsets, Item = Vec<usize>);

fn frame<O: Order>(n: usize, k: usize) -> Result<Frame<Shape<O>, Staircases>, Error> {
    let bound = n.checked_sub(k).map_or(0, |rest| rest.saturating_add(1));
    Ok(Frame::new(Shape { n, k, order: PhantomData }, Staircases::new(k, bound, O::STAIRCASES)?))
}

#[derive(Clone, Debug)]
struct Shape<O> {
    n: usize,
    k: usize,
    order: PhantomData<O>,
}

/// Why `subset` is not a member.
#[cold]
fn refusal(n: usize, k: usize, subset: &[usize]) -> Error {
    let reason = validate::length(subset, k)
        .and_then(|()| validate::distinct_below(subset, n))
        .and_then(|()| validate::sorted(subset));
    reason.expect_err("k distinct elements in order are a member")
}

impl<O: Order> Rules for Shape<O> {
    type Entry = usize;
    type Stepper<'a>
        = Step<O>
    where
        O: 'a;

    #[inline]
    fn check(&self, subset: &[usize]) -> Result<(), Error> {
        let Self { n, k, .. } = *self;
        let increases = subset.is_sorted_by(|before, after| before < after);
        if subset.len() == k && increases && subset.last().is_none_or(|&largest| largest < n) {
            return Ok(());
        }
        Err(refusal(n, k, subset))
    }

    fn stepper(&self, subset: &mut Vec<usize>) -> Step<O> {
        Step { n: self.n, order: O::at(self.n, subset) }
    }

    fn greatest_entry(&self) -> Option<usize> {
        Some(self.n - 1)
    }
}

/// In lexicographic order the heights are how far each element is from its maximum. In the others
/// they are the elements from the largest, less their indices.
impl<O: Order> Ranking<Shape<O>> for Staircases {
    #[inline]
    fn count(&self, _: &Shape<O>) -> BigUint {
        self.count()
    }

    fn is_vast(&self, _: &Shape<O>) -> bool {
        self.is_vast()
    }

    #[inline]
    fn unrank(&self, shape: &Shape<O>, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        let Shape { n, k, .. } = *shape;
        if O::STAIRCASES == StaircaseOrder::ReverseLex {
            return self.unrank_into(rank, out, |index, room| n - k + index - room);
        }
        self.unrank_into(rank, out, |position, height| height + (k - 1 - position))?;
        out.reverse();
        Ok(())
    }

    // The arithmetic wraps, so that what is no subset gives what is no staircase.
    #[inline(always)]
    fn rank(&self, shape: &Shape<O>, subset: &[usize]) -> Result<BigUint, Error> {
        let (elements, refusal) = (subset.iter().enumerate(), || refusal(shape.n, shape.k, subset));
        if O::STAIRCASES == StaircaseOrder::ReverseLex {
            let slack = shape.n.wrapping_sub(subset.len());
            let room = move |(index, &element)| slack.wrapping_add(index).wrapping_sub(element);
            return self.rank(elements.map(room), refusal);
        }
        self.rank(elements.rev().map(|(index, element)| element.wrapping_sub(index)), refusal)
    }

    fn run_batch(&self, rules: &Shape<O>, batch: Batch<'_>) -> usize {
        self.run_batch(rules, StaircaseItem::Subset, batch)
    }
}
