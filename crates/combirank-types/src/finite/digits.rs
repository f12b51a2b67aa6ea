//! The fields of a variant as the digits of its rank.

use std::slice;

use combirank_core::{BigUint, Error, frame::Direction};

use crate::shape::{Finite, Source, Visitor};

/// A rank that fits a word, which loses or gains a digit at its low end.
pub(super) struct Word(pub(super) u64);

impl<Node> Source<Node> for Word {
    const IS_LAST_FIRST: bool = true;

    #[inline(always)]
    fn value<F: Finite>(&mut self, values: &F) -> F::Value {
        let (rank, radix) = (self.0, values.word_count());
        self.0 = rank / radix;
        values.unrank_word(rank % radix)
    }
}

impl<Node> Visitor<'_, Node> for Word {
    #[inline(always)]
    fn value<F: Finite>(&mut self, values: &F, value: &F::Value) -> Result<(), Error> {
        self.0 = self.0 * values.word_count() + values.rank_word(value)?;
        Ok(())
    }
}

impl<Node> Source<Node> for slice::Iter<'_, BigUint> {
    fn value<F: Finite>(&mut self, values: &F) -> F::Value {
        values.unrank(self.next().expect("each field has a digit"))
    }
}

impl<Node> Visitor<'_, Node> for slice::IterMut<'_, BigUint> {
    fn value<F: Finite>(&mut self, values: &F, value: &F::Value) -> Result<(), Error> {
        values.rank(value).map(|rank| *self.next().expect("each field has a digit") = rank)
    }
}

/// Gives each field the value at which a walk enters.
pub(super) struct Entry(pub(super) Direction);

impl<Node> Source<Node> for Entry {
    #[inline(always)]
    fn value<F: Finite>(&mut self, values: &F) -> F::Value {
        values.entry(self.0)
    }
}

pub(super) struct Check;

impl<Node> Visitor<'_, Node> for Check {
    #[inline(always)]
    fn value<F: Finite>(&mut self, values: &F, value: &F::Value) -> Result<(), Error> {
        values.check(value)
    }
}
