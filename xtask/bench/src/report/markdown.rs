//! Tables, and the marked part of a page that holds them.

use crate::checkout;
use anyhow::{Context, Result};
use itertools::Itertools;
use std::{fs, ops::Range, path::PathBuf};

/// A code span that can stand in a table.
pub fn code(text: &str) -> String {
    format!("`{}`", text.replace('|', "\\|"))
}

/// A table without the columns that no row fills.
pub fn table<const COLUMNS: usize>(
    headings: [&str; COLUMNS],
    rows: impl IntoIterator<Item = [String; COLUMNS]>,
) -> String {
    let rows = rows.into_iter().collect_vec();
    let filled = (0..COLUMNS).filter(|&column| rows.iter().any(|row| !row[column].is_empty()));
    let line = |cells: &[String; COLUMNS]| {
        format!("| {} |", filled.clone().map(|column| &cells[column]).join(" | "))
    };
    let top = [headings.map(String::from), headings.map(|_| "---".into())];
    top.iter().chain(&rows).map(line).join("\n")
}

/// A page with a part between the lines `<!-- NAME -->` and `<!-- /NAME -->`.
pub struct Page {
    path: PathBuf,
    text: String,
    part: Range<usize>,
}

impl Page {
    pub fn open(page: &str, name: &str) -> Result<Self> {
        let path = checkout::path(page);
        let text = fs::read_to_string(&path).with_context(|| format!("cannot read {page}"))?;
        let part = marked_part(&text, name).with_context(|| {
            format!("{page} lacks the lines <!-- {name} --> and <!-- /{name} -->")
        })?;
        Ok(Self { path, text, part })
    }

    pub fn part(&self) -> &str {
        self.text[self.part.clone()].trim()
    }

    pub fn rewrite(mut self, part: &str) -> Result<()> {
        self.text.replace_range(self.part, &format!("\n\n{part}\n\n"));
        fs::write(&self.path, self.text)
            .with_context(|| format!("cannot write {}", self.path.display()))
    }
}

fn marked_part(text: &str, name: &str) -> Option<Range<usize>> {
    let opening = format!("\n<!-- {name} -->");
    let start = text.find(&opening)? + opening.len();
    Some(start..start + text[start..].find(&format!("\n<!-- /{name} -->"))? + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_marks_are_whole_lines_in_order() {
        let text = "See `<!-- a -->`.\n<!-- a -->\nold\n<!-- /a -->\nend";
        assert_eq!(&text[marked_part(text, "a").unwrap()], "\nold\n");
        assert_eq!(marked_part("\n<!-- /a -->\n<!-- a -->\n", "a"), None);
    }

    #[test]
    fn empty_columns_are_left_out() {
        let rows = [["1", "", "2"].map(String::from)];
        assert_eq!(table(["a", "b", "c"], rows), "| a | c |\n| --- | --- |\n| 1 | 2 |");
    }
}
