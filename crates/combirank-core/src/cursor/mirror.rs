//! Keeping a copy of a cursor's item up to date through a walk.
//!
//! A pair or a list of labels must hold its own copy, and to make that anew for each item would
//! take several times as long as the walk. But an unrolled walk spends its time in *runs* that
//! rewrite only a few entries.

use std::{
    marker::PhantomData,
    ops::{ControlFlow, Range},
};

use super::{Cursor, Direction, Way};

/// Walks `cursor`, and visits `copy` in place of each item. `patch` brings the copy up to date,
/// given the only entries that may have changed, if those are known.
#[inline]
pub(crate) fn mirror<W: Way, C: Cursor, T, B>(
    cursor: &mut C,
    copy: &mut T,
    mut patch: impl FnMut(&mut T, &C::Item, Option<Range<usize>>),
    mut visit: impl FnMut(&mut T) -> ControlFlow<B>,
) -> ControlFlow<B> {
    loop {
        let (span, mut is_under_way) = (cursor.run_span::<W>(), false);
        cursor.walk_run::<W, B>(|item| {
            // Apart, the two calls let the compiler see how narrow the span is.
            match span.clone().filter(|_| is_under_way) {
                Some(span) => patch(copy, item, Some(span)),
                None => patch(copy, item, None),
            }
            is_under_way = true;
            visit(copy)
        })?;
        if !W::DIRECTION.shift(cursor) {
            return ControlFlow::Continue(());
        }
    }
}

/// One run of a walk, for a cursor that hands it on as it does a whole walk.
pub(crate) struct Run<W>(PhantomData<W>);

impl<W: Way> Way for Run<W> {
    const DIRECTION: Direction = W::DIRECTION;
    const IS_WHOLE: bool = false;

    type Opposite = Run<W::Opposite>;

    #[inline]
    fn walk<C: Cursor, B>(
        cursor: &mut C,
        visit: impl FnMut(&C::Item) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        cursor.walk_run::<W, B>(visit)
    }
}
