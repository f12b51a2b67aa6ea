//! Steps from one multiset to its neighbours.

use std::iter::repeat_n;

use combirank_core::frame::{Direction, Stepper};

#[derive(Debug)]
pub(super) struct Supply {
    pub(super) counts: Vec<usize>,
    /// For each element, and one past the last, the sum of the counts from there on, saturated.
    from: Vec<usize>,
}

impl Supply {
    pub(super) fn new(counts: &[usize]) -> Self {
        let mut from = vec![0usize; counts.len() + 1];
        for (element, &count) in counts.iter().enumerate().rev() {
            from[element] = from[element + 1].saturating_add(count);
        }
        Self { counts: counts.to_vec(), from }
    }

    pub(super) fn total(&self) -> usize {
        self.from[0]
    }

    /// Fills `places` with every copy of each of `elements` in turn.
    #[inline]
    fn deal<'a>(
        &self,
        elements: impl Iterator<Item = usize>,
        places: impl Iterator<Item = &'a mut usize>,
    ) {
        let copies = elements.flat_map(|element| repeat_n(element, self.counts[element]));
        places.zip(copies).for_each(|(place, element)| *place = element);
    }

    #[inline]
    fn forward(&self, multiset: &mut [usize]) -> Option<()> {
        let k = multiset.len();
        let pivot = (0..k).rfind(|&place| self.from[multiset[place] + 1] >= k - place)?;
        self.deal(multiset[pivot] + 1.., multiset[pivot..].iter_mut());
        Some(())
    }

    #[inline]
    fn backward(&self, multiset: &mut [usize]) -> Option<()> {
        let lowered = |place: usize| {
            let before = &multiset[..place];
            let mut between = before.last().copied().unwrap_or(0)..multiset[place];
            let lower = between.rfind(|&element| self.counts[element] > 0)?;
            let is_used_up = before.iter().nth_back(self.counts[lower] - 1) == Some(&lower);
            (!is_used_up).then_some((place, lower))
        };
        let (pivot, lower) = (0..multiset.len()).rev().find_map(lowered)?;
        multiset[pivot] = lower;
        self.deal((0..self.counts.len()).rev(), multiset[pivot + 1..].iter_mut().rev());
        Some(())
    }
}

impl Stepper<usize> for &Supply {
    #[inline]
    fn step(&mut self, multiset: &mut Vec<usize>, direction: Direction) -> bool {
        match direction {
            Direction::Forward => self.forward(multiset).is_some(),
            Direction::Backward => self.backward(multiset).is_some(),
        }
    }
}
