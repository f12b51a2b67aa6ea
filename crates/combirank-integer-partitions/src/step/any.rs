//! Into any number of parts.

use std::ops::ControlFlow;

use combirank_core::frame::{Direction, Stepper};

use super::{above, walk::walk};

/// What lets a step leave the trailing ones alone.
pub(crate) struct Step {
    n: usize,
    above_one: usize,
}

impl Step {
    pub(crate) fn at(n: usize, parts: &[usize]) -> Self {
        Self { n, above_one: above(parts, 1) }
    }

    /// The last part above 1 shrinks by one, and the rest is packed into parts of that size.
    #[inline]
    fn forward(&mut self, parts: &mut Vec<usize>) -> bool {
        let Some(part) = parts[..self.above_one].last_mut() else { return false };
        *part -= 1;
        let size = *part;
        if size == 1 {
            self.above_one -= 1;
            parts.push(1);
            return true;
        }
        let mut spare = parts.len() - self.above_one + 1;
        parts.truncate(self.above_one);
        while spare > size {
            parts.push(size);
            spare -= size;
        }
        self.above_one = parts.len() + usize::from(spare > 1);
        parts.push(spare);
        true
    }

    /// The last part that can grow, and has something after it, does. The rest becomes ones.
    #[inline]
    fn backward(&mut self, parts: &mut Vec<usize>) -> bool {
        let [.., size, last] = parts[..] else { return false };
        if size == 1 {
            parts[self.above_one] = 2;
            self.above_one += 1;
            parts.pop();
            return true;
        }
        let run = parts.iter().rev().skip(1).take_while(|&&part| part == size).count();
        self.above_one = parts.len() - run;
        parts.truncate(self.above_one);
        parts[self.above_one - 1] += 1;
        parts.resize(self.above_one + (run - 1) * size + last - 1, 1);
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

    #[inline]
    fn run<B>(
        &mut self,
        parts: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if direction == Direction::Backward {
            return visit(parts);
        }
        let outcome = walk(parts, self.n, visit);
        *self = Self::at(self.n, parts);
        outcome
    }
}
