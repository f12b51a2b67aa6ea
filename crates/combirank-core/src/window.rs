//! A cursor confined to a range of ranks, with no big arithmetic in a step.

use std::ops::{ControlFlow, Range};

use crate::{
    BigUint, Cursor,
    step::{Direction, advance_and_retreat},
};

pub(crate) struct Window<C> {
    inner: C,
    /// The steps left in each direction, up to `FAR`.
    behind: u128,
    ahead: u128,
}

/// More steps than can ever be taken, and few enough that two such distances add up.
const FAR: u128 = u128::MAX / 2;

impl<C: Cursor> Window<C> {
    /// Confines `inner`, which stands on `rank`, to `ranks`, which hold it.
    pub(crate) fn new(inner: C, rank: &BigUint, ranks: &Range<BigUint>) -> Self {
        let capped = |steps: BigUint| u128::try_from(steps).map_or(FAR, |steps| steps.min(FAR));
        Self { inner, behind: capped(rank - &ranks.start), ahead: capped(&ranks.end - rank - 1u8) }
    }

    #[inline]
    fn shift(&mut self, direction: Direction) -> bool {
        let (left, taken) = match direction {
            Direction::Forward => (&mut self.ahead, &mut self.behind),
            Direction::Backward => (&mut self.behind, &mut self.ahead),
        };
        if *left == 0 {
            return false;
        }
        direction.shift_within(&mut self.inner);
        *left -= 1;
        *taken += 1;
        true
    }

    /// Folds the current item and each later one.
    #[inline]
    pub(crate) fn fold<T>(mut self, init: T, mut fold: impl FnMut(T, &C::Item) -> T) -> T {
        // The closure cannot move out of what it borrows, so the total travels in an option.
        let mut total = Some(init);
        let _ = self.walk(|item| {
            total = total.take().map(|total| fold(total, item));
            ControlFlow::<()>::Continue(())
        });
        total.expect("each visit puts the total back")
    }
}

impl<C: Cursor> Cursor for Window<C> {
    type Item = C::Item;

    #[inline]
    fn item(&self) -> &C::Item {
        self.inner.item()
    }

    advance_and_retreat!();

    #[inline]
    fn walk<B>(&mut self, mut visit: impl FnMut(&C::Item) -> ControlFlow<B>) -> ControlFlow<B> {
        loop {
            let budget = u64::try_from(self.ahead).unwrap_or(u64::MAX);
            let mut left = budget;
            let flow = self.inner.walk(|item| {
                visit(item).map_break(Some)?;
                if left == 0 {
                    return ControlFlow::Break(None);
                }
                left -= 1;
                ControlFlow::Continue(())
            });
            assert!(flow.is_break(), "the family has fewer items than its count");
            self.ahead -= u128::from(budget - left);
            self.behind += u128::from(budget - left);
            if let ControlFlow::Break(Some(value)) = flow {
                return ControlFlow::Break(value);
            }
            if !self.advance() {
                return ControlFlow::Continue(());
            }
        }
    }
}
