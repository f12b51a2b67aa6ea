//! The symbols that occur, numbered without gaps, so that counts of 0 cost nothing.

use combirank_core::{BigUint, Error, validate};
use combirank_math::binomial;

/// With more symbols than this, the count is past 2^128.
pub(crate) const FEW: usize = 34;

#[derive(Debug)]
pub(crate) struct Alphabet {
    /// The length of a word.
    pub(crate) length: usize,
    /// The symbols that occur, in order, and how often each does.
    pub(crate) symbols: Vec<usize>,
    pub(crate) occurrences: Vec<usize>,
    /// For every symbol, how many smaller ones occur: its index in `symbols`, if it is there.
    pub(crate) indices: Vec<usize>,
    /// The counts as they were given, with the zeros.
    pub(crate) counts: Vec<usize>,
}

impl Alphabet {
    pub(crate) fn new(counts: &[usize]) -> Self {
        let (mut symbols, mut occurrences, mut indices) = (Vec::new(), Vec::new(), Vec::new());
        for (symbol, &count) in counts.iter().enumerate() {
            indices.push(symbols.len());
            if count > 0 {
                symbols.push(symbol);
                occurrences.push(count);
            }
        }
        Self { length: counts.iter().sum(), symbols, occurrences, indices, counts: counts.to_vec() }
    }

    /// How often the commonest symbol occurs.
    pub(crate) fn commonest(&self) -> usize {
        self.occurrences.iter().copied().max().unwrap_or(0)
    }

    pub(crate) fn count_words(&self) -> BigUint {
        fn multinomial(counts: &[usize]) -> BigUint {
            if counts.len() < 2 {
                return 1u8.into();
            }
            let (low, high) = counts.split_at(counts.len() / 2);
            multinomial(low) * multinomial(high) * binomial(counts.iter().sum(), low.iter().sum())
        }
        multinomial(&self.occurrences)
    }

    #[inline]
    pub(crate) fn check(&self, word: &[usize]) -> Result<(), Error> {
        validate::length(word, self.length)?;
        match [0; FEW].get_mut(..self.symbols.len()) {
            Some(seen) => self.tally(word, seen),
            None => self.tally(word, &mut vec![0; self.symbols.len()]),
        }
    }

    /// In a word of the right length, no symbol is short unless another is in excess.
    #[inline]
    fn tally(&self, word: &[usize], seen: &mut [u32]) -> Result<(), Error> {
        for &symbol in word {
            let count = self.counts.get(symbol).copied().unwrap_or(0);
            if count == 0 || seen[self.indices[symbol]] as usize == count {
                return Err(excess(word, symbol, count));
            }
            seen[self.indices[symbol]] += 1;
        }
        Ok(())
    }
}

#[cold]
fn excess(word: &[usize], symbol: usize, expected: usize) -> Error {
    let found = word.iter().filter(|&&letter| letter == symbol).count();
    Error::not_a_member(format!("the count of symbol {symbol} is {found}, not {expected}"))
}
