//! The one reader: arguments and lines to ranks and items.

#[cfg(test)]
mod fuzz;
mod header;
mod item;
mod json;
mod record;
mod source;

pub(crate) use record::{Reader, Record, Wanted};
pub(crate) use source::{Refusal, for_each_record};
