//! The user's names for the elements.

mod file;
pub(crate) mod quoting;

use std::{borrow::Cow, collections::HashMap};

use itertools::Itertools;
use unicode_normalization::{UnicodeNormalization, is_nfc};

pub(crate) use self::file::read_labels;
use crate::{
    failure::{Failure, Reason, cite, note},
    style::{Format, Style},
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
    origin: Origin,
}

#[derive(Default)]
enum Origin {
    #[default]
    List,
    Word,
    /// The values of the axis with this name.
    Axis(String),
}

impl Labels {
    pub(crate) fn from_list(list: &str) -> Result<Self, Failure> {
        let mut labels = Self::default();
        labels.add_row(list, ',').map_err(|why| Failure::Usage(format!("--of: {why}")))?;
        labels.note_if_unsplit(list, "--of");
        Ok(labels)
    }

    /// The characters of a word, in the order of their code points.
    pub(crate) fn from_word(word: &str) -> Result<Self, Failure> {
        let mut labels = Self { origin: Origin::Word, ..Self::default() };
        let added = composed(word).chars().sorted().try_for_each(|c| labels.add(&c.to_string()));
        added.map(|()| labels).map_err(|why| Failure::Usage(format!("--chars: {why}")))
    }

    /// The values of an axis written as `name=a,b,c`.
    pub(crate) fn from_axis(axis: &str) -> Result<Self, Reason> {
        let (name, list) = axis.split_once('=').unwrap_or_default();
        let mut labels = Self { origin: Origin::Axis(name.trim().to_owned()), ..Self::default() };
        labels.add_row(list, ',')?;
        if name.trim().is_empty() || labels.len() == 0 {
            return Err("write a name and its values, such as size=S,M".to_owned());
        }
        if let Some(value) = labels.repeated() {
            return Err(format!("the value {} is repeated", cite(value)));
        }
        if list.trim().contains(cells::is_separator) {
            labels.note_if_unsplit(list, "--axis");
        }
        Ok(labels)
    }

    /// A whole row that is one label was more likely meant as several, unless it is quoted.
    fn note_if_unsplit(&self, row: &str, place: &str) {
        if self.counts != [1] || self.are_single_characters() || row.trim().starts_with('"') {
            return;
        }
        let or_word = if self.axis().is_some() { "" } else { ", and --chars splits a word" };
        let label = cite(self.text(0));
        note(format_args!("{place}: {label} is one label; commas separate labels{or_word}"));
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

    pub(crate) fn are_from_word(&self) -> bool {
        matches!(self.origin, Origin::Word)
    }

    pub(crate) fn are_single_characters(&self) -> bool {
        self.elements.keys().all(|label| label.chars().count() == 1)
    }

    /// The name of the axis whose values these are.
    pub(crate) fn axis(&self) -> Option<&str> {
        if let Origin::Axis(name) = &self.origin { Some(name) } else { None }
    }

    pub(crate) fn repeated(&self) -> Option<&str> {
        self.counts.iter().position(|&count| count > 1).map(|element| self.text(element))
    }

    /// The labels as the style prints them.
    pub(crate) fn written(&self, style: Style) -> Vec<String> {
        let write = |text| {
            let is_number = self.axis().is_some() && quoting::is_plain_number(text);
            quoting::write(text, Style { verbatim: style.verbatim || is_number, ..style }).into()
        };
        self.texts().map(write).collect()
    }

    /// The element that a cell names. It undoes [`written`](Self::written), less the double quotes.
    pub(crate) fn find(&self, cell: &str, style: Style) -> Option<usize> {
        let exact = |text: &str| self.elements.get(&*composed(text)).copied();
        let guarded = || quoting::unguarded(cell, style).and_then(exact);
        match style.format {
            Format::Json => exact(cell),
            Format::Csv => guarded().or_else(|| exact(cell)),
            _ => exact(cell).or_else(guarded),
        }
        .or_else(|| cells::in_other_quotes(cell).filter(|_| !style.verbatim).and_then(exact))
    }

    /// Says that `cell` is no label, and which one it may have meant.
    pub(crate) fn unknown(&self, cell: &str) -> Reason {
        let meant = self.texts().find(|label| resembles(cell, label));
        let hint = meant.map(|label| format!("; did you mean {}?", cite(label)));
        let known = self.axis().map_or("labels".into(), |name| format!("values of {}", cite(name)));
        format!("{} is not one of the {known}{}", cite(cell), hint.unwrap_or_default())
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

pub(crate) fn composed(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || is_nfc(text) { text.into() } else { text.nfc().collect() }
}
