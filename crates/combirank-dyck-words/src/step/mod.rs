//! Steps from one Dyck word to its neighbours.
//!
//! Most move the last opening bracket by one place. Any other reads or moves some number of
//! brackets, and at least as many cheap steps come before the next such one.

mod endings;

use std::ops::{ControlFlow, Range};

use combirank_core::frame::{Direction, Stepper};

pub(crate) struct Step {
    /// The length of the word without the closing brackets at its end.
    opened: usize,
}

impl Step {
    #[inline]
    pub(crate) fn at(word: &[bool]) -> Self {
        Self { opened: word.iter().rposition(|&opens| opens).map_or(0, |last| last + 1) }
    }

    /// Closes the last opening bracket that lies inside another, then opens as early as possible.
    #[inline]
    fn forward(&mut self, word: &mut [bool]) -> bool {
        let pairs = word.rchunks_exact(2).take_while(|pair| pair[0]).count();
        let (nest, tail) = word.split_at_mut(word.len() - 2 * pairs);
        let opened = if pairs == 0 { self.opened } else { Self::at(nest).opened };
        let Some(pivot) = opened.checked_sub(1) else { return false };
        nest[pivot] = false;
        tail.iter_mut().step_by(2).for_each(|opens| *opens = false);
        self.opened = opened + 1 + pairs;
        word[opened] = true;
        word[opened + 1..self.opened].iter_mut().for_each(|opens| *opens = true);
        true
    }

    /// Opens the last closing bracket that an opening one follows, then opens as late as possible.
    #[inline]
    fn backward(&mut self, word: &mut [bool]) -> bool {
        let Some(pivot) = word[..self.opened].iter().rposition(|&opens| !opens) else {
            return false;
        };
        let pairs = self.opened - pivot - 2;
        (word[pivot], word[pivot + 1]) = (true, false);
        word[pivot + 2..self.opened].iter_mut().for_each(|opens| *opens = false);
        word.rchunks_exact_mut(2).take(pairs).for_each(|pair| pair[0] = true);
        self.opened = if pairs == 0 { pivot + 1 } else { word.len() - 1 };
        true
    }
}

impl Stepper<bool> for Step {
    #[inline]
    fn step(&mut self, word: &mut Vec<bool>, direction: Direction) -> bool {
        match direction {
            Direction::Forward => self.forward(word),
            Direction::Backward => self.backward(word),
        }
    }

    #[inline]
    fn run<B>(
        &mut self,
        word: &mut Vec<bool>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<bool>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if word.len() < endings::WIDTH || self.opened <= word.len() - endings::WIDTH {
            return visit(word);
        }
        let flow = endings::visit(word, direction, visit);
        *self = Self::at(word);
        flow
    }

    #[inline]
    fn run_span(&self, word: &[bool]) -> Option<Range<usize>> {
        Some(word.len().checked_sub(endings::WIDTH)?..word.len())
    }
}
