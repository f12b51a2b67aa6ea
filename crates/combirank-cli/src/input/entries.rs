//! Text to the entries that it holds: labels as their elements, and numbers as they were typed.

use std::cmp::Reverse;

use crate::{
    failure::{Reason, cite},
    labels::composed,
    notation::{Notation, View},
    shape::Shape,
    style::Format,
    text::{
        cells::{self, Cells, Separator},
        number,
    },
};

pub(super) const SETS_HINT: &str = "to write it as its elements, pass --format sets";

impl Notation<'_> {
    /// The entries of a whole item, or of one of its blocks or cycles.
    pub(super) fn read_entries(&self, text: &str) -> Result<Vec<usize>, Reason> {
        if self.is_run_of_digits(text) {
            return self.read_word(text);
        }
        let mut values = Vec::with_capacity(self.width().unwrap_or(0).min(text.len()));
        let Err(why) = self.add_entries(text, &mut values) else { return Ok(values) };
        let word = cells::in_double_quotes(text).unwrap_or(text.into());
        let may_be_word = self.is_word() || self.has_characters();
        if may_be_word && !word.contains(cells::is_separator) {
            self.read_word(&word)
        } else {
            Err(why)
        }
    }

    /// Reads the entries that come after `values`.
    pub(super) fn add_entries(&self, text: &str, values: &mut Vec<usize>) -> Result<(), Reason> {
        if let Some(mark) = plain_separator(text).filter(|_| !self.has_labels()) {
            for cell in text.split([mark]) {
                values.push(self.read_entry(values.len(), cell)?);
            }
            return Ok(());
        }
        for cell in Cells::new(text, self.separator_of(text, values.len())) {
            values.push(self.read_entry(values.len(), &cell?)?);
        }
        Ok(())
    }

    /// One entry for each character.
    pub(super) fn read_word(&self, word: &str) -> Result<Vec<usize>, Reason> {
        let read = |word: &str| -> Result<Vec<usize>, Reason> {
            let entry =
                |(place, c): (usize, char)| self.read_entry(place, c.encode_utf8(&mut [0; 4]));
            word.chars().enumerate().map(entry).collect()
        };
        read(word).or_else(|_| read(&composed(word)))
    }

    /// Whether `text` is digits that can only be one entry each: no entry has two.
    fn is_run_of_digits(&self, text: &str) -> bool {
        let fits = match (self.view(), self.width()) {
            (View::Chosen | View::Blocks, _) => false,
            (View::Cycles, _) => true,
            (_, Some(width)) => width == text.len(),
            // No part is 0, so that is padding.
            (_, None) => !text.starts_with('0'),
        };
        fits && number::is_digits(text) && self.has_single_digits()
    }

    /// Whether `text` is numbers with dashes between them, none of which could be a minus sign.
    /// In a set of any size, `1-3` could be a range.
    fn is_dashed_numbers(&self, text: &str, dash: char) -> bool {
        text.contains(dash)
            && !matches!(self.view(), View::Chosen | View::Blocks | View::Cycles)
            && (text.split(dash).all(number::is_digits)
                || text.split(&format!(" {dash} ")).all(number::is_digits))
    }

    /// A label may hold any separator, so a line of labels has only one: the first that yields
    /// nothing but entries, the format's own before the others. Failing that, the one that yields
    /// the most, which gives the best message.
    fn separator_of(&self, text: &str, first_place: usize) -> Separator {
        use Separator::{Any, Blanks, Only};
        if !self.has_labels() {
            let dash = ['-', '–'].into_iter().find(|&dash| self.is_dashed_numbers(text, dash));
            return dash.map_or(Any, Only);
        }
        let is_own_blank = matches!(self.style.format, Format::Text | Format::Cycles)
            && self.view() != View::Blocks;
        let own = if is_own_blank { Blanks } else { Only(',') };
        let candidates = [own, Only(','), Only(';'), Only('\t'), Blanks];
        let cells = |separator| Cells::new(text, separator).zip(first_place..);
        let fits = |&separator: &Separator| {
            cells(separator).all(|(cell, place)| cell.is_ok_and(|cell| self.is_entry(place, &cell)))
        };
        let dashes = || {
            let is_dashed = self.width().is_some()
                && !text.contains(char::is_whitespace)
                && !text.ends_with('-')
                && fits(&Only('-'))
                && !self.all_labels().flat_map(|it| it.texts()).any(|label| label.contains('-'));
            is_dashed.then_some(Only('-'))
        };
        let score = |&separator: &Separator| {
            let cells = || cells(separator).filter_map(|(cell, place)| Some((cell.ok()?, place)));
            let entries = cells().filter(|(cell, place)| self.is_entry(*place, cell));
            Reverse((entries.count(), cells().count()))
        };
        let best = || candidates.into_iter().min_by_key(score);
        candidates.into_iter().find(fits).or_else(dashes).or_else(best).unwrap_or(own)
    }

    /// Whether [`read_entry`](Self::read_entry) would succeed, without the cost of its message.
    pub(super) fn is_entry(&self, place: usize, cell: &str) -> bool {
        self.at(place).is_some_and(|factor| match factor.labels {
            Some(labels) => labels.find(cell, self.style).is_some(),
            None => factor.read_number(cell).is_ok(),
        })
    }

    pub(super) fn read_entry(&self, place: usize, cell: &str) -> Result<usize, Reason> {
        let factor = self.at(place).ok_or_else(|| format!("its length is more than {place}"))?;
        match factor.labels {
            Some(_) if cell.is_empty() => Err("a cell is empty".to_owned()),
            Some(labels) => labels.find(cell, self.style).ok_or_else(|| labels.unknown(cell)),
            None => factor.read_number(cell),
        }
    }

    fn read_number(&self, cell: &str) -> Result<usize, Reason> {
        if self.view() != View::Flags {
            return number::small(cell);
        }
        let is_subset = matches!(self.shape, Shape::Flags { .. });
        match number::small(cell) {
            Ok(flag @ (0 | 1)) => Ok(flag),
            _ if cell.eq_ignore_ascii_case("true") => Ok(1),
            _ if cell.eq_ignore_ascii_case("false") => Ok(0),
            _ if is_subset => Err(format!("{} is not a flag, 0 or 1; {SETS_HINT}", cite(cell))),
            _ if matches!(cell, "(" | ")") => Ok(usize::from(cell == "(")),
            _ => Err(format!("{} is not a flag, 0 or 1", cite(cell))),
        }
    }
}

/// The one space or comma that stands between each two runs of digits, if `text` holds nothing else.
/// Most lines are so, and need no search for quotes, padding or dashes.
fn plain_separator(text: &str) -> Option<char> {
    let mark =
        text.bytes().find(|byte| !byte.is_ascii_digit()).filter(|mark| b" ,".contains(mark))?;
    let ends_in_digit = text.bytes().try_fold(false, |follows_digit, byte| {
        (byte.is_ascii_digit() || byte == mark && follows_digit).then_some(byte != mark)
    });
    ends_in_digit?.then_some(mark.into())
}
