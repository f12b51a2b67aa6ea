//! With any parts.

use std::mem::take;

use combirank_core::frame::{Direction, Stepper};

/// What makes a step O(1), amortised.
pub(crate) struct Step {
    /// How many parts at the front are 0.
    zeros: usize,
}

impl Step {
    pub(crate) fn at(parts: &[usize]) -> Self {
        Self { zeros: parts.iter().take_while(|&&part| part == 0).count() }
    }

    /// The first part that is not 0 gives one to its successor, and the rest to the front.
    #[inline]
    fn forward(&mut self, parts: &mut [usize]) -> bool {
        let Some([giver, successor, ..]) = parts.get_mut(self.zeros..) else { return false };
        *successor += 1;
        let rest = take(giver) - 1;
        parts[0] = rest;
        self.zeros = if rest > 0 { 0 } else { self.zeros + 1 };
        true
    }

    #[inline]
    fn backward(&mut self, parts: &mut [usize]) -> bool {
        let Some(giver) = (self.zeros.max(1)..parts.len()).find(|&i| parts[i] > 0) else {
            return false;
        };
        parts[giver] -= 1;
        parts[giver - 1] = take(&mut parts[0]) + 1;
        self.zeros = giver - 1;
        true
    }
}

impl Stepper<usize> for Step {
    #[inline]
    fn step(&mut self, parts: &mut Vec<usize>, direction: Direction) -> bool {
        match direction {
            Direction::Forward => self.forward(parts),
            Direction::Backward => self.backward(parts),
        }
    }
}
