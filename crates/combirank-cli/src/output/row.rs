//! Values to a row of numbers or labels.

use super::{
    Output,
    tokens::{SmallTokens, TokenPairs, Tokens},
};
use crate::{
    family::Entry,
    notation::{Notation, View},
    shape::Shape,
    style::Format,
};

pub(super) struct RowPrinter {
    labels: Option<Vec<String>>,
    /// What is added to a value that has no label.
    offset: usize,
    separator: Option<u8>,
    small: Option<SmallTokens>,
    tokens: Tokens,
}

impl RowPrinter {
    pub(super) fn new(notation: &Notation<'_>) -> Self {
        let (format, offset) = (notation.style.format, notation.offset());
        let labels = match (notation.shape, format) {
            (Shape::Brackets { .. }, Format::Word) => Some(vec![")".to_owned(), "(".to_owned()]),
            _ => notation.labels.map(|labels| labels.written(notation.style)),
        };
        let separator = match format {
            Format::Word => None,
            Format::Text | Format::Cycles if notation.view() != View::Blocks => Some(b' '),
            _ => Some(b','),
        };
        let numbers = || (offset..offset + Tokens::MAX).map(|number| number.to_string()).collect();
        let numbers = if labels.is_some() { Vec::new() } else { numbers() };
        let texts = labels.as_ref().unwrap_or(&numbers);
        let (small, tokens) = (SmallTokens::new(texts, separator), Tokens::new(texts, separator));
        Self { labels, offset, separator, small, tokens }
    }

    pub(super) fn in_pairs(&self, width: usize) -> Option<TokenPairs> {
        TokenPairs::new(self.small.as_ref()?, width)
    }

    /// Prints the values with separators between them, and then `end`.
    #[inline(always)]
    pub(super) fn write<E: Entry>(&self, values: &[E], end: u8, output: &mut Output) {
        if !self.small.as_ref().is_some_and(|small| small.write(values, end, output)) {
            self.write_large(values, end, output);
        }
    }

    /// Prints values after which the row goes on.
    pub(super) fn write_more<E: Entry>(&self, values: &[E], output: &mut Output) {
        self.write(values, self.separator.unwrap_or(0), output);
        output.retract(self.separator.is_none().into());
    }

    #[inline(never)]
    fn write_large<E: Entry>(&self, values: &[E], end: u8, output: &mut Output) {
        if !self.tokens.write(values, end, output) {
            self.write_any(values.iter().map(|entry| entry.value()), end, output);
        }
    }

    pub(super) fn write_any(
        &self,
        values: impl Iterator<Item = usize>,
        end: u8,
        output: &mut Output,
    ) {
        let mut digits = itoa::Buffer::new();
        for (index, value) in values.enumerate() {
            if let Some(separator) = self.separator.filter(|_| index > 0) {
                output.push(&[separator]);
            }
            output.push(match &self.labels {
                Some(labels) => labels[value].as_bytes(),
                None => digits.format(value + self.offset).as_bytes(),
            });
        }
        output.push(&[end]);
    }
}
