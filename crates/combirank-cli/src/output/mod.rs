//! Standard output, in large writes.

mod append;
mod printer;
mod progress;
mod row;
mod tokens;

use std::io::{self, IsTerminal, Write};

pub(crate) use append::Appender;
pub(crate) use printer::{Digits, Printer};
use progress::Progress;
pub(crate) use progress::Total;
pub(crate) use tokens::TokenPairs;

use crate::failure::Failure;

/// Lines are gathered until they fill this much.
const BLOCK_BYTES: usize = 128 << 10;

pub(crate) struct Output {
    sink: Box<dyn Write>,
    /// The bytes from `filled` on are scratch space, which lets the printer copy whole words.
    buffer: Vec<u8>,
    filled: usize,
    is_terminal: bool,
    has_place_for_progress: bool,
    progress: Option<Progress>,
}

impl Output {
    pub(crate) fn new(sink: impl Write + 'static) -> Self {
        Self {
            sink: Box::new(sink),
            buffer: Vec::new(),
            filled: 0,
            is_terminal: false,
            has_place_for_progress: false,
            progress: None,
        }
    }

    pub(crate) fn stdout() -> Self {
        // A larger pipe means fewer switches to its reader. Where this fails, nothing else is lost.
        #[cfg(target_os = "linux")]
        let _ = rustix::pipe::fcntl_setpipe_size(io::stdout(), 8 * BLOCK_BYTES);
        let is_terminal = io::stdout().is_terminal();
        let has_place_for_progress = io::stderr().is_terminal() && !is_terminal;
        Self { is_terminal, has_place_for_progress, ..Self::new(io::stdout().lock()) }
    }

    /// The next `length` bytes, to write in and then [`commit`](Self::commit).
    #[inline]
    fn room(&mut self, length: usize) -> &mut [u8] {
        let end = self.filled + length;
        if end > self.buffer.len() {
            self.grow(end);
        }
        &mut self.buffer[self.filled..end]
    }

    #[cold]
    fn grow(&mut self, length: usize) {
        self.buffer.resize(length + BLOCK_BYTES / 8, 0);
    }

    #[inline]
    fn commit(&mut self, length: usize) {
        self.filled += length;
    }

    /// Takes back the last `length` bytes, which have not been flushed.
    fn retract(&mut self, length: usize) -> &[u8] {
        self.filled -= length;
        &self.buffer[self.filled..][..length]
    }

    #[inline]
    pub(crate) fn push(&mut self, bytes: &[u8]) {
        self.room(bytes.len()).copy_from_slice(bytes);
        self.commit(bytes.len());
    }

    pub(crate) fn unflushed(&self) -> &[u8] {
        &self.buffer[..self.filled]
    }

    /// Whether it is time to [`flush`](Self::flush).
    #[inline]
    pub(crate) fn is_full(&self) -> bool {
        self.filled >= BLOCK_BYTES
    }

    /// Call after a line that may have been slow to find: someone at a terminal sees it at once.
    pub(crate) fn end_answer(&mut self) -> Result<(), Failure> {
        if self.is_full() || self.is_terminal { self.flush() } else { Ok(()) }
    }

    pub(crate) fn flush(&mut self) -> Result<(), Failure> {
        let bytes = &self.buffer[..std::mem::take(&mut self.filled)];
        self.sink.write_all(bytes).and_then(|()| self.sink.flush()).map_err(Failure::from_write)
    }

    /// Starts a progress bar, if there is a place for one. Only then is `total` called.
    pub(crate) fn track(&mut self, total: impl FnOnce() -> Total) {
        self.progress = self.has_place_for_progress.then(|| Progress::start(total()));
    }

    pub(crate) fn progress(&mut self, done: u64) {
        if let Some(progress) = &mut self.progress {
            progress.show(done);
        }
    }

    /// Writes what is left, and clears the progress bar.
    pub(crate) fn finish(mut self) -> Result<(), Failure> {
        self.flush()
    }
}
