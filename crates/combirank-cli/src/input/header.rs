//! Tells a title or a header from a damaged first line of data, which must never be dropped.

use itertools::Itertools;

use super::{Reader, Wanted};
use crate::{
    labels::{self, Labels},
    text::cells,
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

impl Reader<'_> {
    /// Whether a line that could not be read, with no data above it, is safe to skip.
    pub(super) fn is_header(&self, text: &str) -> bool {
        let text = cells::trim_end(text).trim_start();
        if text.len() > LONGEST_HEADER_BYTES || text.contains(|c: char| c.is_control() && c != '\t')
        {
            return false;
        }
        let (labels, width) = match self.wanted {
            Wanted::Rank => (None, Some(1)),
            Wanted::Item => (self.notation.labels, self.notation.width()),
        };
        let unquoted = text.trim_start_matches('"');
        if is_markup(unquoted, labels) {
            return true;
        }
        let words = words(text).collect_vec();
        let could_be_data = cells::opens_bracket(unquoted)
            || !text.contains(char::is_alphabetic)
            || words.iter().any(|word| is_no_value(word))
            || words.iter().all(|word| is_truth(word))
            || could_be_numbers(text, &words, width)
            || labels.is_some_and(|labels| could_be_labels(text, &words, width, labels));
        !could_be_data
    }

    /// Whether two skippable lines both have the form of a labelled item. Columns are named once,
    /// so such lines are more likely data with unknown labels.
    pub(super) fn are_labelled_rows(&self, lines: [&str; 2]) -> bool {
        let has_width = |text: &&str| Some(words(text).count()) == self.notation.width();
        let [first, second] = lines.map(|text| text.contains([',', ';', '\t']));
        self.notation.labels.is_some() && lines.iter().all(has_width) && first == second
    }
}

/// A comment, Excel's `sep=` line, a code fence or a rule.
fn is_markup(text: &str, labels: Option<&Labels>) -> bool {
    let is_rule = text.len() >= 3 && text.chars().all(|c| "-=_*~|+ ".contains(c));
    let is_marked = text == "#"
        || text.starts_with("sep=") && text.len() <= "sep=;".len()
        || ["# ", "// ", "```"].iter().any(|mark| text.starts_with(mark));
    // Where a label is made of the same marks, the line may be data.
    let opens_with = |label: &str| text.split(cells::is_separator).next() == Some(label);
    (is_rule || is_marked) && !labels.is_some_and(|labels| labels.texts().any(opens_with))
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

fn could_be_labels(text: &str, words: &[&str], width: Option<usize>, labels: &Labels) -> bool {
    /// Past this many comparisons the line is taken for data, which is the safe side.
    const MOST_COMPARISONS: usize = 10_000_000;
    // Where an item can be one label, a lone cell may be a label that the list lacks.
    let is_one_cell = !text.contains([',', ';', '\t']);
    if is_one_cell && width.is_none_or(|width| width == 1) {
        return true;
    }
    let is_near = |known: &str| {
        let is_short = |word: &str| word.chars().count() == 1;
        words.iter().any(|word| {
            let bare = word.trim_matches(|c: char| !c.is_alphanumeric());
            *word == known || labels::resembles(bare, known) || is_short(word) && is_short(known)
        })
    };
    words.len().saturating_mul(labels.len()) > MOST_COMPARISONS
        || labels.texts().flat_map(self::words).any(is_near)
}
