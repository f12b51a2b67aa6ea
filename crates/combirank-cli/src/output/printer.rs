//! Items to lines. Every format is kept for ever.

use combirank::{BigUint, set_partitions};

use super::Output;
use crate::{
    labels,
    notation::{Format, Notation, View},
};

/// What the items of the library's families are vectors of.
pub(crate) trait Entry: Copy + 'static {
    fn value(self) -> usize;
    fn from_value(value: usize) -> Self;
}

impl Entry for usize {
    fn value(self) -> usize {
        self
    }

    fn from_value(value: usize) -> Self {
        value
    }
}

impl Entry for bool {
    fn value(self) -> usize {
        self.into()
    }

    fn from_value(value: usize) -> Self {
        value != 0
    }
}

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

const TOKEN_BYTES: usize = 16;
/// Values below this have a token, if their text fits one.
const TOKENS: usize = 1024;

/// The text of a value and the separator after it, padded so that one move copies it.
#[derive(Clone, Copy)]
struct Token {
    bytes: [u8; TOKEN_BYTES],
    length: usize,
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
    tokens: Vec<Token>,
    /// Whether a line is its entries and nothing else.
    is_bare: bool,
}

impl Printer {
    pub(crate) fn new(notation: &Notation<'_>) -> Self {
        let (view, format) = (notation.view(), notation.style.format);
        let write = |label| labels::write(label, format);
        let mut printer = Self {
            view,
            format,
            shows_rank: notation.shows_rank(),
            first_rank: notation.first(),
            offset: if matches!(view, View::Numbers | View::Flags) { 0 } else { notation.first() },
            labels: notation.labels.map(|labels| labels.texts().map(write).collect()),
            separator: if format == Format::Text && view != View::Blocks { b' ' } else { b',' },
            tokens: Vec::new(),
            is_bare: !notation.shows_rank()
                && format != Format::Sets
                && !matches!(view, View::Chosen | View::Blocks),
        };
        let values = notation.labels.map_or(TOKENS, |labels| labels.len().min(TOKENS));
        printer.tokens = (0..values).map_while(|value| printer.token(value)).collect();
        printer
    }

    fn token(&self, value: usize) -> Option<Token> {
        let mut digits = itoa::Buffer::new();
        let text = self.text(value, &mut digits);
        let mut bytes = [self.separator; TOKEN_BYTES];
        bytes[..TOKEN_BYTES - 1].get_mut(..text.len())?.copy_from_slice(text);
        Some(Token { bytes, length: text.len() + 1 })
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
        /// A longer row would claim much more room than it needs.
        const LONGEST_BY_TOKENS: usize = 4096;
        if (1..=LONGEST_BY_TOKENS).contains(&values.len())
            && let room = output.room(values.len() * TOKEN_BYTES)
            && let Some(length) = self.copy_tokens(values, room)
        {
            room[length - 1] = end;
            return output.commit(length);
        }
        self.any_row(values.iter().map(|entry| entry.value()), end, output);
    }

    /// The length of the text, or `None` if a value has no token.
    #[inline]
    fn copy_tokens<E: Entry>(&self, values: &[E], room: &mut [u8]) -> Option<usize> {
        let mut length = 0;
        for entry in values {
            let token = self.tokens.get(entry.value())?;
            *room.get_mut(length..)?.first_chunk_mut()? = token.bytes;
            length += token.length;
        }
        Some(length)
    }

    #[inline(never)]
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
