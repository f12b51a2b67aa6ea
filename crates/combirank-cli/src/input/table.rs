//! The rows of a table whose columns are chosen: its separator, its header and its records.
//!
//! A table has one separator, settled by the header that names its columns or else by its first
//! row of data.

use itertools::Itertools;

use super::{Columns, Reader, Record, header::Skipped};
use crate::{
    failure::Reason,
    labels::resembles,
    notation::View,
    text::{
        cells::Separator,
        row::{self, Cell},
    },
};

pub(super) struct Table<'a> {
    reader: &'a Reader<'a>,
    given: &'a Columns,
    /// Those given, by number once the header has been found.
    columns: Columns,
    separator: Option<Separator>,
    header: Option<Layout>,
    has_noted_width: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Layout {
    separator: Separator,
    /// Without the empty cells at the end.
    width: usize,
}

impl Layout {
    /// Whether the row is surely one of a table, and not just words.
    fn is_marked(self) -> bool {
        self.separator != Separator::Blanks && self.width > 1
    }
}

/// Why a row is not the header that names the columns.
pub(super) struct Miss {
    /// Greater for a row that is more like it.
    pub(super) likeness: (usize, usize),
    pub(super) why: Reason,
}

impl<'a> Table<'a> {
    pub(super) fn new(reader: &'a Reader<'a>, given: &'a Columns) -> Self {
        let columns = given.clone();
        Self { reader, given, columns, separator: None, header: None, has_noted_width: false }
    }

    pub(super) fn is_named(&self) -> bool {
        self.given.names().next().is_some()
    }

    pub(super) fn has_header(&self) -> bool {
        self.header.is_some()
    }

    /// What may separate the cells of a row, the likeliest first.
    pub(super) fn separators(&self, row: &str) -> Vec<Separator> {
        if let Some(separator) = self.separator {
            return vec![separator];
        }
        let is_below = |header: &Layout| {
            let cells = row::split(row, header.separator);
            header.is_marked() && cells.is_none_or(|cells| cells.len() >= header.width)
        };
        self.header.filter(is_below).map_or_else(|| row::separators(row), |it| vec![it.separator])
    }

    /// Whether a quoted cell goes on in the next line.
    pub(super) fn is_unfinished(&self, row: &str) -> bool {
        row.contains('"') && row::split(row, self.separators(row)[0]).is_none()
    }

    /// Obeys the line with which Excel names the separator.
    pub(super) fn heed_markup(&mut self, row: &str) {
        if let Some(mark) =
            row.trim_matches('"').strip_prefix("sep=").and_then(|it| it.parse().ok())
        {
            self.separator = Some(Separator::Only(mark));
        }
    }

    /// Takes `row` for the header if it has every name.
    pub(super) fn find_names(&mut self, row: &str) -> Result<(), Miss> {
        let mut misses = Vec::new();
        let separators =
            if self.has_header() { row::separators(row) } else { self.separators(row) };
        for (index, separator) in separators.into_iter().enumerate() {
            if index > 0 && separator == Separator::Blanks {
                continue;
            }
            let cells = row::split(row, separator).unwrap_or_default();
            let width = row::filled(&cells);
            match self.given.numbered(&cells) {
                Ok(columns) => {
                    (self.columns, self.separator) = (columns, Some(separator));
                    self.header = Some(Layout { separator, width });
                    return Ok(());
                }
                Err(why) => {
                    let is_near =
                        |name: &&str| cells.iter().any(|it| resembles(it.trimmed(), name));
                    let marked = if separator == Separator::Blanks { 1 } else { width };
                    let likeness = (self.given.names().filter(is_near).count(), marked);
                    misses.push(Miss { likeness, why });
                }
            }
        }
        Err(misses.into_iter().rev().max_by_key(|miss| miss.likeness).expect("one was tried"))
    }

