//! The progress bar.

use std::time::{Duration, Instant};

use combirank::BigUint;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// Work that ends sooner shows no bar.
const PATIENCE: Duration = Duration::from_millis(500);

#[derive(Clone, Copy)]
pub(crate) enum Total {
    Lines(u64),
    /// The size of the input.
    Bytes(u64),
    /// Lines, with no end in sight.
    Unknown,
}

impl Total {
    pub(crate) fn lines(lines: &BigUint) -> Self {
        lines.try_into().map_or(Self::Unknown, Self::Lines)
    }

    fn bar(self) -> ProgressBar {
        let (bar, template) = match self {
            Self::Lines(lines) => {
                (ProgressBar::new(lines), "{wide_bar} {human_pos}/{human_len} lines, {eta} left")
            }
            Self::Bytes(bytes) => {
                (ProgressBar::new(bytes), "{wide_bar} {bytes}/{total_bytes} read, {eta} left")
            }
            Self::Unknown => (ProgressBar::no_length(), "{spinner} {human_pos} lines"),
        };
        let style = ProgressStyle::with_template(template).expect("the templates are well formed");
        bar.with_style(style).with_finish(ProgressFinish::AndClear)
    }
}

/// It draws only when work gets done, so it stays quiet while a pager holds the output back.
pub(super) struct Progress {
    total: Total,
    started: Instant,
    bar: Option<ProgressBar>,
}

impl Progress {
    pub(super) fn start(total: Total) -> Self {
        Self { total, started: Instant::now(), bar: None }
    }

    pub(super) fn show(&mut self, done: u64) {
        match &self.bar {
            Some(bar) => bar.set_position(done),
            None if self.started.elapsed() < PATIENCE => {}
            None => {
                let bar = self.bar.insert(self.total.bar().with_position(done));
                bar.reset_eta();
            }
        }
    }
}
