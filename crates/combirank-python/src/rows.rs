//! The batch calls, on the buffers of contiguous arrays.
//!
//! Each works on a copy, so Python may do as it likes with the arrays while the GIL is released.
//! The caller passes a block at a time, which keeps the copy in the cache.

use combirank::{BigUint, Error, FamilyExt, batch::Entry};
use pyo3::{
    buffer::{Element, PyBuffer, PyUntypedBuffer},
    prelude::*,
};

use crate::{
    effort::Effort,
    error::{check_room, exception},
    family::{AnyFamily, with_family},
};

/// Evaluates `$body` with `$rows` as a buffer of the unsigned integers that it holds.
macro_rules! with_entries {
    ($rows:ident, $body:expr) => {{
        let buffer = PyUntypedBuffer::get($rows)?;
        match buffer.item_size() {
            1 => buffer.as_typed::<u8>().and_then(|$rows| $body),
            2 => buffer.as_typed::<u16>().and_then(|$rows| $body),
            4 => buffer.as_typed::<u32>().and_then(|$rows| $body),
            _ => buffer.as_typed::<u64>().and_then(|$rows| $body),
        }
    }};
}

pub(crate) struct Batches<'py> {
    pub(crate) py: Python<'py>,
    pub(crate) family: AnyFamily,
    pub(crate) effort: Effort,
}

impl Batches<'_> {
    pub(crate) fn list(self, start: BigUint, rows: &Bound<'_, PyAny>) -> PyResult<()> {
        with_entries!(
            rows,
            self.fill(rows, |any, rows| with_family!(any, |family| family.list_into(start, rows)))
        )
    }

    pub(crate) fn unrank(self, ranks: &PyBuffer<u64>, rows: &Bound<'_, PyAny>) -> PyResult<()> {
        let ranks = self.copy(ranks)?;
        with_entries!(
            rows,
            self.fill(rows, move |any, rows| {
                with_family!(any, |family| family.unrank_many(&ranks, rows))
            })
        )
    }

    pub(crate) fn rank(self, rows: &Bound<'_, PyAny>, ranks: &PyBuffer<u64>) -> PyResult<()> {
        with_entries!(rows, {
            let rows = self.copy(rows)?;
            self.fill(ranks, move |any, ranks| {
                with_family!(any, |family| family.rank_many(&rows, ranks))
            })
        })
    }

    fn copy<E: Element>(&self, buffer: &PyBuffer<E>) -> PyResult<Vec<E>> {
        check_room(buffer.len_bytes()).map_err(exception)?;
        buffer.to_vec(self.py)
    }

    fn fill<E: Element + Entry>(
        self,
        buffer: &PyBuffer<E>,
        write: impl FnOnce(AnyFamily, &mut [E]) -> Result<(), Error> + Send + 'static,
    ) -> PyResult<()> {
        let (bytes, length) = (buffer.len_bytes(), buffer.item_count());
        let written = self.effort.max(Effort::Moderate).run(self.py, move |_| {
            check_room(bytes)?;
            let mut copy = vec![E::default(); length];
            write(self.family, &mut copy).map(|()| copy)
        })?;
        buffer.copy_from_slice(self.py, &written)
    }
}
