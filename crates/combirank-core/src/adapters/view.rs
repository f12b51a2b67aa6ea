//! A cursor that shows another's items in a different form.

use std::ops::{ControlFlow, Range};

use crate::{
    Cursor,
    cursor::{Direction, Way, advance_and_retreat, mirror, walk_both_ways},
};

/// `render` rewrites `shown` from the inner cursor's item after each step. It is told the only
/// entries that may have changed, if those are known.
pub(super) struct View<C, T, Render> {
    inner: C,
    shown: T,
    render: Render,
}

impl<C: Cursor, T, Render: FnMut(&mut T, &C::Item, Option<Range<usize>>)> View<C, T, Render> {
    /// `shown` is the form of the item that `inner` stands on.
    pub(super) fn new(inner: C, shown: T, render: Render) -> Self {
        Self { inner, shown, render }
    }

    #[inline]
    fn shift(&mut self, direction: Direction) -> bool {
        let moved = direction.shift(&mut self.inner);
        if moved {
            (self.render)(&mut self.shown, self.inner.item(), None);
        }
        moved
    }

    #[inline]
    fn travel<W: Way, B>(&mut self, mut visit: impl FnMut(&T) -> ControlFlow<B>) -> ControlFlow<B> {
        mirror::<W, _, _, _>(&mut self.inner, &mut self.shown, &mut self.render, |shown| {
            visit(shown)
        })
    }
}

impl<C: Cursor, T, Render: FnMut(&mut T, &C::Item, Option<Range<usize>>)> Cursor
    for View<C, T, Render>
{
    type Item = T;

    #[inline]
    fn item(&self) -> &T {
        &self.shown
    }

    advance_and_retreat!();
    walk_both_ways!();
}
