//! Lines to rows. In a table a row may span lines, and the header may have to be searched for.

use super::table::{Miss, Table};
use crate::{
    failure::{Failure, cite, note},
    output::Output,
    text::{Lines, cells},
};

/// More lines of text than this above the data suggest the wrong file.
pub(super) const MAX_HEADER_LINES: usize = 50;

/// A row with line breaks in its cells that passes either of these more likely lacks a quote.
const MAX_ROW_LINES: u64 = 1000;
const MAX_ROW_BYTES: usize = 1 << 20;

/// The cells of a row are held in memory.
const MAX_SEPARATORS: usize = 10_000_000;

/// Puts the next row in `row`, and gives the number of its first line.
pub(super) fn next_row(
    lines: &mut Lines,
    table: Option<&Table<'_>>,
    row: &mut String,
    output: &mut Output,
) -> Result<Option<u64>, Failure> {
    // Whoever feeds us may be waiting for the answers so far.
    let Some(line) = lines.next(|| output.flush())? else { return Ok(None) };
    let first = line.number;
    row.clear();
    row.push_str(&line.text);
    let Some(table) = table else { return Ok(Some(first)) };
    let refuse = |lines: &Lines, row: &str, why: String| {
        Err(Failure::at(&format!("{}, line {first}", lines.name()), row, &why))
    };
    loop {
        if row.len() > MAX_SEPARATORS && row.matches(cells::is_separator).count() > MAX_SEPARATORS {
            return refuse(lines, row, format!("past the limit of {MAX_SEPARATORS} separators"));
        }
        if !table.is_unfinished(row) {
            return Ok(Some(first));
        }
        let limit = match lines.next(|| output.flush())? {
            Some(line) if line.number - first < MAX_ROW_LINES && row.len() < MAX_ROW_BYTES => {
                row.extend([line.after, &line.text]);
                continue;
            }
            Some(_) => {
                format!(" within the limit of {MAX_ROW_LINES} lines or {} MiB", MAX_ROW_BYTES >> 20)
            }
            None => String::new(),
        };
        return refuse(lines, row, format!("a quote is not closed{limit}"));
    }
}

/// Reads up to the row that has the names of the columns. Whatever stands above it is a title.
/// It gives that row with its [`skip_note`], or `None` if there is no row at all.
pub(super) fn find_header(
    lines: &mut Lines,
    table: &mut Table<'_>,
    output: &mut Output,
) -> Result<Option<(String, String)>, Failure> {
    let (mut row, mut titles) = (String::new(), Vec::new());
    let mut nearest: Option<(_, Failure)> = None;
    while titles.len() <= MAX_HEADER_LINES
        && let Some(number) = next_row(lines, Some(table), &mut row, output)?
    {
        if cells::is_blank(&row) {
            continue;
        }
        let place = format!("{}, line {number}", lines.name());
        let remark = skip_note(&place, &row);
        let Err(Miss { likeness, why }) = table.find_names(&row) else {
            titles.iter().for_each(|title| note(format_args!("{title}")));
            return Ok(Some((row, remark)));
        };
        table.heed_markup(&row);
        titles.push(remark);
        if nearest.as_ref().is_none_or(|(best, _)| likeness > *best) {
            nearest = Some((likeness, Failure::at(&place, &row, &why)));
        }
    }
    nearest.map_or(Ok(None), |(_, failure)| Err(failure))
}

pub(super) fn skip_note(place: &str, row: &str) -> String {
    format!("{place}: skipped the header {}", cite(row))
}
