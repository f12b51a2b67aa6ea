//! Bytes to lines, in any of the usual encodings and with any line end.
//!
//! A line is handed over as soon as its end arrives, so that the command can be a co-process.

use std::{
    borrow::Cow,
    fs::File,
    io::{self, IsTerminal, Read},
    path::Path,
};

use encoding_rs::WINDOWS_1252;

use super::encoding::Encoding;
use crate::failure::Failure;

const MAX_LINE_BYTES: usize = 64 << 20;
const READ_BYTES: usize = 64 << 10;

pub(crate) struct Line<'a> {
    /// Counted from 1.
    pub(crate) number: u64,
    pub(crate) text: Cow<'a, str>,
    /// The line end that came before it.
    pub(crate) after: &'static str,
}

pub(crate) struct Lines {
    source: Box<dyn Read>,
    name: String,
    size: Option<u64>,
    is_terminal: bool,
    bytes_read: u64,
    ended: bool,
    encoding: Encoding,
    block: Vec<u8>,
    /// What has been read, with UTF-16 already turned into UTF-8.
    pending: Vec<u8>,
    /// Where the next line starts in `pending`, and how far it is known to have no end.
    start: usize,
    searched: usize,
    last_end: &'static str,
    is_exact: bool,
    number: u64,
    first_legacy_line: Option<u64>,
}

impl Lines {
    pub(crate) fn new(source: impl Read + 'static, name: impl Into<String>) -> Self {
        Self {
            source: Box::new(source),
            name: name.into(),
            size: None,
            is_terminal: false,
            bytes_read: 0,
            ended: false,
            encoding: Encoding::Unknown(Vec::new()),
            block: vec![0; READ_BYTES],
            pending: Vec::new(),
            start: 0,
            searched: 0,
            last_end: "",
            is_exact: false,
            number: 0,
            first_legacy_line: None,
        }
    }

    /// The lines of a file, or of standard input for `-`.
    pub(crate) fn open(path: &Path) -> Result<Self, Failure> {
        let encoding = Encoding::Unseen;
        if Self::is_stdin(path) {
            let is_terminal = io::stdin().is_terminal();
            return Ok(Self { is_terminal, encoding, ..Self::new(io::stdin(), "standard input") });
        }
        let name = path.display().to_string();
        let file = File::open(path).map_err(|error| unreadable(&name, &error))?;
        let size = file.metadata().ok().filter(|about| about.is_file()).map(|about| about.len());
        Ok(Self { size, is_terminal: file.is_terminal(), encoding, ..Self::new(file, name) })
    }

    /// Waits for a whole block before the first line, to tell the encoding from all of it.
    pub(crate) fn patient(mut self) -> Result<Self, Failure> {
        let mut head = Vec::new();
        let read = self.source.by_ref().take(READ_BYTES as u64).read_to_end(&mut head);
        read.map_err(|error| unreadable(&self.name, &error))?;
        // A terminal would wait for a second end of input.
        let rest = self.source.take(if head.len() < READ_BYTES { 0 } else { u64::MAX });
        Ok(Self { source: Box::new(io::Cursor::new(head).chain(rest)), ..self })
    }

    /// Takes every character for data, but a byte-order mark that opens the file.
    pub(crate) fn exact(self) -> Self {
        Self { is_exact: true, ..self }
    }

    pub(crate) fn is_stdin(path: &Path) -> bool {
        path == Path::new("-")
    }

    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    /// How many lines have been handed over.
    pub(crate) fn count(&self) -> u64 {
        self.number
    }

    pub(crate) fn is_terminal(&self) -> bool {
        self.is_terminal
    }

    /// The size of the file in bytes, if it has one.
    pub(crate) fn size(&self) -> Option<u64> {
        self.size
    }

    /// About how many bytes the lines so far took up.
    pub(crate) fn bytes_used(&self) -> u64 {
        self.bytes_read.saturating_sub((self.pending.len() - self.start) as u64)
    }

    /// The first line that had to be read as Windows-1252.
    pub(crate) fn first_legacy_line(&self) -> Option<u64> {
        self.first_legacy_line
    }

    /// The next line, without its end. `before_waiting` runs before each read that may block.
    pub(crate) fn next(
        &mut self,
        mut before_waiting: impl FnMut() -> Result<(), Failure>,
    ) -> Result<Option<Line<'_>>, Failure> {
        let end = loop {
            if self.last_end == "\r" && self.pending.get(self.start) == Some(&b'\n') {
                self.last_end = "\r\n";
                self.start += 1;
                self.searched = self.start;
            }
            let found = memchr::memchr2(b'\n', b'\r', &self.pending[self.searched..]);
            self.searched = found.map_or(self.pending.len(), |offset| self.searched + offset);
            if self.searched - self.start > MAX_LINE_BYTES {
                let (name, number, limit) = (&self.name, self.number + 1, MAX_LINE_BYTES >> 20);
                let message =
                    format!("{name}, line {number}: longer than the limit of {limit} MiB");
                return Err(Failure::Data(message));
            }
            if found.is_some() || self.ended && self.start < self.searched {
                break self.searched;
            }
            if self.ended {
                return Ok(None);
            }
            before_waiting()?;
            self.read().map_err(|error| unreadable(&self.name, &error))?;
        };
        let mut bytes = &self.pending[self.start..end];
        let after = self.last_end;
        self.last_end = if self.pending.get(end) == Some(&b'\r') { "\r" } else { "\n" };
        self.start = self.pending.len().min(end + 1);
        self.searched = self.start;
        self.number += 1;
        // Files that were joined have a byte-order mark each, and DOS ended a file with Ctrl-Z.
        if !self.is_exact || self.number == 1 {
            bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        }
        if !self.is_exact {
            bytes = bytes.strip_suffix(b"\x1a").unwrap_or(bytes);
        }
        let text = str::from_utf8(bytes).map(Cow::from).unwrap_or_else(|_| {
            self.first_legacy_line.get_or_insert(self.number);
            WINDOWS_1252.decode_without_bom_handling(bytes).0
        });
        Ok(Some(Line { number: self.number, text, after }))
    }

    fn read(&mut self) -> io::Result<()> {
        self.pending.drain(..self.start);
        self.searched -= self.start;
        self.start = 0;
        let length = match self.source.read(&mut self.block) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => return Ok(()),
            result => result?,
        };
        self.bytes_read += length as u64;
        self.ended = length == 0;
        self.encoding.decode(&self.block[..length], self.ended, &mut self.pending)
    }
}

fn unreadable(name: &str, error: &io::Error) -> Failure {
    Failure::Data(format!("cannot read {name}: {error}"))
}
