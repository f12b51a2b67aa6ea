//! The one reader: bytes to [`lines`], lines to [`cells`], cells to ranks and items.

pub(crate) mod cells;
#[cfg(test)]
mod fuzz;
mod header;
mod item;
mod json;
mod label_file;
mod lines;
pub(crate) mod number;
mod record;
mod source;

pub(crate) use label_file::read_labels;
pub(crate) use lines::Lines;
pub(crate) use record::{Reader, Record, Wanted};
pub(crate) use source::{Refusal, for_each_record};
