//! Why a pattern is refused, and where.

use std::fmt::Display;

use combirank_core::Error;
use regex_syntax::ast::{self, ErrorKind, Span};

pub(super) const BYTES: &str = "with the flag u off this matches bytes that are not characters";
pub(super) const INNER_ANCHOR: &str = "an anchor is supported only at its own end of the pattern";
pub(super) const PROPERTY: &str = "Unicode properties are not supported, since they change between versions; write out the ranges";
pub(super) const WIDE_SPACE: &str =
    r"with the flag x, a space that is not ASCII must be written as an escape such as \u{a0}";
pub(super) const WORD_BOUNDARY: &str = r"word boundaries, such as \b, are not supported";

/// How other dialects start a backreference, which the parser does not know for one.
const BACKREFERENCES: [&str; 3] = [r"\k", r"\g", "P="];

pub(super) enum Refusal {
    At(Span, &'static str),
    Limit(Error),
}

impl From<Error> for Refusal {
    fn from(limit: Error) -> Self {
        Self::Limit(limit)
    }
}

impl Refusal {
    pub(super) fn in_pattern(self, pattern: &str) -> Error {
        match self {
            Self::At(span, why) => located(pattern, span, why),
            Self::Limit(error) => error,
        }
    }
}

pub(super) fn of_parser(error: &ast::Error) -> Error {
    let (pattern, span) = (error.pattern(), *error.span());
    let rest = &pattern[span.start.offset..];
    let why = match error.kind() {
        &ErrorKind::NestLimitExceeded(limit) => {
            return Error::limit_exceeded("the pattern's nesting so far", limit + 1, limit);
        }
        ErrorKind::UnsupportedLookAround
            if pattern[..span.end.offset].ends_with("<=")
                || pattern[..span.end.offset].ends_with("<!") =>
        {
            "look-behind is not supported; require or exclude a second pattern instead"
        }
        ErrorKind::UnsupportedLookAround => {
            "look-ahead is not supported; require or exclude a second pattern instead"
        }
        ErrorKind::EscapeUnrecognized | ErrorKind::FlagUnrecognized
            if BACKREFERENCES.iter().any(|start| rest.starts_with(start)) =>
        {
            "backreferences are not supported"
        }
        kind => return located(pattern, span, kind),
    };
    located(pattern, span, why)
}

fn located(pattern: &str, span: Span, why: impl Display) -> Error {
    const SHOWN_CHARACTERS: usize = 60;
    let place = pattern[..span.start.offset].chars().count() + 1;
    let mut shown = String::new();
    for c in pattern.chars().take(SHOWN_CHARACTERS) {
        if c.is_control() { shown.extend(c.escape_default()) } else { shown.push(c) }
    }
    shown.extend(pattern.chars().nth(SHOWN_CHARACTERS).map(|_| '…'));
    Error::invalid_parameter(format_args!("at character {place} of the pattern `{shown}`: {why}"))
}
