//! One line or argument to the rank, the item, or both, that it holds.

use combirank::BigUint;

use super::json;
use crate::{
    extent::Extent,
    failure::{Reason, cite, shorten},
    notation::{Notation, View},
    style::Format,
    text::{
        cells::{self, Cells, Separator},
        number,
    },
};

/// What a command takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wanted {
    Rank,
    Item,
}

/// Ranks here are in range and count from 0, as do elements.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Record {
    Rank(BigUint),
    Item(Vec<usize>),
    /// Whether they agree is still to be checked.
    Both(BigUint, Vec<usize>),
}

#[derive(Clone, Copy)]
pub(crate) struct Reader<'a> {
    pub(crate) notation: Notation<'a>,
    pub(crate) extent: &'a dyn Extent,
    pub(crate) wanted: Wanted,
}

impl Reader<'_> {
    pub(super) fn reads_strings(&self) -> bool {
        self.wanted == Wanted::Item && self.notation.view() == View::String
    }

    /// Whether a line is a string as it stands, whatever it looks like.
    pub(super) fn reads_exactly(&self) -> bool {
        self.reads_strings() && self.notation.style.format == Format::Text
    }

    /// Whether even a byte-order mark at the start of a line may belong to an item.
    pub(super) fn takes_any_character(&self) -> bool {
        let notation = &self.notation;
        let is_label =
            || notation.all_labels().any(|it| it.find("\u{feff}", notation.style).is_some());
        (self.wanted == Wanted::Item || self.takes_rank_first())
            && (notation.view() == View::String || notation.is_word() && is_label())
    }

    /// Whether an item that is read may have no entries.
    pub(super) fn holds_empty_item(&self) -> bool {
        let Self { notation, extent, wanted } = *self;
        wanted == Wanted::Item
            && match notation.view() {
                View::Chosen => true,
                View::Cycles => false,
                View::String => extent.check(&[]).is_ok(),
                _ => notation.shape.length() == Some(0) && !extent.is_empty(),
            }
    }

    /// Whether a blank line stands for an item, and so is not skipped.
    pub(super) fn reads_blank(&self) -> bool {
        let style = self.notation.style;
        let is_enclosed = matches!(self.notation.view(), View::Chosen | View::String)
            && matches!(style.format, Format::Json | Format::Sets)
            && self.notation.shape.length() != Some(0);
        !style.with_rank && !is_enclosed && self.holds_empty_item()
    }

    /// Whether a line has only empty cells, and is not a string or word of separators.
    pub(super) fn is_blank(&self, text: &str) -> bool {
        match self.notation.style.format {
            Format::Text if self.reads_strings() => text.is_empty(),
            Format::Csv if self.reads_strings() => {
                text.split(',').all(|it| matches!(it, "" | "\"\""))
            }
            Format::Json if self.reads_strings() => text.trim().is_empty(),
            _ if text.is_empty() => true,
            _ => cells::is_blank(text) && self.read_exact(text).is_none(),
        }
    }

    /// Whether a line that was read is a single cell, whatever separators it holds.
    pub(super) fn is_one_cell(&self, text: &str) -> bool {
        let is_lone = self.wanted == Wanted::Rank && cells::trim_end(text) == text.trim_end()
            || self.reads_strings()
            || self.notation.is_word();
        is_lone && !self.takes_rank_first() || cells::opens_bracket(text.trim_start())
    }

    fn takes_rank_first(&self) -> bool {
        self.notation.style.with_rank && self.notation.style.format != Format::Json
    }

    pub(crate) fn read(&self, text: &str) -> Result<Record, Reason> {
        if let Some(record) = self.read_exact(text) {
            return record;
        }
        let text =
            if self.reads_strings() { text.trim() } else { cells::trim_end(text).trim_start() };
        if json::is_object(text) {
            return self.read_json(text);
        }
        match self.wanted {
            _ if self.takes_rank_first() => self.read_ranked(text),
            Wanted::Rank => self.read_lone_rank(text).map(Record::Rank),
            Wanted::Item => self.notation.read_item(text).map(Record::Item),
        }
    }

    /// Reads a string or a word, in which nothing is padding; `None` if the line holds neither.
    fn read_exact(&self, text: &str) -> Option<Result<Record, Reason>> {
        let (notation, format) = (&self.notation, self.notation.style.format);
        let read_item = |text| match notation.view() {
            View::String => (format != Format::Json).then(|| notation.read_string(text)),
            _ => notation.read_exact_word(text),
        };
        if !self.takes_rank_first() {
            let item = (self.wanted == Wanted::Item).then(|| read_item(text))??;
            return Some(item.map(Record::Item));
        }
        let mark = if format == Format::Csv { ',' } else { '\t' };
        let (rank, item) =
            text.split_once(mark).filter(|(rank, _)| number::digits(rank).is_ok())?;
        let item = read_item(item)?;
        Some(self.read_rank(rank).and_then(|rank| Ok(Record::Both(rank, item?))))
    }

    /// Reads the chosen cells of a table, of which there is at least one.
    pub(super) fn read_cells(&self, cells: &[&str]) -> Result<Record, Reason> {
        let item = |cells| {
            let item = self.notation.read_item_cells(cells)?;
            self.notation.shape.check_length(item.len()).map(|()| item)
        };
        match (cells, self.wanted) {
            ([cell], _) if self.takes_rank_first() => self.read(cell),
            ([cell], _) if json::is_object(cell) && !self.reads_exactly() => self.read(cell),
            ([rank, rest @ ..], _) if self.takes_rank_first() => {
                Ok(Record::Both(self.read_rank(rank.trim())?, item(rest)?))
            }
            ([rank], Wanted::Rank) => self.read_rank(rank.trim()).map(Record::Rank),
            (_, Wanted::Rank) => Err(format!("a rank is one cell, but {} are chosen", cells.len())),
            (_, Wanted::Item) => item(cells).map(Record::Item),
        }
    }

    fn read_json(&self, text: &str) -> Result<Record, Reason> {
        let object = json::object(text)?;
        let rank = object.rank.map(|rank| self.read_rank(&json::rank(&rank)?)).transpose()?;
        // A line of JSON is read as such, whichever format is being printed.
        let notation = self.notation.in_format(Format::Json);
        let item = object.item.map(|item| notation.read_json_item(&item)).transpose()?;
        match (rank, item, self.wanted) {
            (Some(rank), Some(item), _) => Ok(Record::Both(rank, item)),
            (Some(rank), None, Wanted::Rank) => Ok(Record::Rank(rank)),
            (None, Some(item), Wanted::Item) => Ok(Record::Item(item)),
            (_, _, Wanted::Rank) => Err("it has no \"rank\"".to_owned()),
            (_, _, Wanted::Item) => Err("it has no \"item\"".to_owned()),
        }
    }

    fn read_ranked(&self, text: &str) -> Result<Record, Reason> {
        let mut cells = Cells::new(text, Separator::Any);
        let rank = cells.next().unwrap_or(Ok("".into())).and_then(|cell| self.read_rank(&cell));
        let record = rank.and_then(|rank| match (self.wanted, cells.rest()) {
            (Wanted::Rank, "") => Ok(Record::Rank(rank)),
            _ if self.notation.view() == View::String => {
                Err("the rank is not set off as it is printed".into())
            }
            (_, item) => Ok(Record::Both(rank, self.notation.read_item(item)?)),
        });
        record.map_err(|why| format!("{why} (under --with-rank, a rank comes before the item)"))
    }

    fn read_lone_rank(&self, text: &str) -> Result<BigUint, Reason> {
        let text = text.trim_start_matches(cells::is_separator);
        let text = cells::in_brackets(text).unwrap_or(text);
        if let Some(cell) = cells::in_double_quotes(text) {
            return self.read_rank(&cell);
        }
        let has_columns = self.notation.style.format == Format::Csv && text.contains(',');
        let is_several = || {
            let mut cells = Cells::new(text, Separator::Any);
            text.contains(cells::is_separator)
                && cells.all(|cell| cell.is_ok_and(|cell| number::is_digits(&cell)))
        };
        if has_columns || number::digits(text).is_err() && is_several() {
            return Err(format!("{} is not one whole number; give one rank at a time", cite(text)));
        }
        // `100 200 300` is as likely a row of ranks as one rank with its digits grouped.
        let is_hundreds = |group: &str| group.len() == 3 && !group.starts_with('0');
        if is_several() && text.split([' ', ',']).all(is_hundreds) {
            return Err(format!(
                "{} may be one rank or several; give one rank at a time, with no gaps or in double quotes",
                cite(text)
            ));
        }
        self.read_rank(text)
    }

    /// Reads a rank as the user counts, and checks its range in those terms.
    pub(crate) fn read_rank(&self, cell: &str) -> Result<BigUint, Reason> {
        let (digits, first) = (number::digits(cell)?, self.notation.first());
        let count = self.extent.count();
        // A digit is worth more than 3 bits, so a hopeless rank is refused unparsed.
        let length = digits.trim_start_matches('0').len() as u64;
        let significant = &digits[digits.len() - length as usize..];
        let typed = (length <= count.bits() / 3 + 1).then(|| number::from_digits(significant));
        let rank =
            typed.filter(|typed| first == 0 || *typed != BigUint::ZERO).map(|typed| typed - first);
        let hint = match rank {
            Some(rank) if rank < *count => return Ok(rank),
            Some(rank) if rank == *count && first == 0 => "; to count from 1, pass --one-based",
            _ => "",
        };
        let rank = shorten(&digits);
        if *count == BigUint::ZERO {
            return Err(format!("rank {rank} is out of range: the family is empty"));
        }
        let last = self.show_rank(&(count - 1u8));
        Err(format!("rank {rank} is out of range: ranks run from {first} to {last}{hint}"))
    }

    /// A rank as the user counts, for a message.
    pub(crate) fn show_rank(&self, rank: &BigUint) -> String {
        /// Past this, to find the digits would keep the user waiting for the message.
        const PRINTED_BITS: u64 = 1 << 18;
        match rank + self.notation.first() {
            rank if rank.bits() <= PRINTED_BITS => shorten(&rank.to_string()),
            rank => format!("a number of {} bits", rank.bits()),
        }
    }
}
