//! Steps from one partition to its neighbours.

use std::ops::ControlFlow;

use combirank_core::Cursor;

use super::walk::walk;
use crate::member::above;

/// What lets a step leave the trailing ones alone.
pub(super) struct Stepper {
    above_one: usize,
}

impl Stepper {
    pub(super) fn at(parts: &[usize]) -> Self {
        Self { above_one: above(parts, 1) }
    }

    /// The last part above 1 shrinks by one, and the rest is packed into parts of that size.
    #[inline]
    pub(super) fn forward(&mut self, parts: &mut Vec<usize>) -> bool {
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
    pub(super) fn backward(&mut self, parts: &mut Vec<usize>) -> bool {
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

pub(super) struct PartitionCursor {
    pub(super) n: usize,
    pub(super) parts: Vec<usize>,
    pub(super) stepper: Stepper,
}

impl Cursor for PartitionCursor {
    type Item = Vec<usize>;

    #[inline]
    fn item(&self) -> &Vec<usize> {
        &self.parts
    }

    #[inline]
    fn advance(&mut self) -> bool {
        self.stepper.forward(&mut self.parts)
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        self.stepper.backward(&mut self.parts)
    }

    #[inline]
    fn walk<B>(&mut self, visit: impl FnMut(&Vec<usize>) -> ControlFlow<B>) -> ControlFlow<B> {
        let outcome = walk(&mut self.parts, self.n, visit);
        self.stepper = Stepper::at(&self.parts);
        outcome
    }
}
