//! What the three orders share. Take from each element its index, and what is left never
//! decreases: read from the right end, it is a staircase.

use std::ops::ControlFlow;

use combirank_core::{Cursor, Error, validate};
use combirank_math::{StaircaseOrder, Staircases};

/// One order of the k-subsets. A value of the type is the hint that makes a step O(1).
pub(crate) trait Order: Copy {
    const STAIRCASES: StaircaseOrder;

    /// The subset's staircase. By default, its elements from the largest, less their indices.
    #[inline]
    fn heights(_n: usize, subset: &[usize]) -> impl Iterator<Item = usize> {
        subset.iter().enumerate().rev().map(|(index, element)| element - index)
    }

    /// The inverse of `heights`, in place.
    #[inline]
    fn to_elements(_n: usize, heights: &mut [usize]) {
        heights.reverse();
        heights.iter_mut().enumerate().for_each(|(index, element)| *element += index);
    }

    fn at(n: usize, subset: &[usize]) -> Self;

    fn forward(&mut self, subset: &mut [usize]) -> bool;

    fn backward(&mut self, subset: &mut [usize]) -> bool;

    /// Visits `subset` and as many successors as the order can produce in a tight loop, and
    /// leaves `subset` on the last one visited. If `visit` breaks, the hint is stale.
    #[inline]
    fn visit_run<B>(
        &mut self,
        subset: &mut Vec<usize>,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        visit(subset)
    }
}

pub(crate) fn staircases<O: Order>(n: usize, k: usize) -> Result<Staircases, Error> {
    Staircases::new(k, n.checked_sub(k).map_or(0, |rest| rest.saturating_add(1)), O::STAIRCASES)
}

#[inline]
pub(crate) fn check(n: usize, k: usize, subset: &[usize]) -> Result<(), Error> {
    validate::length(subset, k)?;
    let increases = subset.windows(2).all(|pair| pair[0] < pair[1]);
    if increases && subset.last().is_none_or(|&largest| largest < n) {
        return Ok(());
    }
    explain(n, subset)
}

#[cold]
fn explain(n: usize, subset: &[usize]) -> Result<(), Error> {
    validate::distinct_below(subset, n)?;
    match subset.windows(2).find(|pair| pair[0] > pair[1]) {
        Some([before, after]) => Err(Error::not_a_member(format_args!(
            "the elements must increase, but {after} follows {before}"
        ))),
        _ => Ok(()),
    }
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
            use $crate::family::{Order, SubsetCursor, check, staircases};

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
                    self.staircases.unrank(rank, out).map(|()| <$order>::to_elements(self.n, out))
                }

                #[inline]
                fn rank(&self, subset: &Vec<usize>) -> Result<BigUint, Error> {
                    check(self.n, self.k, subset)?;
                    Ok(self.staircases.rank(<$order>::heights(self.n, subset)))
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
