//! Items to lines. Every format is kept for ever.

use combirank::{BigUint, set_partitions};

use super::{
    Output,
    tokens::{SmallTokens, Tokens},
};
use crate::{
    family::Entry,
    labels,
    notation::{Notation, View},
    style::Format,
};

/// A rank in decimal, which can count up without being converted again.
#[derive(Default)]
pub(crate) struct Digits(Vec<u8>);

impl Digits {
    #[inline]
    pub(crate) fn increment(&mut self) {
        for digit in self.0.iter_mut().rev() {
            if *digit < b'9' {
                *digit += 1;
                return;
            }
            *digit = b'0';
        }
        self.0.insert(0, b'1');
    }
}

pub(crate) struct Printer {
    view: View,
    format: Format,
    shows_rank: bool,
    first_rank: usize,
    /// What is added to a value that has no label.
    offset: usize,
    labels: Option<Vec<String>>,
    separator: u8,
    small: Option<SmallTokens>,
    tokens: Tokens,
    /// Whether a line is its entries and nothing else.
    is_bare: bool,
}

impl Printer {
    pub(crate) fn new(notation: &Notation<'_>) -> Self {
        let (view, format) = (notation.view(), notation.style.format);
        let write = |label| labels::write(label, format);
        let counts_elements = !matches!(view, View::Numbers | View::Flags);
        let offset = if counts_elements { notation.first() } else { 0 };
        let labels: Option<Vec<String>> =
            notation.labels.map(|labels| labels.texts().map(write).collect());
        let separator = if format == Format::Text && view != View::Blocks { b' ' } else { b',' };
        let numbers = (offset..offset + Tokens::MAX).map(|number| number.to_string()).collect();
        let texts = labels.as_ref().unwrap_or(&numbers);
        Self {
            view,
            format,
            shows_rank: notation.shows_rank(),
            first_rank: notation.first(),
            offset,
            separator,
            small: SmallTokens::new(texts, separator),
            tokens: Tokens::new(texts, separator),
            labels,
            is_bare: !notation.shows_rank()
                && format != Format::Sets
                && !matches!(view, View::Chosen | View::Blocks),
        }
    }

    fn text<'a>(&'a self, value: usize, digits: &'a mut itoa::Buffer) -> &'a [u8] {
        match &self.labels {
            Some(labels) => labels[value].as_bytes(),
            None => digits.format(value + self.offset).as_bytes(),
        }
    }

    /// Whether [`item`](Self::item) looks at its `rank`.
    #[inline]
    pub(crate) fn shows_rank(&self) -> bool {
        self.shows_rank
    }

    /// The digits that [`item`](Self::item) needs, which may be none.
    pub(crate) fn shown_rank(&self, rank: &BigUint) -> Digits {
        if self.shows_rank { self.digits(rank) } else { Digits::default() }
    }

    /// `rank` as the user counts.
    fn digits(&self, rank: &BigUint) -> Digits {
        let rank = rank + self.first_rank;
        Digits(match u64::try_from(&rank) {
            Ok(word) => itoa::Buffer::new().format(word).into(),
            Err(_) => rank.to_string().into(),
        })
    }

    /// Prints the line of an item whose rank is known.
    pub(crate) fn ranked<E: Entry>(&self, rank: &BigUint, item: &[E], output: &mut Output) {
        self.item(&self.shown_rank(rank), item, output);
    }

    /// Prints the answer of `rank`: the rank alone, but in JSON the same object as ever.
    pub(crate) fn rank<E: Entry>(&self, rank: &BigUint, item: &[E], output: &mut Output) {
        if self.format == Format::Json {
            return self.ranked(rank, item, output);
        }
        output.push(&self.digits(rank).0);
        output.push(b"\n");
    }

    /// Prints the line of an item.
    #[inline]
    pub(crate) fn item<E: Entry>(&self, rank: &Digits, item: &[E], output: &mut Output) {
        if self.is_bare {
            self.row(item, b'\n', output);
        } else {
            self.dressed(rank, item, output);
        }
    }

    #[inline(never)]
    fn dressed<E: Entry>(&self, rank: &Digits, item: &[E], output: &mut Output) {
        if self.format == Format::Json {
            output.push(b"{\"rank\":\"");
            output.push(&rank.0);
            output.push(b"\",\"item\":[");
            self.body(item, b']', output);
            return output.push(b"}\n");
        }
        if self.shows_rank {
            output.push(&rank.0);
            output.push(if self.format == Format::Csv { b"," } else { b"\t" });
        }
        if self.format == Format::Sets && self.view != View::Blocks {
            output.push(b"{");
            self.body(item, b'}', output);
            return output.push(b"\n");
        }
        self.body(item, b'\n', output);
    }

    fn body<E: Entry>(&self, item: &[E], end: u8, output: &mut Output) {
        match self.view {
            View::Chosen => {
                let chosen = (0..item.len()).filter(|&element| item[element].value() != 0);
                self.any_row(chosen, end, output);
            }
            View::Blocks => self.blocks(item, end, output),
            View::Elements | View::Numbers | View::Flags => self.row(item, end, output),
        }
    }

    fn blocks<E: Entry>(&self, item: &[E], end: u8, output: &mut Output) {
        let string: Vec<usize> = item.iter().map(|block| block.value()).collect();
        let blocks = set_partitions::to_blocks(&string).expect("the family made this partition");
        for (index, block) in blocks.iter().enumerate() {
            let (open, close): (&[u8], u8) = match (self.format, index) {
                (Format::Text | Format::Sets, _) => (b"(", b')'),
                (Format::Json, 0) => (b"[", b']'),
                (Format::Json, _) => (b",[", b']'),
                (Format::Csv, 0) => (b"", b','),
                (Format::Csv, _) => (b",", b','),
            };
            output.push(open);
            if self.format == Format::Csv && index + 1 == blocks.len() {
                return self.row(block, end, output);
            }
            self.row(block, close, output);
        }
        output.push(&[end]);
    }

    /// Prints the values with separators between them, and then `end`.
    #[inline]
    fn row<E: Entry>(&self, values: &[E], end: u8, output: &mut Output) {
        if !self.small.as_ref().is_some_and(|small| small.write(values, end, output)) {
            self.large_row(values, end, output);
        }
    }

    #[inline(never)]
    fn large_row<E: Entry>(&self, values: &[E], end: u8, output: &mut Output) {
        if !self.tokens.write(values, end, output) {
            self.any_row(values.iter().map(|entry| entry.value()), end, output);
        }
    }

    fn any_row(&self, values: impl Iterator<Item = usize>, end: u8, output: &mut Output) {
        let mut digits = itoa::Buffer::new();
        for (index, value) in values.enumerate() {
            if index > 0 {
                output.push(&[self.separator]);
            }
            output.push(self.text(value, &mut digits));
        }
        output.push(&[end]);
    }
}
