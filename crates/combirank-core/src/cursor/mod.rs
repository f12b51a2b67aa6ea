//! Stepping through a family without checking each item again.

mod direction;
mod either;
mod mirror;
mod window;

use std::{
    fmt,
    ops::{ControlFlow, Range},
};

pub use direction::Direction;
pub(crate) use direction::{
    Backwards, Forwards, Way, advance_and_retreat, walk_and_run_as, walk_both_ways,
};
pub(crate) use either::Either;
pub(crate) use mirror::{Run, mirror};
pub(crate) use window::Window;

/// A position in a family that lends its item and steps in either direction.
///
/// A cursor comes from [`RankedFamily::cursor`](crate::RankedFamily::cursor), which checks the
/// start. No step can fail after that, and the cursor may keep whatever makes a step cheap.
///
/// # Panics
///
/// The default cursor panics if the family breaks its own laws by refusing an item that it
/// produced itself. To stop quietly would pass off a part of the list as the whole.
///
/// # Examples
///
/// ```
/// use combirank_core::{Cursor, StepCursor};
/// use std::ops::ControlFlow;
///
/// fn first_multiple_of_seven(cursor: &mut impl Cursor<Item = u32>) -> Option<u32> {
///     let visit = |&n: &u32| match n % 7 {
///         0 => ControlFlow::Break(n),
///         _ => ControlFlow::Continue(()),
///     };
///     cursor.walk(visit).break_value()
/// }
///
/// let up = |n: &mut u32| n.checked_add(1).map(|to| *n = to).is_some();
/// let down = |n: &mut u32| n.checked_sub(1).map(|to| *n = to).is_some();
/// let mut cursor = StepCursor::new(30, up, down);
/// assert_eq!(first_multiple_of_seven(&mut cursor), Some(35));
/// assert!(cursor.retreat());
/// assert_eq!(*cursor.item(), 34);
/// ```
pub trait Cursor {
    /// The family's item.
    type Item;

    /// The item that the cursor stands on, in constant time.
    fn item(&self) -> &Self::Item;

    /// Moves to the next item. At the last one it stays there and returns `false`, every time.
    fn advance(&mut self) -> bool;

    /// Moves to the previous item. At the first one it stays there and returns `false`, every
    /// time.
    fn retreat(&mut self) -> bool;

    /// Visits the current item and each later one, until `visit` breaks or the list ends. The
    /// cursor is left on the last item visited.
    ///
    /// The default costs one `advance` an item; a family overrides it to unroll the loop. If
    /// `visit` panics, the cursor's later items are unspecified.
    #[inline]
    fn walk<B>(&mut self, mut visit: impl FnMut(&Self::Item) -> ControlFlow<B>) -> ControlFlow<B>
    where
        Self: Sized,
    {
        loop {
            visit(self.item())?;
            if !self.advance() {
                return ControlFlow::Continue(());
            }
        }
    }

    /// [`walk`](Self::walk) towards the first item. The default costs one `retreat` an item.
    #[inline]
    fn walk_back<B>(
        &mut self,
        mut visit: impl FnMut(&Self::Item) -> ControlFlow<B>,
    ) -> ControlFlow<B>
    where
        Self: Sized,
    {
        loop {
            visit(self.item())?;
            if !self.retreat() {
                return ControlFlow::Continue(());
            }
        }
    }

    // These three let an adapter copy only what a frame's run changes; see `mirror`. Only this
    // crate can name a `Way`, so only its cursors override them.

    /// Where items are vectors, the only entries that the next `walk_run` changes.
    #[doc(hidden)]
    #[inline]
    fn run_span<W: Way>(&self) -> Option<Range<usize>>
    where
        Self: Sized,
    {
        None
    }

    /// A walk that may stop short of the end.
    #[doc(hidden)]
    #[inline]
    fn walk_run<W: Way, B>(
        &mut self,
        visit: impl FnMut(&Self::Item) -> ControlFlow<B>,
    ) -> ControlFlow<B>
    where
        Self: Sized,
    {
        W::walk(self, visit)
    }

    /// `clone_from`, for items that agree outside `span`.
    #[doc(hidden)]
    #[inline]
    fn patch<W: Way>(copy: &mut Self::Item, item: &Self::Item, _span: Option<Range<usize>>)
    where
        Self: Sized,
        Self::Item: Clone,
    {
        copy.clone_from(item);
    }
}

/// A [`Cursor`] made of an item and two step functions: the short way to give a family a cursor
/// that skips the checks in `next` and `prev`.
///
/// # Examples
///
/// ```
/// use combirank_core::{Cursor, StepCursor};
///
/// let mut cursor = StepCursor::new(
///     254u8,
///     |byte| byte.checked_add(1).map(|to| *byte = to).is_some(),
///     |byte| byte.checked_sub(1).map(|to| *byte = to).is_some(),
/// );
/// assert!(cursor.advance());
/// assert!(!cursor.advance());
/// assert_eq!(*cursor.item(), 255);
/// ```
#[derive(Clone)]
pub struct StepCursor<T, Forward, Backward> {
    item: T,
    forward: Forward,
    backward: Backward,
}

impl<T, Forward, Backward> StepCursor<T, Forward, Backward>
where
    Forward: FnMut(&mut T) -> bool,
    Backward: FnMut(&mut T) -> bool,
{
    /// A cursor on `start`, which the caller has checked. Each function steps a valid item in
    /// place, or leaves it alone and returns `false` at its end of the list.
    pub fn new(start: T, forward: Forward, backward: Backward) -> Self {
        Self { item: start, forward, backward }
    }
}

impl<T, Forward, Backward> Cursor for StepCursor<T, Forward, Backward>
where
    Forward: FnMut(&mut T) -> bool,
    Backward: FnMut(&mut T) -> bool,
{
    type Item = T;

    #[inline]
    fn item(&self) -> &T {
        &self.item
    }

    #[inline]
    fn advance(&mut self) -> bool {
        (self.forward)(&mut self.item)
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        (self.backward)(&mut self.item)
    }
}

impl<T: fmt::Debug, Forward, Backward> fmt::Debug for StepCursor<T, Forward, Backward> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("StepCursor").field("item", &self.item).finish_non_exhaustive()
    }
}
