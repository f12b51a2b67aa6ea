//! Which cells of a row hold the input.

use std::ops::Range;

use itertools::Itertools;

use crate::{
    failure::{Reason, cite},
    labels::{composed, resembles},
    text::{
        cells::Separator,
        number,
        row::{self, Cell},
    },
};

/// In the order in which they were given.
#[derive(Clone)]
pub(crate) struct Columns(Vec<Column>);

/// Indices count from 0.
#[derive(Clone)]
enum Column {
    Span(Range<usize>),
    /// From this one to the last that is not empty.
    From(usize),
    Named(String),
}

impl Columns {
    pub(crate) fn parse(text: &str) -> Result<Self, Reason> {
        let cells = row::split(text, Separator::Only(',')).ok_or("a quote is not closed")?;
        cells.iter().map(Column::parse).try_collect().map(Self)
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().filter_map(|column| match column {
            Column::Named(name) => Some(name.as_str()),
            _ => None,
        })
    }

    pub(super) fn is_open_ended(&self) -> bool {
        self.0.iter().any(|column| matches!(column, Column::From(_)))
    }

    /// The same columns by number alone, as `header` names them.
    pub(super) fn numbered(&self, header: &[Cell<'_>]) -> Result<Self, Reason> {
        let number = |column: &Column| match column {
            Column::Named(name) => find(name, header).map(|index| Column::Span(index..index + 1)),
            numbered => Ok(numbered.clone()),
        };
        self.0.iter().map(number).try_collect().map(Self)
    }

    /// The indices of the chosen cells, of columns that have no names left.
    pub(super) fn pick(&self, cells: &[Cell<'_>]) -> Result<Vec<usize>, Reason> {
        let mut chosen = Vec::new();
        for column in &self.0 {
            let span = match *column {
                Column::Span(ref span) => span.clone(),
                Column::From(start) => start..row::filled(cells).max(start + 1),
                Column::Named(_) => unreachable!("the header has been read"),
            };
            if span.end > cells.len() {
                let (missing, last) = (span.start.max(cells.len()) + 1, cells.len());
                return Err(format!("there is no column {missing}: the last is column {last}"));
            }
            chosen.extend(span);
        }
        Ok(chosen)
    }
}

impl Column {
    fn parse(cell: &Cell<'_>) -> Result<Self, Reason> {
        let text = cell.trimmed();
        if text.is_empty() {
            return Err("a column is empty; write them as 2-7, 2- or b1,b2".to_owned());
        }
        if cell.is_quoted || !text.chars().all(|c| c.is_ascii_digit() || "- ".contains(c)) {
            return Ok(Self::Named(composed(text).into_owned()));
        }
        let (first, last) = text.split_once('-').unwrap_or((text, text));
        let [first, last] = [first, last].map(str::trim);
        match (number::small::<usize>(first), number::small::<usize>(last)) {
            (Ok(0), _) => Err("columns count from 1".to_owned()),
            (Ok(first), Ok(last)) if first <= last => Ok(Self::Span(first - 1..last)),
            (Ok(first), _) if last.is_empty() => Ok(Self::From(first - 1)),
            _ => Err(format!(
                "{} is no column, nor a rising range such as 2-7 or 2-; if it is a name, put it in \
                 double quotes",
                cite(text)
            )),
        }
    }
}

/// Letter case counts only where it tells two columns apart.
fn find(name: &str, header: &[Cell<'_>]) -> Result<usize, Reason> {
    let names = || header.iter().map(Cell::trimmed);
    let has_exact = names().any(|cell| composed(cell) == name);
    let is_named = |cell: &str| match composed(cell) {
        cell if has_exact => cell == name,
        cell => cell.to_lowercase() == name.to_lowercase(),
    };
    match names().positions(is_named).at_most_one() {
        Ok(Some(index)) => Ok(index),
        Ok(None) => {
            let meant = names().find(|cell| resembles(cell, name));
            let hint = meant.map(|cell| format!("; did you mean {}?", cite(cell)));
            Err(format!("no column is named {}{}", cite(name), hint.unwrap_or_default()))
        }
        Err(_) => Err(format!("two columns are named {}; give a number instead", cite(name))),
    }
}
