//! A row of the input with its answer as one more cell.

use super::Output;
use crate::{
    notation::{Notation, View},
    style::Format,
    text::{
        cells::{self, Separator},
        row,
    },
};

pub(crate) struct Appender {
    heading: &'static str,
    /// For a row of one cell, which has no separator of its own.
    default_mark: char,
    /// Whether an answer is one cell already, and quoted if need be.
    is_cell: bool,
}

impl Appender {
    pub(crate) fn new(heading: &'static str, notation: &Notation<'_>) -> Self {
        let is_csv = notation.style.format == Format::Csv;
        let is_cell = match notation.view() {
            View::String => is_csv,
            _ => notation.width() == Some(1) && !notation.is_word(),
        };
        Self { heading, default_mark: if is_csv { ',' } else { '\t' }, is_cell }
    }

    /// Puts `row` before its answer, which is the last line printed and began at `start`. The
    /// `header`, if it is still to be printed, goes above.
    pub(crate) fn append(
        &self,
        header: Option<&str>,
        (row, separator): (&str, Separator),
        start: usize,
        output: &mut Output,
    ) {
        let line = output.retract(output.unflushed().len() - start);
        let answer = String::from_utf8_lossy(&line[..line.len() - 1]).into_owned();
        let mark = match separator {
            row::WHOLE => self.default_mark,
            Separator::Only(mark) => mark,
            Separator::Any | Separator::Blanks => ' ',
        };
        let is_syntax = |c: char| c == mark || c == '"' || mark == ' ' && c.is_whitespace();
        let is_plain = !answer.is_empty() && answer.trim() == answer && !answer.contains(is_syntax);
        let is_quoted = self.is_cell && cells::in_double_quotes(&answer).is_some();
        let cell = if is_plain || is_quoted { answer } else { cells::quoted(&answer) };
        for (row, cell) in header.map(|it| (it, self.heading)).into_iter().chain([(row, &*cell)]) {
            for text in [row, mark.encode_utf8(&mut [0; 4]), cell, "\n"] {
                output.push(text.as_bytes());
            }
        }
    }
}
