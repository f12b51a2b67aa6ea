//! The results: on the terminal as they come, and in `docs/` at the end.

mod cells;
mod chart;
mod highlights;
mod machine;
pub mod markdown;
pub mod terminal;

use crate::{checkout, row::Results};
use anyhow::Result;
use markdown::Page;
use std::fs;

/// The parts of `docs/performance.md` that a run rewrites.
const PARTS: [&str; 3] = ["machine", "headlines", "defeats"];

fn page(part: &str) -> Result<Page> {
    Page::open("docs/performance.md", part)
}

/// Fails if the results would have nowhere to go.
pub fn check_page() -> Result<()> {
    PARTS.into_iter().try_for_each(|part| page(part).map(drop))
}

pub fn write(results: &Results) -> Result<()> {
    let texts =
        [machine::describe()?, highlights::headlines(results)?, highlights::defeats(results)];
    for (part, text) in PARTS.into_iter().zip(texts) {
        page(part)?.rewrite(&text)?;
    }
    let rows = Vec::from_iter(results.iter().flat_map(|(_, rows)| rows));
    Ok(fs::write(checkout::path("docs/performance.svg"), chart::draw(&rows))?)
}
