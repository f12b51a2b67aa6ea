//! A line of JSON to its rank and its item.

use serde::Deserialize;
use serde_json::Value;

use crate::failure::{Reason, cite};

/// Other keys are passed over.
#[derive(Deserialize)]
pub(super) struct Object {
    pub(super) rank: Option<Value>,
    pub(super) item: Option<Value>,
}

/// Whether `text` opens with a key and a colon, as a set of quoted labels never does.
pub(super) fn is_object(text: &str) -> bool {
    let after_key = || {
        let key = text.strip_prefix('{')?.trim_start().strip_prefix('"')?;
        key.split_once('"').map(|(_, after)| after.trim_start())
    };
    after_key().is_some_and(|after| after.starts_with(':'))
}

pub(super) fn object(text: &str) -> Result<Object, Reason> {
    serde_json::from_str(text).map_err(|error| {
        // The parser sees one line at a time, so its line number would mislead.
        format!("bad JSON: {}", error.to_string().replace(" at line 1 column ", " at column "))
    })
}

/// The text of a string, a whole number or a boolean.
pub(super) fn cell(value: &Value) -> Result<String, Reason> {
    match value {
        Value::String(text) => Ok(text.clone()),
        // The parser has rounded it already, so even a whole value proves nothing.
        Value::Number(number) if number.is_f64() => {
            Err("a floating-point number may have been rounded; write it in digits alone".into())
        }
        Value::Number(_) | Value::Bool(_) => Ok(value.to_string()),
        _ => Err(format!("{} is neither a number nor a string", cite(&value.to_string()))),
    }
}

pub(super) fn rank(value: &Value) -> Result<String, Reason> {
    /// Many programs hold a JSON number as a double, which is exact below this.
    const FIRST_INEXACT: f64 = (1u64 << 53) as f64;
    if value.as_f64().is_some_and(|number| number >= FIRST_INEXACT) {
        return Err(
            "a JSON number this large may have been rounded; write the rank as a string".into()
        );
    }
    cell(value)
}
