//! The user's names for the elements, and how they stay text in each format.

mod file;

use std::{borrow::Cow, collections::HashMap};

use unicode_normalization::{UnicodeNormalization, is_nfc};

pub(crate) use self::file::read_labels;
use crate::{
    failure::{Failure, Reason, cite},
    style::Format,
    text::cells::{self, Cells, Separator},
};

/// Labels are held in memory, unlike any other input.
const MAX_LABELS: usize = 1_000_000;
const MAX_BYTES: usize = 64 << 20;

/// The different labels, in order of first appearance.
#[derive(Default)]
pub(crate) struct Labels {
    texts: Vec<String>,
    counts: Vec<usize>,
    /// Keyed by the composed form, so that an accent matches however it is stored.
    elements: HashMap<String, usize>,
    bytes: usize,
}

impl Labels {
    pub(crate) fn from_list(list: &str) -> Result<Self, Failure> {
        let mut labels = Self::default();
        labels.add_row(list, ',').map_err(|why| Failure::Usage(format!("--of: {why}")))?;
        Ok(labels)
    }

    fn add_row(&mut self, row: &str, separator: char) -> Result<(), Reason> {
        Cells::new(row, Separator::Only(separator)).try_for_each(|label| self.add(&label?))
    }

    fn add(&mut self, label: &str) -> Result<(), Reason> {
        if label.is_empty() {
            return Err("a label is empty".to_owned());
        }
        if label.contains(|c: char| c.is_control() && c != '\t' || c == '\u{fffd}') {
            let label = cite(label);
            return Err(format!("the label {label} holds a control character or damaged text"));
        }
        self.bytes += label.len();
        let new = self.texts.len();
        let element = *self.elements.entry(composed(label).into_owned()).or_insert(new);
        if element == new {
            self.texts.push(label.to_owned());
            self.counts.push(0);
        }
        self.counts[element] += 1;
        if self.texts.len() > MAX_LABELS || self.bytes > MAX_BYTES {
            let mebibytes = MAX_BYTES >> 20;
            return Err(format!(
                "past the limit of {MAX_LABELS} labels or {mebibytes} MiB of them"
            ));
        }
        Ok(())
    }

    pub(crate) fn len(&self) -> usize {
        self.texts.len()
    }

    pub(crate) fn text(&self, element: usize) -> &str {
        &self.texts[element]
    }

    pub(crate) fn texts(&self) -> impl Iterator<Item = &str> {
        self.texts.iter().map(String::as_str)
    }

    /// How often each label was given.
    pub(crate) fn counts(&self) -> &[usize] {
        &self.counts
    }

    pub(crate) fn repeated(&self) -> Option<&str> {
        self.counts.iter().position(|&count| count > 1).map(|element| self.text(element))
    }

    /// The element that a cell names. It undoes [`write`], less the double quotes.
    pub(crate) fn find(&self, cell: &str, format: Format) -> Option<usize> {
        let exact = |text: &str| self.elements.get(&*composed(text)).copied();
        let guarded = || cell.strip_prefix('\'').filter(|rest| needs_guard(rest)).and_then(exact);
        match format {
            Format::Json => exact(cell),
            Format::Csv => guarded().or_else(|| exact(cell)),
            Format::Text | Format::Sets => exact(cell).or_else(guarded),
        }
        .or_else(|| cells::in_other_quotes(cell).and_then(exact))
    }

    /// Says that `cell` is no label, and which one it may have meant.
    pub(crate) fn unknown(&self, cell: &str) -> Reason {
        let meant = self.texts().find(|label| resembles(cell, label));
        let hint = meant.map(|label| format!("; did you mean {}?", cite(label)));
        format!("{} is not one of the labels{}", cite(cell), hint.unwrap_or_default())
    }
}

/// Whether one word could be the other mistyped, or in another letter case.
pub(crate) fn resembles(a: &str, b: &str) -> bool {
    /// The distance takes quadratic time.
    const LONGEST_COMPARED: usize = 100;
    if a.len().max(b.len()) > LONGEST_COMPARED {
        return a == b;
    }
    let (a, b) = (composed(a).to_lowercase(), composed(b).to_lowercase());
    let slips = a.chars().count().max(b.chars().count()) / 3;
    strsim::osa_distance(&a, &b) <= slips
}

/// A label as `format` prints it.
pub(crate) fn write(label: &str, format: Format) -> String {
    let is_syntax = |c: char| c.is_whitespace() || ",;\"()[]{}\u{feff}".contains(c);
    let quoted = |text: &str| format!("\"{}\"", text.replace('"', "\"\""));
    match format {
        Format::Json => serde_json::Value::from(label).to_string(),
        Format::Csv if needs_guard(label) => quoted(&format!("'{label}")),
        _ if label.contains(is_syntax) => quoted(label),
        _ => label.to_owned(),
    }
}

/// Whether a spreadsheet could run the label as a formula. An apostrophe before it prevents
/// that, so a label that begins with one is guarded too, to be read back the same.
fn needs_guard(label: &str) -> bool {
    label.starts_with(['\'', '\t'])
        || label.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

fn composed(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || is_nfc(text) { text.into() } else { text.nfc().collect() }
}
