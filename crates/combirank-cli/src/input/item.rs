//! The text of an item to the entries that its family works with.

use std::cmp::Reverse;

use combirank::set_partitions;
use itertools::Itertools;
use serde_json::Value;

use super::json;
use crate::{
    failure::{Reason, cite},
    labels::Labels,
    notation::{Notation, View},
    shape::{self, Shape},
    style::Format,
    text::{
        cells::{self, Cells, Separator},
        number,
    },
};

const SETS_HINT: &str = "to write it as its elements, pass --format sets";

impl Notation<'_> {
    /// Reads an item. Its elements are in range; the rest is the family's to check.
    pub(super) fn read_item(&self, text: &str) -> Result<Vec<usize>, Reason> {
        if self.style.format == Format::Json
            && let Ok(values) = serde_json::from_str::<Vec<Value>>(text)
        {
            return self.read_json_item(&values);
        }
        // A table may hold a whole item in one cell.
        let may_be_wrapped = self.labels.is_none() && self.width() != Some(1);
        let inner = cells::in_double_quotes(text).filter(|_| may_be_wrapped);
        let text = inner.as_deref().map_or(text, str::trim);
        match self.view() {
            View::Blocks => self.join_blocks(&self.read_blocks(text)?),
            _ => self.finish(self.read_row(text)?),
        }
    }

    pub(super) fn read_json_item(&self, values: &[Value]) -> Result<Vec<usize>, Reason> {
        let row = |values: &[Value]| -> Result<Vec<usize>, Reason> {
            values.iter().map(|value| self.read_cell(&json::cell(value)?)).collect()
        };
        if self.view() != View::Blocks {
            return self.finish(row(values)?);
        }
        let block = |value: &Value| row(value.as_array().ok_or("a block is not an array")?);
        self.join_blocks(&values.iter().map(block).try_collect::<_, Vec<_>, _>()?)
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
            _ => {}
        }
        // Empty cells before the first are padding, where a missing value would show in the length.
        let text = self.width().map_or(text, |_| text.trim_start_matches(cells::is_separator));
        match cells::in_brackets(text) {
            Some(inner) if self.labels.is_some() => {
                // Brackets may belong to the labels, and a spreadsheet saves those unquoted.
                let (bare, bracketed) = (self.read_cells(text), self.read_cells(inner));
                if self.style.format == Format::Csv && bare.is_ok() {
                    bare
                } else {
                    bracketed.or_else(|why| bare.map_err(|_| why))
                }
            }
            inner => self.read_cells(inner.unwrap_or(text)),
        }
    }

    fn read_cells(&self, text: &str) -> Result<Vec<usize>, Reason> {
        let separator = match self.labels {
            Some(labels) => self.separator_of(text, labels),
            None => Separator::Any,
        };
        let is_run_of_flags = self.view() == View::Flags
            && self.width() == Some(text.len())
            && text.bytes().all(|byte| matches!(byte, b'0' | b'1'));
        if is_run_of_flags {
            return Ok(text.bytes().map(|byte| usize::from(byte - b'0')).collect());
        }
        let mut values = Vec::with_capacity(self.width().unwrap_or(0).min(text.len()));
        for cell in Cells::new(text, separator) {
            values.push(self.read_cell(&cell?)?);
        }
        Ok(values)
    }

    /// A label may hold any separator, so a line of labels has only one: the first that yields
    /// nothing but labels, the format's own before the others. Failing that, the one that yields
    /// the most, which gives the best message.
    fn separator_of(&self, text: &str, labels: &Labels) -> Separator {
        use Separator::{Blanks, Only};
        let format = self.style.format;
        let is_own_blank = format == Format::Text && self.view() != View::Blocks;
        let own = if is_own_blank { Blanks } else { Only(',') };
        let candidates = [own, Only(','), Only(';'), Only('\t'), Blanks];
        let is_label = |cell: &str| labels.find(cell, format).is_some();
        let fits = |&separator: &Separator| {
            Cells::new(text, separator).all(|cell| cell.is_ok_and(|cell| is_label(&cell)))
        };
        let score = |&separator: &Separator| {
            let cells = || Cells::new(text, separator).flatten();
            Reverse((cells().filter(|cell| is_label(cell)).count(), cells().count()))
        };
        let best = || candidates.into_iter().min_by_key(score);
        candidates.into_iter().find(fits).or_else(best).unwrap_or(own)
    }

    /// The element that a label names, or a number as it was typed.
    fn read_cell(&self, cell: &str) -> Result<usize, Reason> {
        match self.labels {
            Some(_) if cell.is_empty() => Err("a cell is empty".to_owned()),
            Some(labels) => {
                labels.find(cell, self.style.format).ok_or_else(|| labels.unknown(cell))
            }
            None if self.view() != View::Flags => number::small(cell),
            None => match number::small(cell) {
                Ok(flag @ (0 | 1)) => Ok(flag),
                _ if cell.eq_ignore_ascii_case("true") => Ok(1),
                _ if cell.eq_ignore_ascii_case("false") => Ok(0),
                _ if matches!(self.shape, Shape::Flags { .. }) => {
                    Err(format!("{} is not a flag, 0 or 1; {SETS_HINT}", cite(cell)))
                }
                _ => Err(format!("{} is not a flag, 0 or 1", cite(cell))),
            },
        }
    }

    fn finish(&self, mut values: Vec<usize>) -> Result<Vec<usize>, Reason> {
        if matches!(self.view(), View::Elements | View::Chosen) {
            self.count_from_zero(&mut values)?;
        }
        if let (View::Chosen, &Shape::Flags { n }) = (self.view(), self.shape) {
            self.refuse_repeats(&values)?;
            let mut flags = vec![0; n];
            values.iter().for_each(|&element| flags[element] = 1);
            return Ok(flags);
        }
        self.shape.normalize(&mut values);
        Ok(values)
    }

    /// Checks typed elements against their range, and makes the first 0.
    fn count_from_zero(&self, elements: &mut [usize]) -> Result<(), Reason> {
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

    fn refuse_repeats(&self, elements: &[usize]) -> Result<(), Reason> {
        shape::repeat(elements, |element| self.name(element)).map_or(Ok(()), Err)
    }

    fn read_blocks(&self, text: &str) -> Result<Vec<Vec<usize>>, Reason> {
        if self.style.format == Format::Csv {
            let csv = |separator| self.read_csv_blocks(text, Separator::Only(separator));
            let row = csv(',').or_else(|why| csv(';').or_else(|_| csv('\t')).map_err(|_| why));
            if row.is_ok() || !cells::opens_bracket(text) {
                return row;
            }
        }
        let outer =
            cells::in_brackets(text).filter(|all| all.is_empty() || cells::opens_bracket(all));
        let (mut rest, mut blocks) = (outer.unwrap_or(text), Vec::new());
        while !rest.is_empty() {
            let (block, after) = cells::split_bracketed(rest).ok_or_else(|| {
                format!("{} is not a block in brackets, as in (1,4,5)(2,3)", cite(rest))
            })?;
            if block.is_empty() {
                return Err("a block is empty".to_owned());
            }
            blocks.push(self.read_cells(block)?);
            rest = after.trim_start_matches(cells::is_separator);
        }
        Ok(blocks)
    }

    /// In CSV an empty cell stands between two blocks.
    fn read_csv_blocks(&self, text: &str, separator: Separator) -> Result<Vec<Vec<usize>>, Reason> {
        let mut blocks = Vec::new();
        for (index, cell) in Cells::new(text, separator).enumerate() {
            let cell = cell?;
            if index == 0 || cell.is_empty() {
                blocks.push(Vec::new());
            }
            if let Some(block) = blocks.last_mut().filter(|_| !cell.is_empty()) {
                block.push(self.read_cell(&cell)?);
            }
        }
        Ok(blocks)
    }

    fn join_blocks(&self, typed: &[Vec<usize>]) -> Result<Vec<usize>, Reason> {
        if typed.iter().any(Vec::is_empty) {
            return Err("a block is empty".to_owned());
        }
        let mut elements = typed.concat();
        self.count_from_zero(&mut elements)?;
        self.refuse_repeats(&elements)?;
        let n = self.shape.elements().unwrap_or(0);
        if elements.len() < n {
            elements.sort_unstable();
            let missing = (0..elements.len()).find(|&element| elements[element] != element);
            let missing = self.name(missing.unwrap_or(elements.len()));
            return Err(format!("element {missing} is in no block"));
        }
        let mut elements = elements.into_iter();
        let blocks = typed.iter().map(|block| elements.by_ref().take(block.len()).collect());
        set_partitions::from_blocks(&blocks.collect_vec()).map_err(|error| error.to_string())
    }
}

fn has_inner_bracket(text: &str) -> bool {
    text.char_indices().skip(1).any(|(at, _)| cells::opens_bracket(&text[at..]))
}
