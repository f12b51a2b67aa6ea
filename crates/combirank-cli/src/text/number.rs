//! Whole numbers as people write them, and never one that may have lost digits.

use std::{borrow::Cow, str::FromStr};

use combirank::{BigUint, math::huge};

use super::cells::{self, Cells, Separator};
use crate::failure::{Reason, cite};

/// What may stand between groups of three digits.
const GROUP_MARKS: [char; 8] = [',', '.', ' ', '\'', '’', '\u{a0}', '\u{2009}', '\u{202f}'];

/// A spreadsheet keeps this many digits of a number.
const EXACT_FLOAT_DIGITS: usize = 15;

/// The digits of the whole number in `cell`.
pub(crate) fn digits(cell: &str) -> Result<Cow<'_, str>, Reason> {
    if is_digits(cell) {
        return Ok(cell.into());
    }
    let text = without_text_marks(cell.trim());
    let pointless = text.strip_suffix(".0").or_else(|| text.strip_suffix(".00"));
    match ungrouped(pointless.unwrap_or(text)) {
        Some(digits) if pointless.is_none() || digits.len() <= EXACT_FLOAT_DIGITS => {
            Ok(digits.into())
        }
        _ => Err(refusal(cell, text)),
    }
}

/// Drops what keeps a spreadsheet from treating digits as a number: `'123` or `="123"`.
fn without_text_marks(cell: &str) -> &str {
    let formula = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    formula.or(cells::in_other_quotes(cell)).or(cell.strip_prefix('\'')).unwrap_or(cell)
}

fn ungrouped(text: &str) -> Option<String> {
    if text.split('_').all(is_digits) {
        return Some(text.replace('_', ""));
    }
    let mark = text.chars().find(|c| GROUP_MARKS.contains(c))?;
    let (head, tail) = text.split_once(mark)?;
    let grouped = is_digits(head)
        && head.len() <= 3
        && !head.starts_with('0')
        && tail.split(mark).all(|group| group.len() == 3 && is_digits(group));
    // A single point is as likely a decimal one.
    (grouped && (mark != '.' || tail.contains('.'))).then(|| text.replace(mark, ""))
}

fn refusal(cell: &str, text: &str) -> Reason {
    let is_float = text.starts_with(|c: char| c.is_ascii_digit())
        && text.replace(',', ".").parse::<f64>().is_ok();
    let why = if cell.is_empty() {
        return "a cell is empty".to_owned();
    } else if is_float && (text.contains(['e', 'E']) || text.len() > EXACT_FLOAT_DIGITS) {
        "is a floating-point number, which may have been rounded; write out every digit, and in a \
         spreadsheet format the column as text"
    } else if text.strip_prefix(['-', '−']).is_some_and(|rest| rest.split('-').all(is_digits)) {
        "is negative"
    } else if text.contains("--") && is_digits(&text.replace('-', "")) {
        "holds a negative number"
    } else {
        "is not a whole number"
    };
    format!("{} {why}", cite(cell))
}

pub(crate) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// A number that fits an integer type.
pub(crate) fn small<T: FromStr>(cell: &str) -> Result<T, Reason> {
    let too_large = |_| format!("{} is past the limit of {} bits", cite(cell), 8 * size_of::<T>());
    digits(cell)?.parse().map_err(too_large)
}

pub(crate) fn big(cell: &str) -> Result<BigUint, Reason> {
    digits(cell).map(|digits| from_digits(&digits))
}

pub(crate) fn list(text: &str) -> Result<Vec<BigUint>, Reason> {
    Cells::new(cells::in_brackets(text).unwrap_or(text), Separator::Any)
        .map(|cell| big(&cell?))
        .collect()
}

/// The value of ASCII digits. `BigUint`'s own parser is quadratic, so it gets short blocks, which
/// are joined in pairs at the cost of a multiplication.
pub(crate) fn from_digits(digits: &str) -> BigUint {
    const BLOCK_DIGITS: usize = 1024;
    if let Ok(word) = digits.parse::<u64>() {
        return word.into();
    }
    let parse = |block| BigUint::parse_bytes(block, 10).expect("the caller checked the digits");
    let mut blocks: Vec<BigUint> = digits.as_bytes().rchunks(BLOCK_DIGITS).map(parse).collect();
    let mut weight = None;
    while blocks.len() > 1 {
        let squared = weight.take().map(|weight: BigUint| huge::multiply(&weight, &weight));
        let weight = &*weight
            .insert(squared.unwrap_or_else(|| BigUint::from(10u8).pow(BLOCK_DIGITS as u32)));
        let join = |pair: &[BigUint]| match pair {
            [low, high] => huge::multiply(high, weight) + low,
            _ => pair[0].clone(),
        };
        blocks = blocks.chunks(2).map(join).collect();
    }
    blocks.pop().unwrap_or_default()
}
