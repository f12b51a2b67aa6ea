//! Steps from one word to its neighbours.

mod endings;
mod rises;

use std::ops::{ControlFlow, Range};

use combirank_core::frame::{Direction, Stepper};
use combirank_math::Lender;

use endings::WIDTH;
pub(crate) use rises::step_once;
use rises::{Rises, precedes};

/// Runs of the commonest letter that average more than this are worth skipping.
const SHORT_RUN: usize = 3;
/// So is one run longer than this, as the words near either end of a long list have.
const LONG_RUN: usize = 32;

pub(crate) struct Step {
    /// Present if the word has long runs.
    rises: Option<Rises>,
}

impl Step {
    pub(crate) fn at(word: &[usize], commonest: usize) -> Self {
        let has_long_runs = commonest > SHORT_RUN * (word.len() - commonest + 1)
            || commonest > LONG_RUN && word.chunk_by(usize::eq).any(|run| run.len() > LONG_RUN);
        Self { rises: has_long_runs.then(|| Rises::new(word)) }
    }
}

impl Stepper<usize> for Step {
    #[inline]
    fn step(&mut self, word: &mut Vec<usize>, direction: Direction) -> bool {
        match &mut self.rises {
            Some(rises) => rises.step(word, direction),
            None => step_once(word, direction),
        }
    }

    #[inline]
    fn run<B>(
        &mut self,
        word: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if let Some(rises) = &mut self.rises {
            let mut word = Lender::new(word);
            visit(word.lend())?;
            while rises.step(word.edit(), direction) {
                visit(word.lend())?;
            }
            return ControlFlow::Continue(());
        }
        let in_order = |&letter: &usize, &next: &usize| !precedes(direction, next, letter);
        match word.last_chunk::<WIDTH>() {
            Some(&last)
                if precedes(direction, last[0], last[WIDTH - 1]) && last.is_sorted_by(in_order) =>
            {
                endings::visit(word, last, visit)
            }
            _ => visit(word),
        }
    }

    #[inline]
    fn run_span(&self, word: &[usize]) -> Option<Range<usize>> {
        self.rises.is_none().then_some(word.len().checked_sub(WIDTH)?..word.len())
    }
}
