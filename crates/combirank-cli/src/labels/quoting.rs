//! How a label or a string stays text in each format.

use std::{borrow::Cow, sync::Once};

use crate::{
    failure::{cite, note},
    style::{Format, Style},
    text::cells,
};

/// `text` as the style prints it.
pub(crate) fn write(text: &str, style: Style) -> Cow<'_, str> {
    let is_syntax = |c: char| c.is_whitespace() || ",;\"()[]{}\u{feff}".contains(c);
    match style.format {
        Format::Json => serde_json::Value::from(text).to_string().into(),
        Format::Word => text.into(),
        Format::Csv if !style.verbatim && needs_guard(text) => {
            if is_plain_number(text) {
                note_guarded_number(text);
            }
            cells::quoted(&format!("'{text}")).into()
        }
        _ if text.contains(is_syntax) => cells::quoted(text).into(),
        _ => text.into(),
    }
}

fn note_guarded_number(text: &str) {
    static NOTED: Once = Once::new();
    NOTED.call_once(|| {
        note(format_args!(
            "{} gets an apostrophe, which keeps it text in a spreadsheet; for a program, pass \
             --verbatim",
            cite(text)
        ));
    });
}

/// What a cell held before [`write`] put an apostrophe before it, if it may have.
pub(crate) fn unguarded(cell: &str, style: Style) -> Option<&str> {
    cell.strip_prefix('\'').filter(|rest| !style.verbatim && needs_guard(rest))
}

/// Whether a spreadsheet could run the text as a formula. An apostrophe before it prevents
/// that, so a text that begins with one is guarded too, to be read back the same.
fn needs_guard(text: &str) -> bool {
    text.starts_with(['\'', '\t'])
        || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

/// Such as `-1`, `+0.5` or `-1e-3`, but not `-inf`.
pub(super) fn is_plain_number(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit()) && text.parse::<f64>().is_ok()
}
