//! Steps from one multiset to its neighbours.

use combirank_core::frame::{Direction, Stepper};

/// What makes a step O(1), amortised.
pub(crate) struct Step {
    largest: usize,
    /// How many elements are below the largest value. They are the leading ones.
    movable: usize,
}

impl Step {
    pub(crate) fn at(n: usize, multiset: &[usize]) -> Self {
        let largest = n.saturating_sub(1);
        Self { largest, movable: multiset.partition_point(|&element| element < largest) }
    }

    #[inline]
    fn forward(&mut self, multiset: &mut [usize]) -> bool {
        let Some(pivot) = self.movable.checked_sub(1) else { return false };
        multiset[pivot] += 1;
        let element = multiset[pivot];
        if element == self.largest {
            self.movable = pivot;
        } else {
            multiset[pivot + 1..].fill(element);
            self.movable = multiset.len();
        }
        true
    }

    #[inline]
    fn backward(&mut self, multiset: &mut [usize]) -> bool {
        let Some(&last @ 1..) = multiset.last() else { return false };
        // The first copy of the last element goes down, and the others to the largest value.
        let mut pivot = self.movable;
        if last < self.largest {
            pivot -= multiset.iter().rev().take_while(|&&element| element == last).count();
            multiset[pivot..].fill(self.largest);
        }
        multiset[pivot] = last - 1;
        self.movable = pivot + 1;
        true
    }
}

impl Stepper<usize> for Step {
    #[inline]
    fn step(&mut self, multiset: &mut Vec<usize>, direction: Direction) -> bool {
        match direction {
            Direction::Forward => self.forward(multiset),
            Direction::Backward => self.backward(multiset),
        }
    }
}
