//! A family whose type is erased, cursor and all.

use std::{fmt, ops::ControlFlow, sync::Arc};

use crate::{
    Cursor, Error, Place, RankedFamily,
    cursor::{Direction, Way, advance_and_retreat, walk_both_ways},
    forward_family,
    step::cursor_in_unknown_place,
};

/// Any family of `T`s, from [`boxed`](crate::FamilyExt::boxed). The lifetime is that of whatever
/// the family borrows, and `'static` if nothing. Clones share the family.
///
/// Each call adds one dynamic call, and so does each item of a walk. Unlike a
/// `Box<dyn RankedFamily>`, it steps with the family's own cursor. That need not be `Send`, so to
/// send an iterator to another thread, take [`into_items`](crate::FamilyExt::into_items).
///
/// # Examples
///
/// ```
/// use combirank_core::{BoxedFamily, Error, FamilyExt, Indices};
///
/// fn numbers(backwards: bool) -> Result<BoxedFamily<'static, usize>, Error> {
///     let numbers = Indices::new(3)?;
///     Ok(if backwards { numbers.rev().boxed() } else { numbers.boxed() })
/// }
///
/// assert!(numbers(true)?.iter().eq([2, 1, 0]));
/// # Ok::<(), Error>(())
/// ```
pub struct BoxedFamily<'a, T>(Arc<dyn AnyFamily<T> + 'a>);

impl<'a, T> BoxedFamily<'a, T> {
    pub(crate) fn new(family: impl RankedFamily<Item = T> + Send + Sync + 'a) -> Self {
        Self(Arc::new(family))
    }
}

impl<T: Clone> RankedFamily for BoxedFamily<'_, T> {
    type Item = T;

    forward_family!(@dyn self => *self.0);
    cursor_in_unknown_place!();

    fn cursor_in_place(&self, item: T, place: Place) -> Result<impl Cursor<Item = T>, Error> {
        self.0.boxed_cursor(item, place)
    }
}

impl<T> Clone for BoxedFamily<'_, T> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<T> fmt::Debug for BoxedFamily<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BoxedFamily").finish_non_exhaustive()
    }
}

trait AnyFamily<T>: RankedFamily<Item = T> + Send + Sync {
    fn boxed_cursor(&self, item: T, place: Place) -> Result<BoxedCursor<'_, T>, Error>;
}

impl<F: RankedFamily + Send + Sync> AnyFamily<F::Item> for F {
    fn boxed_cursor(&self, item: F::Item, place: Place) -> Result<BoxedCursor<'_, F::Item>, Error> {
        Ok(BoxedCursor(Box::new(self.cursor_in_place(item, place)?)))
    }
}

type Visitor<'a, T> = &'a mut dyn FnMut(&T) -> ControlFlow<()>;

trait AnyCursor<T>: Cursor<Item = T> {
    fn walk_any(&mut self, direction: Direction, visit: Visitor<'_, T>) -> ControlFlow<()>;
}

impl<C: Cursor> AnyCursor<C::Item> for C {
    fn walk_any(&mut self, direction: Direction, visit: Visitor<'_, C::Item>) -> ControlFlow<()> {
        match direction {
            Direction::Forward => self.walk(visit),
            Direction::Backward => self.walk_back(visit),
        }
    }
}

struct BoxedCursor<'a, T>(Box<dyn AnyCursor<T> + 'a>);

impl<T> BoxedCursor<'_, T> {
    #[inline]
    fn shift(&mut self, direction: Direction) -> bool {
        match direction {
            Direction::Forward => self.0.advance(),
            Direction::Backward => self.0.retreat(),
        }
    }

    #[inline]
    fn travel<W: Way, B>(&mut self, mut visit: impl FnMut(&T) -> ControlFlow<B>) -> ControlFlow<B> {
        let mut outcome = ControlFlow::Continue(());
        let broken = &mut outcome;
        let _ = self.0.walk_any(W::DIRECTION, &mut move |item| {
            visit(item).map_break(|value| *broken = ControlFlow::Break(value))
        });
        outcome
    }
}

impl<T> Cursor for BoxedCursor<'_, T> {
    type Item = T;

    #[inline]
    fn item(&self) -> &T {
        self.0.item()
    }

    advance_and_retreat!();
    walk_both_ways!();
}
