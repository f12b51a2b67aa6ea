//! A line to its cells. Quoting is that of CSV, whatever separates them.

use std::borrow::Cow;

use crate::failure::{Reason, cite};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Separator {
    /// White space, a comma or a semicolon: none can be part of a number.
    Any,
    /// White space.
    Blanks,
    /// This character; white space around it is padding.
    Only(char),
}

impl Separator {
    /// Whether two of `c` in a row have an empty cell between them.
    pub(super) fn is_mark(self, c: char) -> bool {
        match self {
            Self::Any => matches!(c, ',' | ';'),
            Self::Blanks => false,
            Self::Only(mark) => c == mark,
        }
    }

    pub(super) fn ends_cell(self, c: char) -> bool {
        self.is_mark(c) || !matches!(self, Self::Only(_)) && c.is_whitespace()
    }

    pub(super) fn skip_padding(self, text: &str) -> &str {
        text.trim_start_matches(|c: char| c.is_whitespace() && !self.is_mark(c))
    }
}

/// The cells of a line, unquoted and without padding. It ends after an error.
pub(crate) struct Cells<'a> {
    rest: &'a str,
    separator: Separator,
}

impl<'a> Cells<'a> {
    pub(crate) fn new(text: &'a str, separator: Separator) -> Self {
        Self { rest: separator.skip_padding(text), separator }
    }

    /// The text after the cells taken so far.
    pub(crate) fn rest(&self) -> &'a str {
        self.rest
    }

    fn take_cell(&mut self, text: &'a str) -> Result<Cow<'a, str>, Reason> {
        let separator = self.separator;
        let (cell, after) = if text.starts_with('"') {
            split_quoted(text)?
        } else {
            let end = text.find(|c| separator.ends_cell(c)).unwrap_or(text.len());
            if separator == Separator::Blanks && text[..end].contains([',', ';']) {
                return Err(format!("{} mixes separators", cite(text)));
            }
            (text[..end].trim_end().into(), &text[end..])
        };
        let next = separator.skip_padding(after);
        self.rest = match next.strip_prefix(|c| separator.is_mark(c)) {
            Some(rest) => separator.skip_padding(rest),
            None if next.is_empty() || after.starts_with(|c| separator.ends_cell(c)) => next,
            None => return Err(format!("{} follows a closing quote", cite(next))),
        };
        Ok(cell)
    }
}

impl<'a> Iterator for Cells<'a> {
    type Item = Result<Cow<'a, str>, Reason>;

    fn next(&mut self) -> Option<Self::Item> {
        let text = std::mem::take(&mut self.rest);
        (!text.is_empty()).then(|| self.take_cell(text))
    }
}

/// The cell that opens `text` with a double quote, and what follows it.
pub(super) fn split_quoted(text: &str) -> Result<(Cow<'_, str>, &str), Reason> {
    let mut end = 1;
    loop {
        end +=
            text[end..].find('"').ok_or_else(|| format!("{} has no closing quote", cite(text)))?;
        if !text[end + 1..].starts_with('"') {
            let cell = &text[1..end];
            let cell =
                if cell.contains('"') { cell.replace("\"\"", "\"").into() } else { cell.into() };
            return Ok((cell, &text[end + 1..]));
        }
        end += 2;
    }
}

pub(crate) fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

pub(crate) fn is_separator(c: char) -> bool {
    Separator::Any.ends_cell(c)
}

/// Drops the padding and the empty cells at the end of a row.
pub(crate) fn trim_end(mut text: &str) -> &str {
    loop {
        text = text.trim_end_matches(is_separator);
        match text.strip_suffix("\"\"") {
            Some(rest) if rest.is_empty() || rest.ends_with(is_separator) => text = rest,
            _ => return text,
        }
    }
}

/// Whether a line has only empty cells.
pub(crate) fn is_blank(text: &str) -> bool {
    trim_end(text).is_empty()
}

/// The contents of `text`, if it is a single quoted cell.
pub(crate) fn in_double_quotes(text: &str) -> Option<Cow<'_, str>> {
    let (cell, after) = text.starts_with('"').then(|| split_quoted(text).ok())??;
    after.is_empty().then_some(cell)
}

/// The contents of a cell in the quotes of Python or of a word processor.
pub(crate) fn in_other_quotes(cell: &str) -> Option<&str> {
    between(cell, &[('\'', '\''), ('‘', '’'), ('“', '”')])
}

pub(crate) const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('{', '}')];

pub(crate) fn opens_bracket(text: &str) -> bool {
    text.starts_with(BRACKETS.map(|(open, _)| open))
}

/// What stands between the brackets that begin and end `text`.
pub(crate) fn in_brackets(text: &str) -> Option<&str> {
    between(text, &BRACKETS).map(|inner| trim_end(inner).trim_start())
}

/// What stands in the brackets that open `text`, and what follows them.
pub(crate) fn split_bracketed(text: &str) -> Option<(&str, &str)> {
    let &(_, close) = BRACKETS.iter().find(|(open, _)| text.starts_with(*open))?;
    let mut quoted = false;
    let end = text.find(|c| {
        quoted ^= c == '"';
        c == close && !quoted
    })?;
    Some((trim_end(&text[1..end]), &text[end + 1..]))
}

fn between<'a>(text: &'a str, pairs: &[(char, char)]) -> Option<&'a str> {
    pairs.iter().find_map(|&(open, close)| text.strip_prefix(open)?.strip_suffix(close))
}
