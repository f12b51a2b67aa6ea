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
const SHORT_RUN: usize = 8;

pub(crate) struct AnagramCursor {
    word: Vec<usize>,
    /// Present if the word has long runs.
    rises: Option<Rises>,
}

impl AnagramCursor {
    pub(crate) fn new(alphabet: &Alphabet, word: Vec<usize>) -> Self {
        let commonest = alphabet.counts.iter().copied().max().unwrap_or(0);
        let has_long_runs = commonest > SHORT_RUN * (word.len() - commonest + 1);
        Self { rises: has_long_runs.then(|| Rises::new(&word)), word }
    }

    #[inline]
    fn step(&mut self, direction: Direction) -> bool {
        let Some(rises) = &mut self.rises else { return step::step(&mut self.word, direction) };
        if rises.direction != direction {
            rises.turn(&self.word, direction);
        }
        rises.step(&mut self.word)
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
        loop {
            match self.word.last_chunk::<WIDTH>() {
                Some(&sorted) if self.rises.is_none() && sorted.is_sorted() => {
                    // A power of two of letters needs no bounds check.
                    let letters: [usize; WIDTH.next_power_of_two()] =
                        std::array::from_fn(|index| sorted[index % WIDTH]);
                    let start = self.word.len() - WIDTH;
                    let mut word = Lender::new(&mut self.word);
                    for arrangement in endings::arrangements(&sorted) {
                        let ending = arrangement.map(|at| letters[usize::from(at) % letters.len()]);
                        word.edit()[start..].copy_from_slice(&ending);
                        visit(word.lend())?;
                    }
                }
                _ => visit(&self.word)?,
            }
            if !self.advance() {
                return ControlFlow::Continue(());
            }
        }
    }
}
