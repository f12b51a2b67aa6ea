//! Items to lines. Every format is kept for ever.

use std::ops::Range;

use combirank::{BigUint, math::huge, set_partitions};

use super::{Output, row::RowPrinter, tokens::TokenPairs};
use crate::{
    family::{self, Contents, Entry, Item},
    labels::quoting,
    notation::{Notation, View},
    style::{Format, Style},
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
    style: Style,
    shows_rank: bool,
    first_rank: usize,
    row: RowPrinter,
    /// For a product, the factors that have any entries.
    factors: Vec<(Range<usize>, RowPrinter)>,
    /// Whether a line is its entries and nothing else.
    is_bare: bool,
}

impl Printer {
    pub(crate) fn new(notation: &Notation<'_>) -> Self {
        let (view, style) = (notation.view(), notation.style);
        let notation =
            if notation.is_word() { notation.in_format(Format::Word) } else { *notation };
        let factors =
            notation.factors().filter(|(places, _)| view == View::Factors && !places.is_empty());
        Self {
            view,
            style,
            shows_rank: notation.shows_rank(),
            first_rank: notation.first(),
            row: RowPrinter::new(&notation),
            factors: factors.map(|(places, factor)| (places, RowPrinter::new(&factor))).collect(),
            is_bare: !notation.shows_rank()
                && style.format != Format::Sets
                && matches!(view, View::Elements | View::Numbers | View::Flags),
        }
    }

    /// Whether [`item`](Self::item) looks at its `rank`.
    #[inline]
    pub(crate) fn shows_rank(&self) -> bool {
        self.shows_rank
    }

    /// What prints the lines of items like this one from rows of bytes, if anything does.
    pub(crate) fn for_rows(&self, item: &impl Item) -> Option<TokenPairs> {
        let Contents::Entries(entries) = item.contents() else { return None };
        let suits = self.is_bare && entries.iter().all(|entry| entry.value() < 256);
        suits.then(|| self.row.in_pairs(entries.len()))?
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
            Err(_) => huge::to_decimal(&rank).into(),
        })
    }

    /// Prints the line of an item whose rank is known.
    pub(crate) fn ranked(&self, rank: &BigUint, item: &impl Item, output: &mut Output) {
        self.item(&self.shown_rank(rank), item, output);
    }

    /// Prints the answer of `rank`: the rank alone, but in JSON the same object as ever.
    pub(crate) fn rank(&self, rank: &BigUint, item: &impl Item, output: &mut Output) {
        if self.style.format == Format::Json {
            return self.ranked(rank, item, output);
        }
        output.push(&self.digits(rank).0);
        output.push(b"\n");
    }

    /// Prints the line of an item.
    #[inline(always)]
    pub(crate) fn item(&self, rank: &Digits, item: &impl Item, output: &mut Output) {
        match item.contents() {
            Contents::Entries(entries) if self.is_bare => self.row.write(entries, b'\n', output),
            Contents::Entries(entries) => self.dressed(rank, entries, output),
            Contents::String(string) => self.string(rank, string, output),
        }
    }

    /// Prints what comes before the item.
    #[inline(always)]
    fn open_line(&self, rank: &Digits, output: &mut Output) {
        if self.style.format == Format::Json {
            output.push(b"{\"rank\":\"");
            output.push(&rank.0);
            output.push(b"\",\"item\":");
        } else if self.shows_rank {
            output.push(&rank.0);
            output.push(if self.style.format == Format::Csv { b"," } else { b"\t" });
        }
    }

    fn string(&self, rank: &Digits, string: &str, output: &mut Output) {
        self.open_line(rank, output);
        match self.style.format {
            Format::Text => output.push(string.as_bytes()),
            _ => output.push(quoting::write(string, self.style).as_bytes()),
        }
        if self.style.format == Format::Json {
            output.push(b"}");
        }
        output.push(b"\n");
    }

    #[inline(never)]
    fn dressed<E: Entry>(&self, rank: &Digits, item: &[E], output: &mut Output) {
        self.open_line(rank, output);
        if self.style.format == Format::Json {
            output.push(b"[");
            self.body(item, b']', output);
            return output.push(b"}\n");
        }
        if self.style.format == Format::Sets && self.view != View::Blocks {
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
                self.row.write_any(chosen, end, output);
            }
            View::Blocks => self.blocks(item, end, output),
            View::Cycles => self.cycles(item, end, output),
            View::Factors => self.factors(item, end, output),
            _ => self.row.write(item, end, output),
        }
    }

    fn factors<E: Entry>(&self, item: &[E], end: u8, output: &mut Output) {
        for (places, row) in &self.factors {
            if places.end == item.len() {
                return row.write(&item[places.clone()], end, output);
            }
            row.write_more(&item[places.clone()], output);
        }
        output.push(&[end]);
    }

    fn cycles<E: Entry>(&self, item: &[E], end: u8, output: &mut Output) {
        // An element that has been printed is made a fixed point, and those are left out.
        let (mut images, mut cycle) = (family::values(item), Vec::new());
        for least in 0..images.len() {
            if images[least] == least {
                continue;
            }
            cycle.clear();
            let mut element = least;
            while images[element] != element {
                cycle.push(element);
                element = std::mem::replace(&mut images[element], element);
            }
            output.push(b"(");
            self.row.write(&cycle, b')', output);
        }
        if cycle.is_empty() {
            output.push(b"()");
        }
        output.push(&[end]);
    }

    fn blocks<E: Entry>(&self, item: &[E], end: u8, output: &mut Output) {
        let string = family::values(item);
        let blocks = set_partitions::to_blocks(&string).expect("the family made this partition");
        for (index, block) in blocks.iter().enumerate() {
            let (open, close): (&[u8], u8) = match (self.style.format, index) {
                (Format::Json, 0) => (b"[", b']'),
                (Format::Json, _) => (b",[", b']'),
                (Format::Csv, 0) => (b"", b','),
                (Format::Csv, _) => (b",", b','),
                _ => (b"(", b')'),
            };
            output.push(open);
            if self.style.format == Format::Csv && index + 1 == blocks.len() {
                return self.row.write(block, end, output);
            }
            self.row.write(block, close, output);
        }
        output.push(&[end]);
    }
}
