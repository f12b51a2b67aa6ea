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
    /// Whether a blank line stands for an item, and so is not skipped.
    pub(super) fn reads_blank(&self) -> bool {
        let Self { notation, extent, wanted } = *self;
        let is_empty_subset = notation.view() == View::Chosen
            && matches!(notation.style.format, Format::Text | Format::Csv);
        let is_empty_item = notation.shape.length() == Some(0) && !extent.is_empty();
        wanted == Wanted::Item && !notation.style.with_rank && (is_empty_subset || is_empty_item)
    }

    pub(crate) fn read(&self, text: &str) -> Result<Record, Reason> {
        let text = cells::trim_end(text).trim_start();
        if json::is_object(text) {
            return self.read_json(text);
        }
        let style = self.notation.style;
        match self.wanted {
            _ if style.with_rank && style.format != Format::Json => self.read_ranked(text),
            Wanted::Rank => self.read_lone_rank(text).map(Record::Rank),
            Wanted::Item => self.notation.read_item(text).map(Record::Item),
        }
    }

    fn read_json(&self, text: &str) -> Result<Record, Reason> {
        let object = json::object(text)?;
        let rank = object.rank.map(|rank| self.read_rank(&json::rank(&rank)?)).transpose()?;
        // A line of JSON is read as such, whichever format is being printed.
        let mut notation = self.notation;
        notation.style.format = Format::Json;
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
