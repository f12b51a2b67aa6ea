//! The cursor of a frame: an item, and a stepper that moves it.

use std::ops::ControlFlow;

use crate::{
    Cursor,
    cursor::{Direction, Way, advance_and_retreat, walk_both_ways},
};

/// Moves a member to its neighbours, and remembers whatever makes the next step cheap.
///
/// Each call gets the vector as the stepper last left it, so no method checks anything.
pub trait Stepper<Entry> {
    /// Moves `item` by one. At the end of the list it leaves it alone and returns `false`.
    fn step(&mut self, item: &mut Vec<Entry>, direction: Direction) -> bool;

    /// Visits `item` and as many of the items beyond it as a tight loop can make, and stays on the
    /// last one visited, also if `visit` breaks. The default visits `item` alone.
    #[inline]
    fn run<B>(
        &mut self,
        item: &mut Vec<Entry>,
        _direction: Direction,
        visit: &mut impl FnMut(&Vec<Entry>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        visit(item)
    }

    /// [`Cursor::walk`] or [`Cursor::walk_back`]. The default takes a run and a step in turn;
    /// override it to carry something from one to the other.
    #[inline]
    fn walk<B>(
        &mut self,
        item: &mut Vec<Entry>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<Entry>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        loop {
            self.run(item, direction, visit)?;
            if !self.step(item, direction) {
                return ControlFlow::Continue(());
            }
        }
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
        self.stepper.walk(&mut self.item, W::DIRECTION, &mut visit)
    }
}

impl<Entry, S: Stepper<Entry>> Cursor for Stepped<Entry, S> {
    type Item = Vec<Entry>;

    #[inline]
    fn item(&self) -> &Vec<Entry> {
        &self.item
    }

    advance_and_retreat!();
    walk_both_ways!();
}
