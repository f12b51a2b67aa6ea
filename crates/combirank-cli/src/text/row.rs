//! A row of a table to its cells. Unlike those of an item, they may hold anything.

use std::borrow::Cow;

use super::cells::{Separator, split_quoted};

/// For a row that is a single cell.
pub(crate) const WHOLE: Separator = Separator::Only('\n');

/// The rarer a mark is within a cell, the likelier it is the separator.
const MARKS: [char; 3] = ['\t', ';', ','];

pub(crate) struct Cell<'a> {
    /// Without its quotes, or else with its padding.
    pub(crate) text: Cow<'a, str>,
    pub(crate) is_quoted: bool,
}

impl Cell<'_> {
    pub(crate) fn trimmed(&self) -> &str {
        self.text.trim()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.trimmed().is_empty()
    }
}

/// The cells of a row, or `None` if one opens a quote that the row does not close.
pub(crate) fn split(row: &str, separator: Separator) -> Option<Vec<Cell<'_>>> {
    let ends_cell = |c| separator.ends_cell(c);
    let mut rest = if separator == Separator::Blanks { row.trim() } else { row };
    let mut cells = Vec::new();
    loop {
        let start = separator.skip_padding(rest);
        let (quoted, after) = match start.starts_with('"').then(|| split_quoted(start)) {
            Some(split) => split.ok().map(|(text, after)| (Some(text), after))?,
            None => (None, rest),
        };
        let (tail, next) = after.split_at(after.find(ends_cell).unwrap_or(after.len()));
        cells.push(match quoted {
            Some(text) if tail.trim().is_empty() => Cell { text, is_quoted: true },
            // A stray quote must not swallow the rows up to the next one.
            Some(text) if text.contains(['\n', '\r']) => return None,
            _ => Cell { text: rest[..rest.len() - next.len()].into(), is_quoted: false },
        });
        let Some(next) = next.strip_prefix(ends_cell) else { return Some(cells) };
        rest = if separator == Separator::Blanks { next.trim_start() } else { next };
    }
}

/// How many of the cells come before the empty ones at the end.
pub(crate) fn filled(cells: &[Cell<'_>]) -> usize {
    cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

/// What may separate the cells of a row, the likeliest first. There is at least one.
pub(crate) fn separators(row: &str) -> Vec<Separator> {
    let bare = outside_quotes(row);
    let marks = MARKS.into_iter().filter(|&mark| bare.contains(mark)).map(Separator::Only);
    let blanks = bare.trim().contains(char::is_whitespace).then_some(Separator::Blanks);
    let whole = (!bare.contains(MARKS)).then_some(WHOLE);
    marks.chain(blanks).chain(whole).collect()
}

/// Whether the row gives cause to prefer `separator` to a likelier one. A comma between digits
/// may be a decimal one, so it speaks neither for commas nor against blanks.
pub(crate) fn may_overrule(row: &str, separator: Separator) -> bool {
    let bare = outside_quotes(row);
    let is_digit = |c: char| c.is_ascii_digit();
    let is_decimal =
        |at: usize| bare[..at].ends_with(is_digit) && bare[at + 1..].starts_with(is_digit);
    let has_plain_comma = bare.match_indices(',').any(|(at, _)| !is_decimal(at));
    match separator {
        Separator::Only(',') => has_plain_comma,
        Separator::Blanks => !has_plain_comma && !bare.contains(['\t', ';']),
        _ => true,
    }
}

/// The row with nothing between the quotes of its cells.
fn outside_quotes(row: &str) -> String {
    let (mut bare, mut rest) = (String::new(), row);
    while let Some(at) = rest.find('"') {
        bare += &rest[..at];
        let opens_cell = bare.is_empty() || bare.ends_with(|c| Separator::Any.ends_cell(c));
        bare.push('"');
        rest = match opens_cell.then(|| split_quoted(&rest[at..])) {
            Some(split) => split.map_or("", |(_, after)| after),
            None => &rest[at + 1..],
        };
    }
    bare + rest
}
