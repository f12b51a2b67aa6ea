//! A file of labels: one to a line, or a single row of them.
//!
//! Any text can be a label, so no line is skipped as a header. What looks amiss gets a note.

use std::path::Path;

use itertools::Itertools;

use super::Labels;
use crate::{
    failure::{Failure, Reason, cite, note},
    text::{
        Lines,
        cells::{self, Cells, Separator},
    },
};

pub(crate) fn read_labels(path: &Path) -> Result<Labels, Failure> {
    let mut lines = Lines::open(path)?.patient()?;
    let name = lines.name().to_owned();
    let at = |number| {
        let name = &name;
        move |why| Failure::Data(format!("{name}, line {number}: {why}"))
    };
    let remark = |number, what| note(format_args!("{name}, line {number} {what}"));
    let Some((top, first)) = next_row(&mut lines)? else {
        return Err(Failure::Data(format!("{name} holds no labels")));
    };
    let mut labels = Labels::default();
    if let Some(second) = next_row(&mut lines)? {
        // An empty last column shows in every row; elsewhere a last comma belongs to its label.
        let is_padded = first.trim_end().ends_with([',', ';']);
        add_line(&mut labels, &first, is_padded).map_err(at(top))?;
        if second.0 > top + 1 {
            remark(top, "stands apart like a title, but was read as a label");
        } else if has_columns(&first) && has_columns(&second.1) {
            remark(top, "seems to have columns, but each whole line was read as one label");
        }
        let mut row = Some(second);
        while let Some((number, text)) = row {
            add_line(&mut labels, &text, is_padded).map_err(at(number))?;
            row = next_row(&mut lines)?;
        }
    } else {
        let splits =
            |&mark: &char| matches!(Cells::new(&first, Separator::Only(mark)).nth(1), Some(Ok(_)));
        let separator = ['\t', ',', ';'].into_iter().find(splits).unwrap_or(',');
        labels.add_row(cells::trim_end(&first), separator).map_err(at(top))?;
        labels.note_if_unsplit(&first, &name);
    }
    if let Some(number) = lines.first_legacy_line() {
        remark(number, "is not UTF-8, and was read as Windows-1252");
    }
    Ok(labels)
}

/// The next line that is not blank, and its number.
fn next_row(lines: &mut Lines) -> Result<Option<(u64, String)>, Failure> {
    while let Some(line) = lines.next(|| Ok(()))? {
        if !cells::is_blank(&line.text) {
            return Ok(Some((line.number, line.text.into_owned())));
        }
        if !line.text.is_empty() {
            let (number, text) = (line.number, cite(&line.text));
            let name = lines.name();
            note(format_args!(
                "{name}, line {number}: skipped {text}; to make it a label, quote it"
            ));
        }
    }
    Ok(None)
}

fn has_columns(line: &str) -> bool {
    !line.trim_start().starts_with('"') && cells::trim_end(line).contains([',', ';'])
}

fn add_line(labels: &mut Labels, line: &str, is_padded: bool) -> Result<(), Reason> {
    let line = if is_padded { cells::trim_end(line) } else { line }.trim();
    if ["# ", "sep=", "```"].iter().any(|mark| line.starts_with(mark)) {
        return Err(format!("{} looks like no label: remove it, or quote it", cite(line)));
    }
    match Cells::new(line, Separator::Only('\t')).exactly_one() {
        Ok(Ok(label)) => labels.add(&label),
        _ => Err(format!("{} is not one label; write one to a line", cite(line))),
    }
}
