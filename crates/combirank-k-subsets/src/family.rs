//! What the three orders share. Take from each element its index, and what is left never
//! decreases: read from the right end, it is a staircase.

use std::ops::ControlFlow;

use combirank_core::{BigUint, Cursor, Error, validate};
use combirank_math::{StaircaseOrder, Staircases};

/// One order of the k-subsets. A value of the type is the hint that makes a step O(1).
pub(crate) trait Order: Copy {
    const STAIRCASES: StaircaseOrder;

    /// The subset's staircase. By default, its elements from the largest, less their indices.
    /// The arithmetic wraps, so that what is no subset gives what is no staircase.
    #[inline]
    fn heights(_n: usize, subset: &[usize]) -> impl ExactSizeIterator<Item = usize> + Clone {
        subset.iter().enumerate().rev().map(|(index, element)| element.wrapping_sub(index))
    }

    /// The inverse of `heights`, for the staircase with this rank.
    #[inline]
    fn unrank(
        staircases: &Staircases,
        _n: usize,
        k: usize,
        rank: &BigUint,
        out: &mut Vec<usize>,
    ) -> Result<(), Error> {
        staircases.unrank_into(rank, out, |position, height| height + (k - 1 - position))?;
        out.reverse();
        Ok(())
    }

    fn at(n: usize, subset: &[usize]) -> Self;

    fn forward(&mut self, subset: &mut [usize]) -> bool;

    fn backward(&mut self, subset: &mut [usize]) -> bool;

    /// Visits `subset` and as many successors as the order can produce in a tight loop, and
    /// leaves `subset` on the last one visited. If `visit` breaks, the hint is stale.
    fn visit_run<B>(
        &mut self,
        subset: &mut Vec<usize>,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B>;
}

pub(crate) fn staircases<O: Order>(n: usize, k: usize) -> Result<Staircases, Error> {
    Staircases::new(k, n.checked_sub(k).map_or(0, |rest| rest.saturating_add(1)), O::STAIRCASES)
}

#[inline]
pub(crate) fn check(n: usize, k: usize, subset: &[usize]) -> Result<(), Error> {
    let increases = subset.is_sorted_by(|before, after| before < after);
    if subset.len() == k && increases && subset.last().is_none_or(|&largest| largest < n) {
        return Ok(());
    }
    Err(refusal(n, k, subset))
}

/// Why `subset` is not a member.
#[cold]
pub(crate) fn refusal(n: usize, k: usize, subset: &[usize]) -> Error {
    let reason = validate::length(subset, k)
        .and_then(|()| validate::distinct_below(subset, n))
        .and_then(|()| validate::sorted(subset));
    reason.expect_err("k distinct elements in order are a member")
}

pub(crate) struct SubsetCursor<O> {
    pub(crate) n: usize,
    pub(crate) subset: Vec<usize>,
    pub(crate) order: O,
}

impl<O: Order> Cursor for SubsetCursor<O> {
    type Item = Vec<usize>;

    #[inline]
    fn item(&self) -> &Vec<usize> {
        &self.subset
    }

    #[inline]
    fn advance(&mut self) -> bool {
        self.order.forward(&mut self.subset)
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        self.order.backward(&mut self.subset)
    }

    #[inline]
    fn walk<B>(&mut self, mut visit: impl FnMut(&Vec<usize>) -> ControlFlow<B>) -> ControlFlow<B> {
        // A local hint stays in registers, where the visitor cannot reach it.
        let mut order = self.order;
        let flow = loop {
            let flow = order.visit_run(&mut self.subset, &mut visit);
            if flow.is_break() || !order.forward(&mut self.subset) {
                break flow;
            }
        };
        self.order = O::at(self.n, &self.subset);
        flow
    }
}

/// Declares the public type of an [`Order`].
macro_rules! family {
    ($(#[$docs:meta])* $name:ident in $order:ty) => {
        $(#[$docs])*
        ///
        /// # Cost
        ///
        /// `next`, `prev` and `contains` take O(k), and a cursor's step amortised O(1). `count`,
        /// `rank` and `unrank` are those of [`Staircases`](combirank_math::Staircases) of width k:
        /// table look-ups while the count fits two words, no cost in n for a small k, and
        /// divide and conquer for big ranks.
        #[derive(Clone, Debug)]
        pub struct $name {
            n: usize,
            k: usize,
            staircases: combirank_math::Staircases,
        }

        const _: () = {
            use combirank_core::{BigUint, Cursor, Error, RankedFamily};
            use combirank_math::Staircases;
            use $crate::family::{Order, SubsetCursor, check, refusal, staircases};

            impl $name {
                /// The largest k.
                pub const MAX_K: usize = Staircases::MAX_WIDTH;
                /// The largest n that goes with any k.
                pub const MAX_DENSE_N: usize = Staircases::MAX_DENSE_N;
                /// The largest min(k, n − k) that goes with any n.
                pub const MAX_SPARSE_K: usize = Staircases::MAX_SPARSE_K;

                /// The subsets of `0..n` with `k` elements; none if k is above n. It takes
                /// constant time.
                ///
                /// # Errors
                ///
                /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past
                /// [`MAX_K`](Self::MAX_K), or past both [`MAX_DENSE_N`](Self::MAX_DENSE_N) and
                /// [`MAX_SPARSE_K`](Self::MAX_SPARSE_K).
                pub fn new(n: usize, k: usize) -> Result<Self, Error> {
                    Ok(Self { n, k, staircases: staircases::<$order>(n, k)? })
                }

                /// The number of elements to choose from.
                pub fn n(&self) -> usize {
                    self.n
                }

                /// The number of elements in a subset.
                pub fn k(&self) -> usize {
                    self.k
                }
            }

            impl RankedFamily for $name {
                type Item = Vec<usize>;

                #[inline]
                fn count(&self) -> BigUint {
                    self.staircases.count()
                }

                #[inline]
                fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
                    let mut subset = Vec::new();
                    self.unrank_into(rank, &mut subset).map(|()| subset)
                }

                #[inline]
                fn unrank_into(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
                    <$order>::unrank(&self.staircases, self.n, self.k, rank, out)
                }

                #[inline(always)]
                fn rank(&self, subset: &Vec<usize>) -> Result<BigUint, Error> {
                    let heights = <$order>::heights(self.n, subset);
                    self.staircases.rank(heights, || refusal(self.n, self.k, subset))
                }

                fn next(&self, subset: &mut Vec<usize>) -> Result<bool, Error> {
                    check(self.n, self.k, subset)?;
                    Ok(<$order>::at(self.n, subset).forward(subset))
                }

                fn prev(&self, subset: &mut Vec<usize>) -> Result<bool, Error> {
                    check(self.n, self.k, subset)?;
                    Ok(<$order>::at(self.n, subset).backward(subset))
                }

                fn contains(&self, subset: &Vec<usize>) -> bool {
                    check(self.n, self.k, subset).is_ok()
                }

                fn cursor(&self, start: Vec<usize>) -> Result<impl Cursor<Item = Vec<usize>>, Error> {
                    check(self.n, self.k, &start)?;
                    Ok(SubsetCursor { n: self.n, order: <$order>::at(self.n, &start), subset: start })
                }
            }
        };
    };
}

pub(crate) use family;
