//! Steps from one tuple to its neighbours.

use std::{
    ops::{ControlFlow, Range},
    sync::Arc,
};

use combirank_core::frame::{Direction, Stepper};

/// The digits that can change, the fastest first. Leaving out radices of 1 keeps a step O(1).
#[derive(Clone, Debug)]
pub(crate) struct Odometer(Arc<[Wheel]>);

#[derive(Clone, Copy, Debug)]
struct Wheel {
    index: usize,
    highest: usize,
}

impl Odometer {
    pub(crate) fn new(radices: &[usize]) -> Self {
        let turning = radices.iter().enumerate().rev().filter(|&(_, &radix)| radix > 1);
        Self(turning.map(|(index, radix)| Wheel { index, highest: radix - 1 }).collect())
    }
}

impl Stepper<usize> for &Odometer {
    #[inline]
    fn step(&mut self, tuple: &mut Vec<usize>, direction: Direction) -> bool {
        let is_forward = direction == Direction::Forward;
        let end = |wheel: &Wheel| if is_forward { wheel.highest } else { 0 };
        let Some(pivot) = self.0.iter().position(|wheel| tuple[wheel.index] != end(wheel)) else {
            return false;
        };
        let digit = &mut tuple[self.0[pivot].index];
        *digit = if is_forward { *digit + 1 } else { *digit - 1 };
        self.0[..pivot].iter().for_each(|wheel| tuple[wheel.index] = wheel.highest - end(wheel));
        true
    }

    #[inline]
    fn run<B>(
        &mut self,
        tuple: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let Some(&Wheel { index, highest }) = self.0.first() else { return visit(tuple) };
        let own = tuple[index];
        let put = |digit| {
            tuple[index] = digit;
            visit(tuple)
        };
        match direction {
            Direction::Forward => (own..highest + 1).try_for_each(put),
            Direction::Backward => (0..own + 1).rev().try_for_each(put),
        }
    }

    #[inline]
    fn run_span(&self, _: &[usize]) -> Option<Range<usize>> {
        self.0.first().map(|wheel| wheel.index..wheel.index + 1)
    }
}