    /// Whatever is doubtful about the row goes to `remark`.
    pub(super) fn read(&mut self, row: &str, remark: &dyn Fn(&str)) -> Result<Record, Reason> {
        let (mut missing, mut refusal) = (None, None);
        for (index, separator) in self.separators(row).into_iter().enumerate() {
            let is_plausible = index == 0 || row::may_overrule(row, separator);
            if refusal.is_some() && !is_plausible {
                continue;
            }
            let Some(cells) = row::split(row, separator) else { continue };
            match self.columns.pick(&cells).map(|chosen| self.read_cells(&cells, &chosen)) {
                Err(why) => missing = missing.or(Some(why)),
                Ok(Err(why)) => refusal = refusal.or(Some(why)),
                Ok(Ok(record)) => {
                    if refusal.is_some() || !is_plausible {
                        remark(describe(separator));
                    }
                    self.settle(Layout { separator, width: row::filled(&cells) }, remark);
                    return Ok(record);
                }
            }
        }
        Err(refusal.or(missing).unwrap_or_else(|| "a quote is not closed".to_owned()))
    }

    fn read_cells(&self, cells: &[Cell<'_>], chosen: &[usize]) -> Result<Record, Reason> {
        let notation = &self.reader.notation;
        let is_missing = |&&index: &&usize| match &cells[index] {
            cell if !cell.is_empty() => false,
            // CSV has an empty cell between two blocks.
            _ if notation.view() == View::Blocks && chosen.len() > 1 => false,
            // Spaces may be a string or a word, and quotes mark the empty item as meant.
            cell if cell.is_quoted => cell.text.is_empty() && !self.reader.holds_empty_item(),
            cell => cell.text.is_empty() || notation.view() != View::String,
        };
        if let Some(index) = chosen.iter().find(is_missing) {
            return Err(format!("column {} is empty", index + 1));
        }
        let record = self
            .reader
            .read_cells(&chosen.iter().map(|&index| &*cells[index].text).collect_vec())?;
        // Any text is read as a string, so only the family can tell it from a header.
        if let (Record::Item(item), View::String, None) = (&record, notation.view(), self.separator)
        {
            self.reader.extent.check(item)?;
        }
        Ok(record)
    }

    fn settle(&mut self, row: Layout, remark: &dyn Fn(&str)) {
        self.separator = Some(row.separator);
        self.header = self.header.filter(|header| header.separator == row.separator);
        if let Some(header) = self.header
            && row.width > header.width
            && !self.has_noted_width
            && !self.columns.is_open_ended()
        {
            self.has_noted_width = true;
            remark(
                "it has more cells than the header; a separator within a cell shifts the columns \
                 unless the cell is quoted",
            );
        }
    }

    /// What a row that could not be read is, if there is no data above it and it is safe to skip.
    pub(super) fn skip(&mut self, row: &str) -> Option<Skipped> {
        if self.is_named() {
            // What was taken for the header may have been a title with the same words.
            let was_title =
                !self.header.is_some_and(Layout::is_marked) && self.find_names(row).is_ok();
            return was_title.then_some(Skipped::Header);
        }
        let separator = self.separators(row)[0];
        let cells = row::split(row, separator)?;
        let layout = Layout { separator, width: row::filled(&cells) };
        let is_number = |cell: &Cell<'_>| {
            cell.text.contains(char::is_numeric) && !cell.text.contains(char::is_alphabetic)
        };
        let (chosen, has_number) = (self.columns.pick(&cells).ok(), cells.iter().any(is_number));
        let is_full = |chosen: &&Vec<usize>| chosen.iter().all(|&index| !cells[index].is_empty());
        // Columns are named once, and not by numbers or dates.
        let is_second = layout.is_marked() && self.header == Some(layout);
        let may_be_header = !has_number && !is_second;
        if let Some(chosen) = chosen.as_ref().filter(is_full) {
            let names = chosen.iter().map(|&index| cells[index].trimmed()).join(",");
            if may_be_header && self.reader.are_column_names(&names, layout.width > 1) {
                if layout.width == 1 && cells.len() > 1 {
                    return Some(Skipped::Title);
                }
                self.header = Some(layout);
                return Some(Skipped::Header);
            }
        }
        let is_damaged = layout.is_marked() && chosen.is_some_and(|it| has_number || is_full(&&it));
        let may_be_title = !is_damaged && !self.header.is_some_and(Layout::is_marked);
        (may_be_title && self.reader.are_column_names(row, true)).then_some(Skipped::Title)
    }
}

fn describe(separator: Separator) -> &'static str {
    match separator {
        Separator::Only(';') => "took the cells to be separated by semicolons",
        Separator::Only(',') => "took the cells to be separated by commas",
        Separator::Blanks => "took the cells to be separated by spaces",
        _ => "took each row for one cell",
    }
}
