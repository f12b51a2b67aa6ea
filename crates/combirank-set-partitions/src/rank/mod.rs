//! The choice of arithmetic for a size: the narrowest in which the table does not overflow.

mod accumulator;
mod columns;
mod completions;
mod sweep;
mod table;

use combirank_math::{Counted, U256};

use crate::shape::Shape;
use columns::Columns;
use table::Table;

pub(crate) fn count(shape: Shape) -> Counted<usize> {
    if let Some(table) = Table::<u64>::new(shape) {
        Counted::new(table.count.into(), || table)
    } else if let Some(table) = Table::<u128>::new(shape) {
        Counted::new(table.count.into(), || table)
    } else if let Some(table) = Table::<U256>::new(shape) {
        Counted::new(table.count.into(), || table)
    } else {
        let columns = Columns::new(shape);
        Counted::new(columns.count(), || columns)
    }
}
