//! A string of the `strings` family to its code points. No white space is padding.

use crate::{
    failure::{Reason, cite},
    labels::quoting,
    notation::Notation,
    style::Format,
    text::{cells::Separator, row},
};

impl Notation<'_> {
    pub(super) fn read_string(&self, text: &str) -> Result<Vec<usize>, Reason> {
        match self.style.format {
            Format::Json => match serde_json::from_str::<String>(text) {
                Ok(string) => Ok(code_points(&string)),
                Err(_) => Err(format!("{} is not a JSON string or object", cite(text))),
            },
            Format::Csv => {
                let cells = row::split(text, Separator::Only(','))
                    .ok_or_else(|| format!("{} has no closing quote", cite(text)))?;
                if row::filled(&cells) > 1 {
                    return Err("a string is one cell; quote it if it holds a comma".to_owned());
                }
                Ok(self.read_string_cell(&cells[0].text))
            }
            _ => Ok(code_points(text)),
        }
    }

    pub(super) fn read_string_cell(&self, cell: &str) -> Vec<usize> {
        let unguarded = quoting::unguarded(cell, self.style);
        code_points(unguarded.filter(|_| self.style.format == Format::Csv).unwrap_or(cell))
    }
}

pub(super) fn code_points(string: &str) -> Vec<usize> {
    string.chars().map(|c| c as usize).collect()
}
