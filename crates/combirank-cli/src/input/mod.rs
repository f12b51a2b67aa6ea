//! The one reader: arguments and lines to ranks and items.

mod columns;
mod entries;
#[cfg(test)]
mod fuzz;
mod groups;
mod header;
mod item;
mod json;
mod record;
mod rows;
mod source;
mod string;
mod table;

pub(crate) use columns::Columns;
pub(crate) use record::{Reader, Record, Wanted};
pub(crate) use source::{Refusal, Source};
