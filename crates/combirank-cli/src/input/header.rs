//! Tells a title or a header from a damaged first line of data, which must never be dropped.

use std::collections::HashSet;

use itertools::Itertools;

use super::{Reader, Wanted, json};
use crate::{
    labels::{self, Labels},
    notation::View,
    text::{cells, row},
};

const LONGEST_HEADER_BYTES: usize = 1 << 20;

/// What programs write where a value is missing or failed.
const NO_VALUE: [&str; 13] = [
    "na",
    "n/a",
    "nan",
    "null",
    "none",
    "nil",
    "inf",
    "infinity",
    "undefined",
    "missing",
    "error",
    "true",
    "false",
];

/// What a line above the data is taken for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Skipped {
    Title,
    /// It may name the columns.
    Header,
}

impl Reader<'_> {
    /// Whether a line that could not be read, with no data above it, is safe to skip.
    pub(super) fn is_header(&self, text: &str) -> bool {
        self.is_markup(text) || !self.reads_strings() && self.are_column_names(text, false)
    }

    /// Whether a line is a comment, Excel's `sep=` line, a code fence or a rule.
    pub(super) fn is_markup(&self, text: &str) -> bool {
        let Some(text) = printable(text) else { return false };
        let text = text.trim_start_matches('"');
        let is_rule = text.len() >= 3 && text.chars().all(|c| "-=_*~|+ ".contains(c));
        let is_marked = text == "#"
            || text.starts_with("sep=") && text.len() <= "sep=;".len()
            || ["# ", "// ", "```"].iter().any(|mark| text.starts_with(mark));
        // Where a label is made of the same marks, the line may be data.
        let opens_with = |label: &str| text.split(cells::is_separator).next() == Some(label);
        (is_rule || is_marked) && !self.labels().any(opens_with)
    }

    /// Whether `text` is words that cannot be what is left of an input. Where it `has_neighbours`,
    /// it is from a row of several cells that holds no number.
    pub(super) fn are_column_names(&self, text: &str, has_neighbours: bool) -> bool {
        let Some(text) = printable(text) else { return false };
        let width = if self.wanted == Wanted::Rank { Some(1) } else { self.notation.width() };
        let words = words(text).collect_vec();
        let axes = self.notation.all_labels().filter_map(Labels::axis).flat_map(self::words);
        if !words.is_empty() && axes.eq(words.iter().copied()) {
            return true;
        }
        // Where an item can be one label, a lone cell may be a label that the list lacks.
        let is_lone =
            !has_neighbours && !text.contains([',', ';', '\t']) && width.is_none_or(|it| it == 1);
        let could_be_data = cells::opens_bracket(text.trim_start_matches('"'))
            || !text.contains(char::is_alphabetic)
            || words.iter().any(|word| is_no_value(word))
            || words.iter().all(|word| is_truth(word))
            || could_be_numbers(text, &words, width)
            || self.labels().next().is_some() && (is_lone || self.could_be_labels(&words));
        !could_be_data
    }

    /// The labels that an input may hold.
    fn labels(&self) -> impl Iterator<Item = &str> {
        self.notation.all_labels().filter(|_| self.wanted == Wanted::Item).flat_map(Labels::texts)
    }

    fn could_be_labels(&self, words: &[&str]) -> bool {
        /// Past this many comparisons the line is taken for data, which is the safe side.
        const MOST_COMPARISONS: usize = 10_000_000;
        let is_near = |known: &str| {
            let is_short = |word: &str| word.chars().count() == 1;
            words.iter().any(|word| {
                let bare = word.trim_matches(|c: char| !c.is_alphanumeric());
                *word == known
                    || labels::resembles(bare, known)
                    || is_short(word) && is_short(known)
            })
        };
        words.len().saturating_mul(self.labels().count()) > MOST_COMPARISONS
            || self.labels().flat_map(self::words).any(is_near)
            || (self.notation.is_word() || self.notation.has_characters())
                && self.could_be_word(words)
    }

    /// Whether half of the characters are labels, in either case.
    fn could_be_word(&self, words: &[&str]) -> bool {
        let known: HashSet<char> =
            self.labels().flat_map(str::chars).flat_map(char::to_lowercase).collect();
        let typed = words.concat().to_lowercase();
        2 * typed.chars().filter(|c| known.contains(c)).count() >= typed.chars().count()
    }

    /// Whether a row that was refused has more cells than an input. If that number varies, only
    /// a row that `is_unread` or has the wrong sum is suspect.
    pub(super) fn has_too_many_cells(&self, text: &str, is_unread: bool) -> bool {
        let notation = &self.notation;
        let most = match notation.width() {
            _ if self.wanted == Wanted::Rank || self.reads_strings() || notation.is_word() => 1,
            Some(width) => width,
            None if is_unread || notation.view() == View::Numbers => 1,
            None => return false,
        };
        if text.len() > LONGEST_HEADER_BYTES || json::is_object(text) {
            return false;
        }
        let widths = row::separators(text).into_iter().filter_map(|it| row::split(text, it));
        let widest = widths.map(|cells| row::filled(&cells)).max().unwrap_or(0);
        widest.saturating_sub(notation.style.with_rank.into()) > most
    }

    /// Whether two skippable lines both have the form of a labelled item. Columns are named once,
    /// so such lines are more likely data with unknown labels.
    pub(super) fn are_labelled_rows(&self, lines: [&str; 2]) -> bool {
        let has_width = |text: &&str| Some(words(text).count()) == self.notation.width();
        let [first, second] = lines.map(|text| text.contains([',', ';', '\t']));
        self.notation.has_labels() && lines.iter().all(has_width) && first == second
    }
}

