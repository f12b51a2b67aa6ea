//! The iterator that Python gets.

use std::sync::{Mutex, PoisonError, atomic::AtomicBool};

use combirank::{BigUint, Cursor, Error, RankedFamily};
use pyo3::{PyTraverseError, PyVisit, prelude::*, sync::MutexExt};

use crate::{
    block::Block,
    effort::Effort,
    error::{check_room, exception},
    family::{AnyFamily, Entry, with_family},
    form::Form,
};

/// After this many entries it looks for signals and for room, since `list` does neither.
const ENTRIES_BETWEEN_CHECKS: usize = 1 << 14;
/// More than an entry takes as a Python object, with its share of a tuple or a dict.
const BYTES_FOR_AN_ENTRY: usize = 128;

#[pyclass(frozen, module = "combirank._native")]
pub(crate) struct Items {
    form: Form,
    state: Mutex<State>,
}

struct State {
    block: Block,
    /// How many of the block's items are given out.
    given: usize,
    /// How many entries were, since the last check.
    unchecked: usize,
    rest: Option<Walk>,
}

/// Consecutive items. No cursor outlives a block: it would borrow the family, and is not `Send`.
pub(crate) struct Walk {
    pub(crate) family: AnyFamily,
    pub(crate) effort: Effort,
    pub(crate) start: BigUint,
    pub(crate) backwards: bool,
    /// How many more it may read.
    pub(crate) left: u64,
}

impl Items {
    /// The items of `block`, or else of `walk`.
    pub(crate) fn new(form: Form, block: Block, walk: Option<Walk>) -> Self {
        Self { form, state: Mutex::new(State { block, given: 0, unchecked: 0, rest: walk }) }
    }
}

#[pymethods]
impl Items {
    fn __iter__(this: Bound<'_, Self>) -> Bound<'_, Self> {
        this
    }

    fn __next__<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        let state = &mut *self.state.lock_py_attached(py).unwrap_or_else(PoisonError::into_inner);
        if state.given == state.block.len() {
            let Some(walk) = &mut state.rest else { return Ok(None) };
            (state.block, state.given) = (walk.block_after(py, &state.block)?, 0);
            if state.block.len() == 0 {
                state.rest = None;
                return Ok(None);
            }
        }
        let entries = state.block.item(state.given);
        state.unchecked += entries.len() + 1;
        if state.unchecked > ENTRIES_BETWEEN_CHECKS {
            py.check_signals()?;
            let entries = ENTRIES_BETWEEN_CHECKS.max(entries.len() / 4);
            check_room(entries * BYTES_FOR_AN_ENTRY).map_err(exception)?;
            state.unchecked = 0;
        }
        let item = self.form.object(py, entries)?;
        state.given += 1;
        Ok(Some(item))
    }

    fn __traverse__(&self, visit: PyVisit<'_>) -> Result<(), PyTraverseError> {
        self.form.traverse(&visit)
    }
}

impl Walk {
    /// Blocks grow from one item, so that little is read ahead of what has been used.
    #[cold]
    fn block_after(&mut self, py: Python<'_>, previous: &Block) -> PyResult<Block> {
        let most = self.left.min(3 * previous.len() as u64 + 1) as usize;
        if most == 0 {
            return Ok(Block::default());
        }
        let last = previous.len().checked_sub(1).map(|last| previous.item(last).to_vec());
        let (family, start, backwards) = (self.family.clone(), self.start.clone(), self.backwards);
        let block = self.effort.run(py, move |abandoned| {
            with_family!(family, |family| read(&family, &start, last, backwards, most, abandoned))
        })?;
        self.left -= block.len() as u64;
        Ok(block)
    }
}

/// The items after `last` if there is one, which spares an unrank, or else those from `start`.
fn read<E: Entry>(
    family: &impl RankedFamily<Item = Vec<E>>,
    start: &BigUint,
    last: Option<Vec<usize>>,
    backwards: bool,
    most: usize,
    abandoned: &AtomicBool,
) -> Result<Block, Error> {
    let cursor = match last {
        None => family.unrank(start).ok().map(|first| family.cursor(first)).transpose()?,
        Some(last) => {
            let mut cursor = family.cursor(E::item(last)?)?;
            let moved = if backwards { cursor.retreat() } else { cursor.advance() };
            moved.then_some(cursor)
        }
    };
    cursor.map_or(Ok(Block::default()), |cursor| Block::walked(cursor, backwards, most, abandoned))
}
