//! The iterator that Python gets.

use std::sync::{
    Mutex, PoisonError,
    atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed},
};

use combirank::{BigUint, Cursor, Error, RankedFamily};
use pyo3::{PyTraverseError, PyVisit, exceptions::PyValueError, prelude::*, sync::MutexExt};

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
    /// The thread that has locked the state, or 0.
    holder: AtomicUsize,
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
    /// How many it may read. It either starts at 0, or has that many before it.
    pub(crate) most: u64,
    pub(crate) read: u64,
}

impl Items {
    /// The items of `block`, or else of `walk`.
    pub(crate) fn new(form: Form, block: Block, walk: Option<Walk>) -> Self {
        let state = Mutex::new(State { block, given: 0, unchecked: 0, rest: walk });
        Self { form, state, holder: AtomicUsize::new(0) }
    }

    /// Python code can run during `work`, as a signal's handler or a finaliser. If that comes back
    /// here it is refused, as by a generator, since it would wait for its own lock.
    #[inline]
    fn locked<T>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&mut State) -> PyResult<T>,
    ) -> PyResult<T> {
        thread_local!(static MARK: u8 = const { 0 });
        let thread = MARK.with(|mark| std::ptr::from_ref(mark).addr());
        if self.holder.load(Relaxed) == thread {
            return Err(PyValueError::new_err("the iterator is already executing"));
        }
        let mut state = self.state.lock_py_attached(py).unwrap_or_else(PoisonError::into_inner);
        self.holder.store(thread, Relaxed);
        let outcome = work(&mut state);
        self.holder.store(0, Relaxed);
        outcome
    }
}

#[pymethods]
impl Items {
    fn __iter__(this: Bound<'_, Self>) -> Bound<'_, Self> {
        this
    }

    fn __next__<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        loop {
            let step = self.locked(py, |state| {
                if state.unchecked > ENTRIES_BETWEEN_CHECKS {
                    state.unchecked = 0;
                    return Ok(None);
                }
                state.next(py, &self.form).map(Some)
            })?;
            match step {
                Some(item) => return Ok(item),
                // Outside the lock, so that a handler may take an item.
                None => py.check_signals()?,
            }
        }
    }

    /// How many items are left, up to `sys.maxsize`, so that a list too long to hold fails at once.
    fn __length_hint__(&self, py: Python<'_>) -> PyResult<u64> {
        self.locked(py, |state| {
            let unread = state.rest.as_ref().map_or(Ok(0), |walk| walk.unread(py))?;
            let ready = (state.block.len() - state.given) as u64;
            Ok(unread.saturating_add(ready).min(isize::MAX as u64))
        })
    }

    fn __traverse__(&self, visit: PyVisit<'_>) -> Result<(), PyTraverseError> {
        self.form.traverse(&visit)
    }
}

impl State {
    #[inline]
    fn next<'py>(&mut self, py: Python<'py>, form: &Form) -> PyResult<Option<Bound<'py, PyAny>>> {
        if self.given == self.block.len() {
            let Some(walk) = &mut self.rest else { return Ok(None) };
            (self.block, self.given) = (walk.block_after(py, &self.block)?, 0);
            if self.block.len() == 0 {
                self.rest = None;
                return Ok(None);
            }
        }
        let entries = self.block.item(self.given);
        self.unchecked += entries.len() + 1;
        if self.unchecked > ENTRIES_BETWEEN_CHECKS {
            let entries = ENTRIES_BETWEEN_CHECKS.max(entries.len() / 4);
            check_room(entries * BYTES_FOR_AN_ENTRY).map_err(exception)?;
        }
        let item = form.object(py, entries)?;
        self.given += 1;
        Ok(Some(item))
    }
}

impl Walk {
    fn unread(&self, py: Python<'_>) -> PyResult<u64> {
        let any = self.family.clone();
        let count = self.effort.run(py, move |_| {
            let count = with_family!(any, |family| (!family.is_vast()).then(|| family.count()));
            Ok(count.and_then(|count| count.try_into().ok()).unwrap_or(u64::MAX))
        })?;
        Ok(self.most.min(count) - self.read)
    }

    /// Blocks grow from one item, so that little is read ahead of what has been used.
    #[cold]
    fn block_after(&mut self, py: Python<'_>, previous: &Block) -> PyResult<Block> {
        let most = (self.most - self.read).min(3 * previous.len() as u64 + 1) as usize;
        if most == 0 {
            return Ok(Block::default());
        }
        let last = previous.len().checked_sub(1).map(|last| previous.item(last).to_vec());
        let (family, start, backwards) = (self.family.clone(), self.start.clone(), self.backwards);
        let block = self.effort.run(py, move |abandoned| {
            with_family!(family, |family| read(&family, &start, last, backwards, most, abandoned))
        })?;
        self.read += block.len() as u64;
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
