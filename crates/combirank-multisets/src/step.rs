//! Steps from one multiset to its neighbours.

use combirank_core::Cursor;

/// What makes a step O(1), amortised.
pub(crate) struct Stepper {
    largest: usize,
    /// How many elements are below the largest value. They are the leading ones.
    movable: usize,
}

impl Stepper {
    pub(crate) fn at(n: usize, multiset: &[usize]) -> Self {
        let largest = n.saturating_sub(1);
        Self { largest, movable: multiset.partition_point(|&element| element < largest) }
    }

    #[inline]
    pub(crate) fn forward(&mut self, multiset: &mut [usize]) -> bool {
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
    pub(crate) fn backward(&mut self, multiset: &mut [usize]) -> bool {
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

pub(crate) struct MultisetCursor {
    pub(crate) multiset: Vec<usize>,
    pub(crate) stepper: Stepper,
}

impl Cursor for MultisetCursor {
    type Item = Vec<usize>;

    #[inline]
    fn item(&self) -> &Vec<usize> {
        &self.multiset
    }

    #[inline]
    fn advance(&mut self) -> bool {
        self.stepper.forward(&mut self.multiset)
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        self.stepper.backward(&mut self.multiset)
    }
}
