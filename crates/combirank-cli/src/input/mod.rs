//! The one reader: bytes to [`lines`], lines to [`cells`], cells to ranks and items.

pub(crate) mod cells;
mod header;
mod item;
mod json;
mod lines;
pub(crate) mod number;
mod record;
mod source;

pub(crate) use lines::Lines;
pub(crate) use record::{Reader, Record, Wanted};
pub(crate) use source::{Refusal, for_each_record};
