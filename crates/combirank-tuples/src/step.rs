//! Steps from one tuple to its neighbours.

use std::ops::ControlFlow;

use combirank_core::Cursor;

/// The digits that can change, the fastest first. Leaving out radices of 1 keeps a step O(1).
#[derive(Debug)]
pub(crate) struct Odometer(Vec<Wheel>);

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

    #[inline]
    pub(crate) fn forward(&self, tuple: &mut [usize]) -> bool {
        let Some(pivot) = self.0.iter().position(|wheel| tuple[wheel.index] < wheel.highest) else {
            return false;
        };
        tuple[self.0[pivot].index] += 1;
        self.0[..pivot].iter().for_each(|wheel| tuple[wheel.index] = 0);
        true
    }

    #[inline]
    pub(crate) fn backward(&self, tuple: &mut [usize]) -> bool {
        let Some(pivot) = self.0.iter().position(|wheel| tuple[wheel.index] > 0) else {
            return false;
        };
        tuple[self.0[pivot].index] -= 1;
        self.0[..pivot].iter().for_each(|wheel| tuple[wheel.index] = wheel.highest);
        true
    }
}

pub(crate) struct TupleCursor<'a> {
    pub(crate) tuple: Vec<usize>,
    pub(crate) odometer: &'a Odometer,
}

impl Cursor for TupleCursor<'_> {
    type Item = Vec<usize>;

    #[inline]
    fn item(&self) -> &Vec<usize> {
        &self.tuple
    }

    #[inline]
    fn advance(&mut self) -> bool {
        self.odometer.forward(&mut self.tuple)
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        self.odometer.backward(&mut self.tuple)
    }

    #[inline]
    fn walk<B>(&mut self, mut visit: impl FnMut(&Vec<usize>) -> ControlFlow<B>) -> ControlFlow<B> {
        let Some(&Wheel { index, highest }) = self.odometer.0.first() else {
            return visit(&self.tuple);
        };
        loop {
            for digit in self.tuple[index]..highest + 1 {
                self.tuple[index] = digit;
                visit(&self.tuple)?;
            }
            if !self.advance() {
                return ControlFlow::Continue(());
            }
        }
    }
}
