//! Revolving-door order.

use std::ops::ControlFlow;

use combirank_math::{Lender, StaircaseOrder};

use crate::{
    colex::{can_rise, settled_from},
    family::{Order, family},
    quartets::{self, REACH, REVOLVING_DOOR, WIDTH, WITHIN},
};

family! {
    /// The k-subsets of `0..n` in revolving-door order: at each step one element leaves and one
    /// enters.
    ///
    /// The list for (n, k) is that for (n − 1, k), and then that for (n − 1, k − 1) backwards, with
    /// n − 1 added to each subset.
    ///
    /// # Examples
    ///
    /// ```
    /// use combirank_core::RankedFamily;
    /// use combirank_k_subsets::RevolvingDoorKSubsets;
    ///
    /// let mut team = vec![0, 1, 2];
    /// RevolvingDoorKSubsets::new(5, 3)?.next(&mut team)?;
    /// assert_eq!(team, [0, 2, 3]);
    /// # Ok::<(), combirank_core::Error>(())
    /// ```
    RevolvingDoorKSubsets in RevolvingDoor
}

#[derive(Clone, Copy)]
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

    #[inline]
    fn forward(&mut self, subset: &mut [usize]) -> bool {
        self.step(subset, true)
    }

    #[inline]
    fn backward(&mut self, subset: &mut [usize]) -> bool {
        self.step(subset, false)
    }

    #[inline]
    fn visit_run<B>(
        &mut self,
        subset: &mut Vec<usize>,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if self.settled > WIDTH {
            return visit(subset);
        }
        let fourth_rises = subset.len().is_multiple_of(2);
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

impl RevolvingDoor {
    /// Neighbouring elements travel in opposite directions. The smallest one that can move does,
    /// and the one below it starts its journey again.
    #[inline]
    fn step(&mut self, subset: &mut [usize], largest_rises: bool) -> bool {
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
}
