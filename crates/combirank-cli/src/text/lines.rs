//! Bytes to lines, in any of the usual encodings and with any line end.
//!
//! A line is handed over as soon as its end arrives, so that the command can be a co-process.

use std::{
    borrow::Cow,
    fs::File,
    io::{self, IsTerminal, Read},
    path::Path,
};

use encoding_rs::{Decoder, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::failure::Failure;

const MAX_LINE_BYTES: usize = 64 << 20;
const READ_BYTES: usize = 64 << 10;

pub(crate) struct Line<'a> {
    /// Counted from 1.
    pub(crate) number: u64,
    pub(crate) text: Cow<'a, str>,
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
    after_carriage_return: bool,
    number: u64,
    first_legacy_line: Option<u64>,
}

enum Encoding {
    /// The first bytes, too few to tell.
    Unknown(Vec<u8>),
    /// UTF-8, or Windows-1252 on a line that is not.
    Bytes,
    Utf16(Decoder),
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
            after_carriage_return: false,
            number: 0,
            first_legacy_line: None,
        }
    }

    /// The lines of a file, or of standard input for `-`.
    pub(crate) fn open(path: &Path) -> Result<Self, Failure> {
        if Self::is_stdin(path) {
            let is_terminal = io::stdin().is_terminal();
            return Ok(Self { is_terminal, ..Self::new(io::stdin(), "standard input") });
        }
        let name = path.display().to_string();
        let file = File::open(path).map_err(|error| unreadable(&name, &error))?;
        let size = file.metadata().ok().filter(|about| about.is_file()).map(|about| about.len());
        Ok(Self { size, is_terminal: file.is_terminal(), ..Self::new(file, name) })
    }

    pub(crate) fn is_stdin(path: &Path) -> bool {
        path == Path::new("-")
    }

    pub(crate) fn name(&self) -> &str {
        &self.name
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
            if self.after_carriage_return && self.start < self.pending.len() {
                self.after_carriage_return = false;
                self.start += usize::from(self.pending[self.start] == b'\n');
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
        let bytes = &self.pending[self.start..end];
        self.after_carriage_return = self.pending.get(end) == Some(&b'\r');
        self.start = self.pending.len().min(end + 1);
        self.searched = self.start;
        self.number += 1;
        // Files that were joined have a byte-order mark each, and DOS ended a file with Ctrl-Z.
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        let bytes = bytes.strip_suffix(b"\x1a").unwrap_or(bytes);
        let text = str::from_utf8(bytes).map(Cow::from).unwrap_or_else(|_| {
            self.first_legacy_line.get_or_insert(self.number);
            WINDOWS_1252.decode_without_bom_handling(bytes).0
        });
        Ok(Some(Line { number: self.number, text }))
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

impl Encoding {
    fn decode(&mut self, bytes: &[u8], last: bool, out: &mut Vec<u8>) -> io::Result<()> {
        match self {
            Self::Unknown(head) => {
                // A lone line end is one in any encoding, and its sender may be waiting for us.
                let is_line_end = |head: &[u8]| matches!(head, b"\n" | b"\r");
                let (was_passed_on, start) = (is_line_end(head), out.len());
                head.extend_from_slice(bytes);
                if let Some(known) = Self::detect(head, last)? {
                    let head = std::mem::take(head);
                    *self = known;
                    self.decode(&head, last, out)?;
                    out.drain(start..start + usize::from(was_passed_on));
                } else if is_line_end(head) {
                    out.extend_from_slice(head);
                }
            }
            Self::Bytes => out.extend_from_slice(bytes),
            Self::Utf16(decoder) => {
                let start = out.len();
                let room = decoder.max_utf8_buffer_length(bytes.len()).expect("a block is small");
                out.resize(start + room, 0);
                let (_, _, written, _) = decoder.decode_to_utf8(bytes, &mut out[start..], last);
                out.truncate(start + written);
            }
        }
        Ok(())
    }

    /// `None` while more bytes are needed to tell.
    fn detect(head: &[u8], last: bool) -> io::Result<Option<Self>> {
        const NOT_TEXT: [(&[u8], &str); 5] = [
            (b"\xff\xfe\0\0", "it is UTF-32; save it as UTF-8"),
            (b"\0\0", "it is UTF-32, or no text; save it as UTF-8"),
            (b"PK\x03\x04", "it is a workbook or a zip archive; save the sheet as CSV"),
            (b"\xd0\xcf\x11\xe0", "it is a workbook; save the sheet as CSV"),
            (b"\x1f\x8b", "it is compressed; pipe it through gunzip"),
        ];
        if let Some((_, why)) = NOT_TEXT.iter().find(|(mark, _)| head.starts_with(mark)) {
            return Err(io::Error::other(*why));
        }
        let undecided = head.len() < 2 || NOT_TEXT.iter().any(|(mark, _)| mark.starts_with(head));
        let utf16 = match head {
            _ if undecided && !last => return Ok(None),
            [0xff, 0xfe, ..] | [_, 0, ..] => UTF_16LE,
            [0xfe, 0xff, ..] | [0, _, ..] => UTF_16BE,
            _ => return Ok(Some(Self::Bytes)),
        };
        Ok(Some(Self::Utf16(utf16.new_decoder_with_bom_removal())))
    }
}

fn unreadable(name: &str, error: &io::Error) -> Failure {
    Failure::Data(format!("cannot read {name}: {error}"))
}
