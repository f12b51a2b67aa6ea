//! Steps from one k-subset to its neighbours, in each order.

mod colex;
mod lex;
mod quartets;
mod revolving_door;

use std::ops::{ControlFlow, Range};

use combirank_core::frame::{Direction, Stepper};
use combirank_math::StaircaseOrder;

pub(crate) use colex::Colex;
pub(crate) use lex::Lex;
pub(crate) use revolving_door::RevolvingDoor;

/// One order of the k-subsets. A value of the type is the hint that makes a step O(1).
pub(crate) trait Order: Copy {
    const STAIRCASES: StaircaseOrder;

    fn at(n: usize, subset: &[usize]) -> Self;

    fn step(&mut self, subset: &mut [usize], direction: Direction) -> bool;

    /// [`Stepper::run`], but if `visit` breaks, the hint is stale.
    fn run<B>(
        &mut self,
        subset: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B>;
}

pub(crate) struct Step<O> {
    pub(crate) n: usize,
    pub(crate) order: O,
}

impl<O: Order> Stepper<usize> for Step<O> {
    #[inline]
    fn step(&mut self, subset: &mut Vec<usize>, direction: Direction) -> bool {
        self.order.step(subset, direction)
    }

    #[inline]
    fn run<B>(
        &mut self,
        subset: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let flow = self.order.run(subset, direction, visit);
        if flow.is_break() {
            self.order = O::at(self.n, subset);
        }
        flow
    }

    #[inline]
    fn run_span(&self, subset: &[usize]) -> Option<Range<usize>> {
        let (k, width) = (subset.len(), quartets::WIDTH);
        match O::STAIRCASES {
            StaircaseOrder::ReverseLex => Some(k.checked_sub(width + 1)?..k),
            _ => (k >= width).then_some(0..width),
        }
    }
}
