//! The text of an item to the entries that its family works with.

use std::sync::Once;

use itertools::Itertools;
use serde_json::Value;

use super::{entries::SETS_HINT, json, string::code_points};
use crate::{
    failure::{Reason, cite, note},
    notation::{Notation, View},
    shape::{self, Shape},
    style::Format,
    text::cells,
};

const CYCLES_HINT: &str = "to write it as its cycles, pass --format cycles";

impl Notation<'_> {
    /// Reads an item. Its elements are in range; the rest is the family's to check.
    pub(super) fn read_item(&self, text: &str) -> Result<Vec<usize>, Reason> {
        if self.view() == View::String {
            return self.read_string(text);
        }
        if self.style.format == Format::Json
            && let Ok(array @ Value::Array(_)) = serde_json::from_str(text)
        {
            return self.read_json_item(&array);
        }
        if let Some(item) = self.read_exact_word(text) {
            return item;
        }
        // A table may hold a whole item in one cell.
        let may_be_wrapped = !self.has_labels() && self.width() != Some(1);
        let inner = cells::in_double_quotes(text).filter(|_| may_be_wrapped);
        let text = inner.as_deref().map_or(text, str::trim);
        match self.view() {
            View::Blocks => self.join_blocks(&self.read_groups(text)?),
            View::Cycles => self.join_cycles(&self.read_groups(text)?),
            _ if self.shape.is_permutation() && text.starts_with('(') => {
                self.read_doubtful_row(text)
            }
            _ => self.finish(self.read_row(text)?),
        }
    }

    /// Reads a word as it stands, for its characters may be spaces, commas or brackets.
    pub(super) fn read_exact_word(&self, text: &str) -> Option<Result<Vec<usize>, Reason>> {
        let values = self.is_word().then(|| self.read_word(text))?.ok()?;
        Some(self.finish(values))
    }

    /// Reads an item from cells of a table, each of which may hold several entries.
    pub(super) fn read_item_cells(&self, cells: &[&str]) -> Result<Vec<usize>, Reason> {
        if self.view() == View::String {
            return Ok(cells.iter().flat_map(|cell| self.read_string_cell(cell)).collect());
        }
        if let Some(item) = self.is_word().then(|| self.read_exact_word(&cells.concat())).flatten()
        {
            return item;
        }
        let trimmed = || cells.iter().map(|cell| cell.trim());
        let as_text = || self.read_item(&trimmed().join(" "));
        let as_cells = || {
            let mut values = Vec::with_capacity(cells.len());
            cells.iter().try_for_each(|cell| self.add_cell(cell, cells.len(), &mut values))?;
            self.finish(values)
        };
        match self.view() {
            View::Blocks if self.style.format == Format::Csv && cells.len() > 1 => {
                self.read_item(&trimmed().map(cells::quoted).join(","))
            }
            View::Blocks | View::Cycles => as_text(),
            _ if cells.len() == 1 && self.width() != Some(1) && !cells[0].trim().is_empty() => {
                as_text().or_else(|why| as_cells().map_err(|_| why))
            }
            // Brackets around the item may have been cut apart with it.
            _ => as_cells().or_else(|why| as_text().map_err(|_| why)),
        }
    }

    /// Adds the entries of one of `count` cells.
    fn add_cell(&self, cell: &str, count: usize, values: &mut Vec<usize>) -> Result<(), Reason> {
        let (place, trimmed) = (values.len(), cell.trim());
        let is_labelled = self.at(place).is_some_and(|factor| factor.labels.is_some());
        let label = [cell, trimmed].into_iter().find(|it| is_labelled && self.is_entry(place, it));
        match label.or((self.width() == Some(count)).then_some(trimmed)) {
            Some(entry) => values.push(self.read_entry(place, entry)?),
            None => self.add_entries(cells::in_brackets(trimmed).unwrap_or(trimmed), values)?,
        }
        Ok(())
    }

    pub(super) fn read_json_item(&self, item: &Value) -> Result<Vec<usize>, Reason> {
        let values = match (item, self.view()) {
            (Value::String(string), View::String) => return Ok(code_points(string)),
            (_, View::String) => return Err("its \"item\" is not a string".to_owned()),
            (Value::String(word), _) if self.has_characters() && self.view() != View::Blocks => {
                return self.finish(self.read_word(word)?);
            }
            _ => item.as_array().ok_or("its \"item\" is not an array")?,
        };
        let row = |values: &[Value]| -> Result<Vec<usize>, Reason> {
            let entry = |(place, value)| self.read_entry(place, &json::cell(value)?);
            values.iter().enumerate().map(entry).collect()
        };
        if self.view() != View::Blocks {
            return self.finish(row(values)?);
        }
        let block = |value: &Value| row(value.as_array().ok_or("a block is not an array")?);
        self.join_blocks(&values.iter().map(block).try_collect::<_, Vec<_>, _>()?)
    }

    /// Reads a permutation in round brackets, which its writer may have meant as cycles.
    fn read_doubtful_row(&self, text: &str) -> Result<Vec<usize>, Reason> {
        static NOTED: Once = Once::new();
        let values =
            self.read_row(text).and_then(|row| self.shape.check_length(row.len()).map(|()| row));
        let item = self.finish(values.map_err(|why| format!("{why}; {CYCLES_HINT}"))?)?;
        if item.len() > 1 && text.ends_with(')') && !has_inner_bracket(text) {
            let text = cite(text);
            NOTED.call_once(|| {
                note(format_args!("{text} was read in one-line notation; {CYCLES_HINT}"))
            });
        }
        Ok(item)
    }

    fn read_row(&self, text: &str) -> Result<Vec<usize>, Reason> {
        match self.shape {
            // `{0,1}` could be two flags or two elements.
            Shape::Flags { .. } if self.view() == View::Flags && text.starts_with('{') => {
                return Err(format!("a subset is read as flags, without braces; {SETS_HINT}"));
            }
            Shape::Blocks { .. } if has_inner_bracket(text) => {
                return Err(format!("a partition is read as block numbers; {SETS_HINT}"));
            }
            Shape::Brackets { pairs: 1.. } if let Some(flags) = brackets_as_flags(text) => {
                return Ok(flags);
            }
            _ => {}
        }
        // Empty cells before the first are padding, where a missing value would show in the length.
        let text = self.width().map_or(text, |_| text.trim_start_matches(cells::is_separator));
        match cells::in_brackets(text) {
            Some(inner) if self.has_labels() => {
                // Brackets may belong to the labels, and a spreadsheet saves those unquoted.
                let (bare, bracketed) = (self.read_entries(text), self.read_entries(inner));
                if self.style.format == Format::Csv && bare.is_ok() {
                    bare
                } else {
                    bracketed.or_else(|why| bare.map_err(|_| why))
                }
            }
            inner => self.read_entries(inner.unwrap_or(text)),
        }
    }

    fn finish(&self, mut values: Vec<usize>) -> Result<Vec<usize>, Reason> {
        if let (View::Chosen, &Shape::Flags { n }) = (self.view(), self.shape) {
            self.count_from_zero(&mut values)?;
            self.refuse_repeats(&values)?;
            let mut flags = vec![0; n];
            values.iter().for_each(|&element| flags[element] = 1);
            return Ok(flags);
        }
        if self.view() == View::Factors {
            self.shape.check_length(values.len())?;
        }
        let length = values.len();
        for (places, factor) in self.factors() {
            let entries = &mut values[places.start..places.end.min(length)];
            if factor.view() == View::Elements {
                factor.count_from_zero(entries)?;
            }
            factor.shape.normalize(entries);
        }
        Ok(values)
    }

    /// Checks typed elements against their range, and makes the first 0.
    pub(super) fn count_from_zero(&self, elements: &mut [usize]) -> Result<(), Reason> {
        if self.labels.is_some() {
            return Ok(());
        }
        let (first, n) = (self.first(), self.shape.elements().unwrap_or(0));
        let Some(&stray) = elements.iter().find(|&&typed| typed < first || typed - first >= n)
        else {
            elements.iter_mut().for_each(|typed| *typed -= first);
            return Ok(());
        };
        if n == 0 {
            return Err(format!("element {stray} is out of range: there are no elements"));
        }
        let hint = if elements.iter().all(|typed| (1..=n).contains(typed)) {
            "; it looks counted from 1, so try --one-based"
        } else if elements.iter().all(|&typed| typed < n) {
            "; it looks counted from 0, so try without --one-based"
        } else {
            ""
        };
        let last = n - 1 + first;
        Err(format!("element {stray} is out of range: elements run from {first} to {last}{hint}"))
    }

    pub(super) fn refuse_repeats(&self, elements: &[usize]) -> Result<(), Reason> {
        shape::repeat(elements, |element| self.name(element)).map_or(Ok(()), Err)
    }
}

/// A Dyck word written in brackets of one kind, where 1 opens.
fn brackets_as_flags(text: &str) -> Option<Vec<usize>> {
    let (open, close) =
        cells::BRACKETS.into_iter().find(|&(open, close)| text.starts_with([open, close]))?;
    let marks = text.chars().filter(|c| !c.is_whitespace());
    marks.map(|mark| [close, open].iter().position(|&bracket| bracket == mark)).collect()
}

fn has_inner_bracket(text: &str) -> bool {
    text.char_indices().skip(1).any(|(at, _)| cells::opens_bracket(&text[at..]))
}
