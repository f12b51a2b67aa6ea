//! The cursor of a frame: an item, and a stepper that moves it.

use std::ops::{ControlFlow, Range};

use crate::{
    Cursor,
    cursor::{Direction, Run, Way, advance_and_retreat, walk_both_ways},
};

/// Moves a member to its neighbours, and remembers whatever makes the next step cheap.
///
/// Each call gets the vector as the stepper last left it, so no method checks anything.
pub trait Stepper<Entry> {
    /// Moves `item` by one. At the end of the list it leaves it alone and returns `false`.
    fn step(&mut self, item: &mut Vec<Entry>, direction: Direction) -> bool;

    /// Visits `item` and as many of the items beyond it as a tight loop can make, and stays on the
    /// last one visited, also if `visit` breaks. A walk takes a run and a step in turn. The default
    /// visits `item` alone.
    #[inline]
    fn run<B>(
        &mut self,
        item: &mut Vec<Entry>,
        _direction: Direction,
        visit: &mut impl FnMut(&Vec<Entry>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        visit(item)
    }

    /// The only entries that a [`run`](Self::run) from `item` changes in either direction, if it
    /// keeps the length. With a short span of a constant width, products and labels copy little
    /// else. `None`, the default, is always right.
    #[inline]
    fn run_span(&self, _item: &[Entry]) -> Option<Range<usize>> {
        None
    }
}

pub(super) struct Stepped<Entry, S> {
    pub(super) item: Vec<Entry>,
    pub(super) stepper: S,
}

impl<Entry, S: Stepper<Entry>> Stepped<Entry, S> {
    #[inline]
    fn shift(&mut self, direction: Direction) -> bool {
        self.stepper.step(&mut self.item, direction)
    }

    #[inline]
    fn travel<W: Way, B>(
        &mut self,
        mut visit: impl FnMut(&Vec<Entry>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        loop {
            self.stepper.run(&mut self.item, W::DIRECTION, &mut visit)?;
            if !W::IS_WHOLE || !self.stepper.step(&mut self.item, W::DIRECTION) {
                return ControlFlow::Continue(());
            }
        }
    }
}

impl<Entry: Clone, S: Stepper<Entry>> Cursor for Stepped<Entry, S> {
    type Item = Vec<Entry>;

    #[inline]
    fn item(&self) -> &Vec<Entry> {
        &self.item
    }

    #[inline]
    fn run_span<W: Way>(&self) -> Option<Range<usize>> {
        self.stepper.run_span(&self.item)
    }

    #[inline]
    fn walk_run<W: Way, B>(
        &mut self,
        visit: impl FnMut(&Vec<Entry>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.travel::<Run<W>, B>(visit)
    }

    #[inline(always)]
    fn patch<W: Way>(copy: &mut Vec<Entry>, item: &Vec<Entry>, span: Option<Range<usize>>) {
        match span {
            Some(span) => copy[span.clone()].clone_from_slice(&item[span]),
            None => copy.clone_from(item),
        }
    }

    advance_and_retreat!();
    walk_both_ways!();
}
