//! A cursor confined to a range of ranks, with no big arithmetic in a step.

use std::ops::{ControlFlow, Range};

use super::{Cursor, Direction, Way, advance_and_retreat, walk_and_run_as};
use crate::{BigUint, error::ENDS_EARLY};

pub(crate) struct Window<C> {
    inner: C,
    /// The steps left in each direction, up to `FAR`.
    room: [u128; 2],
}

/// More steps than can ever be taken, and few enough that two such distances add up.
const FAR: u128 = u128::MAX / 2;

impl<C: Cursor> Window<C> {
    /// Lets `inner` go `behind` steps back and `ahead` steps on, for which its list has room.
    pub(crate) fn new(inner: C, behind: &BigUint, ahead: &BigUint) -> Self {
        let capped = |steps| u128::try_from(steps).map_or(FAR, |steps| steps.min(FAR));
        let mut room = [0; 2];
        room[Direction::Backward as usize] = capped(behind);
        room[Direction::Forward as usize] = capped(ahead);
        Self { inner, room }
    }

    #[inline]
    fn record(&mut self, direction: Direction, steps: u64) {
        self.room[direction as usize] -= u128::from(steps);
        self.room[direction.opposite() as usize] += u128::from(steps);
    }

    #[inline]
    fn shift(&mut self, direction: Direction) -> bool {
        if self.room[direction as usize] == 0 {
            return false;
        }
        assert!(direction.shift(&mut self.inner), "{ENDS_EARLY}");
        self.record(direction, 1);
        true
    }

    #[inline]
    fn travel<W: Way, B>(
        &mut self,
        mut visit: impl FnMut(&C::Item) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        loop {
            let budget = u64::try_from(self.room[W::DIRECTION as usize]).unwrap_or(u64::MAX);
            let mut left = budget;
            let flow = W::walk(&mut self.inner, |item| {
                visit(item).map_break(Some)?;
                if left == 0 {
                    return ControlFlow::Break(None);
                }
                left -= 1;
                ControlFlow::Continue(())
            });
            if flow.is_continue() {
                assert!(!W::IS_WHOLE, "{ENDS_EARLY}");
                // The step that the last visit paid for was not taken.
                left += 1;
            }
            self.record(W::DIRECTION, budget - left);
            if let ControlFlow::Break(Some(value)) = flow {
                return ControlFlow::Break(value);
            }
            if !W::IS_WHOLE || !self.shift(W::DIRECTION) {
                return ControlFlow::Continue(());
            }
        }
    }

    /// Walks until `visit` breaks, or no more than `spared()` items are left. Another thread stops it
    /// by raising that from 0, which costs no comparison but the countdown's own.
    #[inline]
    pub(crate) fn finish<W: Way, B>(
        mut self,
        mut visit: impl FnMut(&C::Item) -> ControlFlow<B>,
        spared: impl Fn() -> u64,
    ) -> Option<B> {
        // No walk lasts for `u64::MAX` steps, so that stands for any more.
        let mut left = u64::try_from(self.room[W::DIRECTION as usize]).unwrap_or(u64::MAX);
        let flow = W::walk(&mut self.inner, |item| {
            visit(item).map_break(Some)?;
            if left <= spared() {
                return ControlFlow::Break(None);
            }
            left -= 1;
            ControlFlow::Continue(())
        });
        flow.break_value().expect(ENDS_EARLY)
    }

    /// [`finish`](Self::finish) as a fold.
    #[inline]
    pub(crate) fn fold<W: Way, T>(
        self,
        init: T,
        mut fold: impl FnMut(T, &C::Item) -> T,
        spared: impl Fn() -> u64,
    ) -> T {
        // The closure cannot move out of what it borrows, so the total travels in an option.
        let mut total = Some(init);
        let visit = |item: &C::Item| {
            total = total.take().map(|total| fold(total, item));
            ControlFlow::Continue(())
        };
        self.finish::<W, ()>(visit, spared);
        total.expect("each visit puts the total back")
    }
}

impl<C: Cursor> Cursor for Window<C> {
    type Item = C::Item;

    #[inline]
    fn item(&self) -> &C::Item {
        self.inner.item()
    }

    #[inline]
    fn run_span<W: Way>(&self) -> Option<Range<usize>> {
        self.inner.run_span::<W>()
    }

    advance_and_retreat!();
    walk_and_run_as!(C);
}
