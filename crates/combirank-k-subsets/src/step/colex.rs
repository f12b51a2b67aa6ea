//! Colexicographic order.

use std::ops::ControlFlow;

use combirank_core::frame::Direction;
use combirank_math::{Lender, StaircaseOrder};

use super::{
    Order,
    quartets::{self, REACH, WIDTH},
};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Colex {
    n: usize,
    /// How many elements are at their minimum, their index. They are the leading ones.
    settled: usize,
}

impl Colex {
    #[inline]
    fn forward(&mut self, subset: &mut [usize]) -> bool {
        let mut pivot = self.settled.saturating_sub(1);
        while pivot < subset.len() && !can_rise(self.n, subset, pivot) {
            pivot += 1;
        }
        let Some(element) = subset.get_mut(pivot) else { return false };
        *element += 1;
        (self.settled..pivot).for_each(|index| subset[index] = index);
        self.settled = pivot;
        true
    }

    #[inline]
    fn backward(&mut self, subset: &mut [usize]) -> bool {
        let pivot = self.settled;
        let Some(element) = subset.get_mut(pivot) else { return false };
        *element -= 1;
        let lift = *element - pivot;
        if lift == 0 {
            self.settled += 1;
        } else {
            subset[..pivot].iter_mut().for_each(|element| *element += lift);
            self.settled = 0;
        }
        true
    }
}

impl Order for Colex {
    const STAIRCASES: StaircaseOrder = StaircaseOrder::Lex;

    fn at(n: usize, subset: &[usize]) -> Self {
        Self { n, settled: settled_from(0, subset) }
    }

    #[inline]
    fn step(&mut self, subset: &mut [usize], direction: Direction) -> bool {
        match direction {
            Direction::Forward => self.forward(subset),
            Direction::Backward => self.backward(subset),
        }
    }

    #[inline]
    fn run<B>(
        &mut self,
        subset: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let mut subset = Lender::new(subset);
        if direction == Direction::Backward {
            let (0, Some(&mut first)) = (self.settled, subset.edit().first_mut()) else {
                return visit(subset.lend());
            };
            for element in (0..first + 1).rev() {
                subset.edit()[0] = element;
                visit(subset.lend())?;
            }
            self.settled = settled_from(1, subset.edit());
            return ControlFlow::Continue(());
        }
        let ceiling = |subset: &[usize], index: usize| subset.get(index).copied().unwrap_or(self.n);
        if self.settled == WIDTH {
            let end = quartets::WITHIN[ceiling(subset.edit(), WIDTH).min(REACH)];
            quartets::visit_heads(&mut subset, quartets::COLEX[..end].iter(), visit)?;
        } else if let (0 | 1, Some(&mut first)) = (self.settled, subset.edit().first_mut()) {
            for element in first..ceiling(subset.edit(), 1) {
                subset.edit()[0] = element;
                visit(subset.lend())?;
            }
        } else {
            return visit(subset.lend());
        }
        // The first element has moved, unless there was no room for it.
        self.settled = if subset.edit()[0] == 0 { self.settled } else { 0 };
        ControlFlow::Continue(())
    }
}

/// How many elements equal their index, given that the first `known` do.
#[inline]
pub(super) fn settled_from(known: usize, subset: &[usize]) -> usize {
    (known..subset.len()).find(|&index| subset[index] != index).unwrap_or(subset.len())
}

/// Whether there is room above the element at `index`.
#[inline]
pub(super) fn can_rise(n: usize, subset: &[usize], index: usize) -> bool {
    subset[index] + 1 < subset.get(index + 1).copied().unwrap_or(n)
}
