//! How a run ends early, and how that is told to the user.

use std::{
    fmt,
    io::{self, Write},
    process::ExitCode,
};

use combirank::{Error, ErrorKind};

#[derive(Debug)]
pub(crate) enum Failure {
    /// The flags make no sense together.
    Usage(String),
    /// Bad data, a limit, or a file that cannot be read or written.
    Data(String),
    /// Whoever read the output has seen enough.
    ClosedPipe,
}

impl Failure {
    pub(crate) fn from_write(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Data(format!("cannot write the output: {error}")),
        }
    }

    /// Says where bad `text` stood, and cites it unless the reason does.
    pub(crate) fn at(place: &str, text: &str, why: &str) -> Self {
        let text = cite(text);
        Self::Data(if why.contains(&text) {
            format!("{place}: {why}")
        } else {
            format!("{place}, {text}: {why}")
        })
    }

    pub(crate) fn report(self) -> ExitCode {
        let (message, status) = match self {
            Self::ClosedPipe => return ExitCode::SUCCESS,
            Self::Data(message) => (message, 1),
            Self::Usage(message) => (message, 2),
        };
        tell(format_args!("error: {message}"));
        ExitCode::from(status)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error.kind() {
            ErrorKind::InvalidParameter => Self::Usage(error.to_string()),
            _ => Self::Data(error.to_string()),
        }
    }
}

/// Why a piece of text was refused. The caller adds where it stood.
pub(crate) type Reason = String;

pub(crate) fn note(message: fmt::Arguments<'_>) {
    tell(format_args!("note: {message}"));
}

fn tell(message: fmt::Arguments<'_>) {
    // If standard error is gone too, the exit status is all that is left to say.
    let _ = writeln!(io::stderr(), "{message}");
}

/// The user's text, fit for a message: without the middle of a long one, and with nothing
/// invisible.
pub(crate) fn shorten(text: &str) -> String {
    const END_CHARS: usize = 40;
    let head = text.char_indices().nth(END_CHARS).map(|(at, _)| at);
    let tail = text.char_indices().nth_back(END_CHARS).map(|(at, _)| at);
    let shown = match head.zip(tail) {
        Some((head, tail)) if head < tail => format!("{}…{}", &text[..head], &text[tail..]),
        _ => text.to_owned(),
    };
    let visible = |c: char| match c {
        '"' | '\'' | '\\' => c.to_string(),
        _ => c.escape_debug().to_string(),
    };
    shown.chars().map(visible).collect()
}

/// [`shorten`], set off from the words around it.
pub(crate) fn cite(text: &str) -> String {
    format!("`{}`", shorten(text))
}
