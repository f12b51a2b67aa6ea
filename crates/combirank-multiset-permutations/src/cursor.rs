//! A cursor whose walk reads the arrangements of the last few letters from a table.

use std::ops::ControlFlow;

use combirank_core::Cursor;
use combirank_math::Lender;

use crate::{
    alphabet::Alphabet,
    endings::{self, WIDTH},
    step::{self, Direction, Rises},
};

/// Runs of the commonest letter that average more than this are worth skipping.
const SHORT_RUN: usize = 3;

pub(crate) struct AnagramCursor {
    word: Vec<usize>,
    /// Present if the word has long runs.
    rises: Option<Rises>,
}

impl AnagramCursor {
    pub(crate) fn new(alphabet: &Alphabet, word: Vec<usize>) -> Self {
        let commonest = alphabet.occurrences.iter().copied().max().unwrap_or(0);
        let has_long_runs = commonest > SHORT_RUN * (word.len() - commonest + 1);
        Self { rises: has_long_runs.then(|| Rises::new(&word)), word }
    }

    #[inline]
    fn step(&mut self, direction: Direction) -> bool {
        match &mut self.rises {
            Some(rises) => rises.step(&mut self.word, direction),
            None => step::step(&mut self.word, direction),
        }
    }
}

impl Cursor for AnagramCursor {
    type Item = Vec<usize>;

    #[inline]
    fn item(&self) -> &Vec<usize> {
        &self.word
    }

    #[inline]
    fn advance(&mut self) -> bool {
        self.step(Direction::Forward)
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        self.step(Direction::Backward)
    }

    #[inline]
    fn walk<B>(&mut self, mut visit: impl FnMut(&Vec<usize>) -> ControlFlow<B>) -> ControlFlow<B> {
        if let Some(rises) = &mut self.rises {
            let mut word = Lender::new(&mut self.word);
            visit(word.lend())?;
            while rises.step(word.edit(), Direction::Forward) {
                visit(word.lend())?;
            }
            return ControlFlow::Continue(());
        }
        loop {
            match self.word.last_chunk::<WIDTH>() {
                Some(&last) if last[0] < last[WIDTH - 1] && last.is_sorted() => {
                    endings::visit(&mut self.word, last, &mut visit)?;
                }
                _ => visit(&self.word)?,
            }
            if !step::step(&mut self.word, Direction::Forward) {
                return ControlFlow::Continue(());
            }
        }
    }
}
