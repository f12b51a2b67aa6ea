//! Items that are read in one go, to be handed to Python one at a time.

use std::{
    ops::ControlFlow::{Break, Continue},
    sync::atomic::{AtomicBool, Ordering::Relaxed},
};

use combirank::{Cursor, Error};

use crate::{error::check_room, family::Entry};

#[derive(Default)]
pub(crate) struct Block {
    entries: Vec<usize>,
    /// Where each item ends.
    ends: Vec<usize>,
}

impl Block {
    /// A walk stops here, while the block still fits the cache.
    const ENOUGH_ENTRIES: usize = 1 << 14;

    /// Up to `most` items, and at least one, beginning with the cursor's.
    pub(crate) fn walked<E: Entry>(
        mut cursor: impl Cursor<Item = Vec<E>>,
        backwards: bool,
        most: usize,
        abandoned: &AtomicBool,
    ) -> Result<Self, Error> {
        let mut block = Self::default();
        let visit = |item: &Vec<E>| {
            let outcome = block.push(item);
            let is_full = block.len() == most || block.entries.len() >= Self::ENOUGH_ENTRIES;
            let is_over = is_full || outcome.is_err() || abandoned.load(Relaxed);
            if is_over { Break(outcome) } else { Continue(()) }
        };
        let flow = if backwards { cursor.walk_back(visit) } else { cursor.walk(visit) };
        flow.break_value().transpose()?;
        Ok(block)
    }

    pub(crate) fn gathered<E: Entry>(
        items: impl ExactSizeIterator<Item = Vec<E>>,
        abandoned: &AtomicBool,
    ) -> Result<Self, Error> {
        let mut items = items.peekable();
        // A draw leaves its rank in a table, its entries here, and its tuple with Python.
        let bytes_for_each = 128 + 16 * items.peek().map_or(0, Vec::len);
        check_room(items.len().saturating_mul(bytes_for_each))?;
        let mut block = Self::default();
        items.take_while(|_| !abandoned.load(Relaxed)).try_for_each(|item| block.push(&item))?;
        Ok(block)
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn item(&self, index: usize) -> &[usize] {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.entries[start..self.ends[index]]
    }

    #[inline]
    fn push<E: Entry>(&mut self, item: &[E]) -> Result<(), Error> {
        self.entries.try_reserve(item.len()).and(self.ends.try_reserve(1)).map_err(Error::other)?;
        self.entries.extend(item.iter().map(|&entry| entry.into()));
        self.ends.push(self.entries.len());
        Ok(())
    }
}
