//! Revolving-door order.

use std::ops::ControlFlow;

use combirank_core::frame::Direction;
use combirank_math::{Lender, StaircaseOrder};

use super::{
    Order,
    colex::{can_rise, settled_from},
    quartets::{self, REACH, REVOLVING_DOOR, WIDTH, WITHIN},
};

#[derive(Clone, Copy, Debug)]
pub(crate) struct RevolvingDoor {
    n: usize,
    /// How many elements equal their index. Of those, only the last can move.
    settled: usize,
}

impl Order for RevolvingDoor {
    const STAIRCASES: StaircaseOrder = StaircaseOrder::Alternating;

    fn at(n: usize, subset: &[usize]) -> Self {
        Self { n, settled: settled_from(0, subset) }
    }

    /// Neighbouring elements travel in opposite directions. The smallest one that can move does,
    /// and the one below it starts its journey again.
    #[inline]
    fn step(&mut self, subset: &mut [usize], direction: Direction) -> bool {
        let largest_rises = direction == Direction::Forward;
        for index in self.settled.saturating_sub(1)..subset.len() {
            let element = subset[index];
            let rises = ((subset.len() - index) % 2 == 1) == largest_rises;
            let (moved, below) = match rises {
                true if can_rise(self.n, subset, index) => (element + 1, element),
                false if element > index => (element - 1, index.saturating_sub(1)),
                _ => continue,
            };
            // At index 0 there is nothing below, and the second store wins.
            subset[index.saturating_sub(1)] = below;
            subset[index] = moved;
            self.settled = settled_from(index.saturating_sub(1), subset);
            return true;
        }
        false
    }

    #[inline]
    fn run<B>(
        &mut self,
        subset: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if self.settled > WIDTH {
            return visit(subset);
        }
        let fourth_rises = subset.len().is_multiple_of(2) == (direction == Direction::Forward);
        match subset[..] {
            [0, 1, 2, 3, ..] if fourth_rises => {
                let ceiling = subset.get(WIDTH).copied().unwrap_or(self.n).min(REACH);
                let heads = REVOLVING_DOOR[..WITHIN[ceiling]].iter();
                quartets::visit_heads(&mut Lender::new(subset), heads, visit)?;
            }
            [0, 1, 2, fourth @ ..REACH, ..] if !fourth_rises => {
                let heads = REVOLVING_DOOR[..WITHIN[fourth + 1]].iter().rev();
                quartets::visit_heads(&mut Lender::new(subset), heads, visit)?;
            }
            _ => return visit(subset),
        }
        // Either run ends with the first three elements settled.
        self.settled = settled_from(WIDTH - 1, subset);
        ControlFlow::Continue(())
    }
}