/// A line without its padding, unless it is too long or too damaged for a header.
fn printable(text: &str) -> Option<&str> {
    let text = cells::trim_end(text).trim_start();
    let is_damaged = text.contains(|c: char| c.is_control() && !"\t\r\n".contains(c));
    (text.len() <= LONGEST_HEADER_BYTES && !is_damaged).then_some(text)
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c| cells::is_separator(c) || c == '"').filter(|word| !word.is_empty())
}

fn is_no_value(word: &str) -> bool {
    let is_spreadsheet_error = word.len() > 1 && word.starts_with('#');
    let word = word.trim_matches(|c: char| !c.is_alphanumeric());
    is_spreadsheet_error || NO_VALUE.iter().any(|mark| mark.eq_ignore_ascii_case(word))
}

fn is_truth(word: &str) -> bool {
    ["t", "f", "y", "n", "yes", "no"].iter().any(|truth| truth.eq_ignore_ascii_case(word))
}

fn is_number(word: &str) -> bool {
    word.chars().find(|c| c.is_alphanumeric()).is_some_and(char::is_numeric)
}

fn could_be_numbers(text: &str, words: &[&str], width: Option<usize>) -> bool {
    let digits = text.chars().filter(|c| c.is_numeric()).count();
    let numbers = words.iter().filter(|word| is_number(word)).count();
    if let [word] = words {
        // `Column1` is a name; `l23` and `x1-2-3` are not.
        let is_name = word.chars().take_while(|c| c.is_alphabetic()).count() >= 3 && digits <= 2;
        return digits > 0 && !is_name;
    }
    // `Ball 1,Ball 2`
    let is_column_name = |cell: &str| {
        let mut words = self::words(cell);
        words.next().is_none_or(|first| !is_number(first))
            && words.filter(|word| is_number(word)).count() <= 1
    };
    let is_row_of_names = width != Some(1)
        && text.contains([',', ';', '\t'])
        && text.split([',', ';', '\t']).all(is_column_name);
    // `Spring draws 2024`: too few numbers to be what is left of an item.
    let is_title = words.first().is_some_and(|first| !is_number(first))
        && width.is_some_and(|width| 2 * numbers < width && words.len() != width)
        && 2 * numbers <= words.len();
    let has_number = if width == Some(1) { digits > 0 } else { numbers > 0 };
    has_number && !is_row_of_names && !is_title
}
