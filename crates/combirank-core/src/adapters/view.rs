//! A cursor that shows another's items in a different form.

use std::ops::ControlFlow;

use crate::{
    Cursor,
    cursor::{Direction, Way, advance_and_retreat, walk_both_ways},
};

/// `render` rewrites `shown` from the inner cursor's item after each step.
pub(super) struct View<C, T, Render> {
    inner: C,
    shown: T,
    render: Render,
}

impl<C: Cursor, T, Render: FnMut(&C::Item, &mut T)> View<C, T, Render> {
    /// `shown` is the form of the item that `inner` stands on.
    pub(super) fn new(inner: C, shown: T, render: Render) -> Self {
        Self { inner, shown, render }
    }

    #[inline]
    fn shift(&mut self, direction: Direction) -> bool {
        let moved = direction.shift(&mut self.inner);
        if moved {
            (self.render)(self.inner.item(), &mut self.shown);
        }
        moved
    }

    #[inline]
    fn travel<W: Way, B>(&mut self, mut visit: impl FnMut(&T) -> ControlFlow<B>) -> ControlFlow<B> {
        W::walk(&mut self.inner, |item| {
            (self.render)(item, &mut self.shown);
            visit(&self.shown)
        })
    }
}

impl<C: Cursor, T, Render: FnMut(&C::Item, &mut T)> Cursor for View<C, T, Render> {
    type Item = T;

    #[inline]
    fn item(&self) -> &T {
        &self.shown
    }

    advance_and_retreat!();
    walk_both_ways!();
}
