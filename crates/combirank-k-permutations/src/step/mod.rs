//! Steps from one choice to its neighbours.

mod unused;

use std::ops::{ControlFlow, Range};

use combirank_core::frame::{Direction, Stepper};
use combirank_math::lehmer;

use unused::Unused;

/// A step with nothing to remember. As indices among the unused elements, a choice turns like an
/// odometer.
pub(crate) fn step_once(n: usize, choice: &mut [usize], direction: Direction) -> bool {
    let is_forward = direction == Direction::Forward;
    let end = |i: usize| if is_forward { n - 1 - i } else { 0 };
    lehmer::encode(n, choice);
    let pivot = (0..choice.len()).rfind(|&i| choice[i] != end(i));
    if let Some(pivot) = pivot {
        choice[pivot] = if is_forward { choice[pivot] + 1 } else { choice[pivot] - 1 };
        (pivot + 1..choice.len()).for_each(|i| choice[i] = n - 1 - i - end(i));
    }
    lehmer::decode(n, choice);
    pivot.is_some()
}

pub(crate) struct Step {
    /// What the positions before the last leave over, so that most steps do not change it.
    unused: Unused,
}

impl Step {
    pub(crate) fn at(n: usize, choice: &[usize]) -> Self {
        Self { unused: Unused::new(n, &choice[..choice.len().saturating_sub(1)]) }
    }

    /// Moves the last element that has an unused `neighbour`, and fills the later positions with
    /// the `first` unused elements.
    #[inline(always)]
    fn advance(
        &mut self,
        choice: &mut [usize],
        neighbour: impl Fn(&Unused, usize) -> Option<usize>,
        first: impl Fn(&Unused) -> Option<usize>,
    ) -> bool {
        let unused = &mut self.unused;
        let Some(last) = choice.len().checked_sub(1) else { return false };
        let mut pivot = last;
        let moved = loop {
            if let Some(element) = neighbour(unused, choice[pivot]) {
                break element;
            }
            if pivot == 0 {
                choice[..last].iter().for_each(|&element| unused.remove(element));
                return false;
            }
            pivot -= 1;
            unused.insert(choice[pivot]);
        };
        choice[pivot] = moved;
        for index in pivot..last {
            unused.remove(choice[index]);
            choice[index + 1] = first(unused).expect("k is at most n");
        }
        true
    }
}

impl Stepper<usize> for Step {
    #[inline]
    fn step(&mut self, choice: &mut Vec<usize>, direction: Direction) -> bool {
        match direction {
            Direction::Forward => self.advance(
                choice,
                |unused, element| unused.first_from(element + 1),
                |unused| unused.first_from(0),
            ),
            Direction::Backward => {
                self.advance(choice, Unused::last_below, |unused| unused.last_below(usize::MAX))
            }
        }
    }

    #[inline]
    fn run<B>(
        &mut self,
        choice: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let (Some(last), Direction::Forward) = (choice.len().checked_sub(1), direction) else {
            return visit(choice);
        };
        self.unused.visit_from(choice[last], |element| {
            choice[last] = element;
            visit(choice)
        })
    }

    #[inline]
    fn run_span(&self, choice: &[usize]) -> Option<Range<usize>> {
        Some(choice.len().checked_sub(1)?..choice.len())
    }
}
