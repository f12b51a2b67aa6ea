//! Into exactly k parts.

use combirank_core::frame::{Direction, Stepper};

use super::above;

/// What lets a step leave the trailing twos and ones alone.
pub(crate) struct Step {
    above_one: usize,
    above_two: usize,
}

impl Step {
    pub(crate) fn at(parts: &[usize]) -> Self {
        Self { above_one: above(parts, 1), above_two: above(parts, 2) }
    }

    /// The last part that is at least two above the smallest shrinks by one, and the later parts
    /// take all they can in turn.
    #[inline]
    fn forward(&mut self, parts: &mut [usize]) -> bool {
        let Some(&smallest) = parts.last() else { return false };
        let can_shrink = |&part: &usize| part - smallest >= 2;
        let Some(pivot) = parts[..self.above_two].iter().rposition(can_shrink) else {
            return false;
        };
        parts[pivot] -= 1;
        let size = parts[pivot];
        if size == 2 {
            parts[self.above_one] = 2;
            *self = Self { above_one: self.above_one + 1, above_two: pivot };
            return true;
        }
        let mut spare = self.clear_after(pivot, parts) + 1;
        let mut end = pivot + 1;
        while spare >= size {
            parts[end] = size;
            (spare, end) = (spare - (size - 1), end + 1);
        }
        parts[end] += spare;
        *self = Self { above_one: end + 1, above_two: end + usize::from(spare > 1) };
        true
    }

    /// The last part that can grow, and has a part above 1 after it, does. The later parts are
    /// levelled.
    fn backward(&mut self, parts: &mut [usize]) -> bool {
        let [.., size, _] = parts[..self.above_one] else { return false };
        let pivot = above(&parts[..self.above_one], size);
        parts[pivot] += 1;
        let spare = self.clear_after(pivot, parts) - 1;
        let later = &mut parts[pivot + 1..];
        let (each, extra, given) =
            (spare / later.len(), spare % later.len(), spare.min(later.len()));
        later[..given].fill(1 + each);
        later[..extra].fill(2 + each);
        *self = Self::at(&parts[..=pivot + given]);
        true
    }

    /// Makes ones of the parts after `pivot`, and returns what that frees.
    #[inline]
    fn clear_after(&self, pivot: usize, parts: &mut [usize]) -> usize {
        parts[pivot + 1..self.above_one].iter_mut().map(|part| std::mem::replace(part, 1) - 1).sum()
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
