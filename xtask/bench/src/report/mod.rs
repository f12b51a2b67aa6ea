//! The results: on the terminal as they come, and in `docs/` at the end.

mod cells;
mod chart;
mod machine;
pub mod markdown;
pub mod terminal;

use crate::{checkout, row::Results};
use anyhow::Result;
use cells::{Cells, HEADINGS};
use markdown::Page;
use std::fs;

pub fn page() -> Result<Page> {
    Page::open("docs/performance.md", "results")
}

pub fn write(results: &Results) -> Result<()> {
    let mut parts = vec![machine::describe()?];
    for (title, rows) in results {
        parts.push(format!("### {title}"));
        parts.push(markdown::table(HEADINGS, rows.iter().map(|row| Cells::of(row).0)));
    }
    page()?.rewrite(&parts.join("\n\n"))?;
    let rows = Vec::from_iter(results.iter().flat_map(|(_, rows)| rows));
    Ok(fs::write(checkout::path("docs/performance.svg"), chart::draw(&rows))?)
}
