//! The handle that a Python family keeps on its Rust one.

use std::sync::OnceLock;

use combirank::{BigUint, Error, FamilyExt, RankedFamily};
use pyo3::{
    PyTraverseError, PyVisit,
    buffer::PyBuffer,
    exceptions::{PyIndexError, PyRecursionError},
    prelude::*,
    types::PyTuple,
};

use crate::{
    block::Block,
    catalogue,
    effort::Effort,
    family::{AnyFamily, Entry, entries, with_family},
    form::{Form, Pools},
    items::{Items, Walk},
    natural::{Natural, to_int},
    rows::Batches,
    stride::Stride,
};

/// Every call recurses through the slices and shuffles that its family is made of.
const MAX_DEPTH: usize = 200;

#[pyclass(frozen, module = "combirank._native")]
pub(crate) struct Ranked {
    family: AnyFamily,
    form: Form,
    effort: Effort,
    /// A walk from the start does not wait for it.
    count: OnceLock<BigUint>,
    depth: usize,
}

#[pymethods]
impl Ranked {
    #[new]
    #[pyo3(signature = (name, arguments, extent, pools = None, keys = None))]
    fn new(
        name: &str,
        arguments: &Bound<'_, PyTuple>,
        extent: u128,
        pools: Option<Bound<'_, PyTuple>>,
        keys: Option<Py<PyTuple>>,
    ) -> PyResult<Self> {
        let (family, plain, effort) = catalogue::open(name, arguments, extent)?;
        let form = pools.map_or(plain, |pools| Form::Labels { pools: Pools::new(pools), keys });
        Ok(Self { family, form, effort, count: OnceLock::new(), depth: 0 })
    }

    fn size<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        to_int(py, self.count(py)?)
    }

    /// Whether the size is known, without counting, to be at least 2^128.
    fn is_vast(&self) -> bool {
        with_family!(&self.family, |family| family.is_vast())
    }

    /// The greatest entry of any item, in a family that is not a slice.
    fn greatest_entry(&self, py: Python<'_>) -> PyResult<usize> {
        self.run(py, |any| {
            let greatest = with_family!(any, |family| {
                family.extreme_entries().into_iter().flat_map(entries).max()
            });
            Ok(greatest.unwrap_or(0))
        })
    }

    /// The entries of the item at a rank.
    fn unrank(&self, py: Python<'_>, rank: Natural) -> PyResult<Vec<usize>> {
        self.run(py, move |any| with_family!(any, |family| family.unrank(&rank.0).map(entries)))
    }

    fn rank<'py>(&self, py: Python<'py>, entries: Vec<usize>) -> PyResult<Bound<'py, PyAny>> {
        let rank = |any| with_family!(any, |family| family.rank(&Entry::item(entries)?));
        to_int(py, &self.run(py, rank)?)
    }

    /// At most `count` consecutive items. No walk lasts for as many as the default.
    #[pyo3(signature = (start, count = None, backwards = false))]
    fn walk(
        &self,
        py: Python<'_>,
        start: Natural,
        count: Option<Natural>,
        backwards: bool,
    ) -> Items {
        let most = count.and_then(|count| count.0.try_into().ok()).unwrap_or(u64::MAX);
        let (family, effort) = (self.family.clone(), self.effort);
        let walk = Walk { family, effort, start: start.0, backwards, most, read: 0 };
        Items::new(self.form.clone_ref(py), Block::default(), Some(walk))
    }

    fn sample(&self, py: Python<'_>, size: usize, seed: u64, replace: bool) -> PyResult<Items> {
        let is_brief = self.effort == Effort::Brief && size <= 1000;
        let any = self.family.clone();
        let block = (if is_brief { Effort::Brief } else { Effort::Long }).run(py, move |gone| {
            with_family!(any, |family| {
                if replace {
                    Block::gathered(family.sample_with_replacement(size, seed)?, gone)
                } else {
                    Block::gathered(family.sample(size, seed)?, gone)
                }
            })
        })?;
        Ok(Items::new(self.form.clone_ref(py), block, None))
    }

    /// Every `step`th item of the ranks `low..high`, from either end.
    fn slice(
        &self,
        py: Python<'_>,
        low: Natural,
        high: Natural,
        step: Natural,
        backwards: bool,
    ) -> PyResult<Self> {
        self.view(py, move |any| {
            with_family!(any, |family| {
                let span = family.slice(low.0..high.0)?.boxed();
                let span = if backwards { span.rev().boxed() } else { span };
                Ok(match step.0.bits() {
                    ..=1 => Entry::erase(span),
                    _ => AnyFamily::new(Stride::new(span, step.0)),
                })
            })
        })
    }

    fn shuffle(&self, py: Python<'_>, seed: u64) -> PyResult<Self> {
        self.view(py, move |any| {
            Ok(with_family!(any, |family| AnyFamily::new(family.shuffle(seed))))
        })
    }

    fn list_into(&self, start: Natural, rows: &Bound<'_, PyAny>) -> PyResult<()> {
        self.batches(rows.py()).list(start.0, rows)
    }

    fn unrank_many(&self, ranks: PyBuffer<u64>, rows: &Bound<'_, PyAny>) -> PyResult<()> {
        self.batches(rows.py()).unrank(&ranks, rows)
    }

    fn rank_many(&self, rows: &Bound<'_, PyAny>, ranks: PyBuffer<u64>) -> PyResult<()> {
        self.batches(rows.py()).rank(rows, &ranks)
    }

    fn __traverse__(&self, visit: PyVisit<'_>) -> Result<(), PyTraverseError> {
        self.form.traverse(&visit)
    }
}

impl Ranked {
    /// The item at an index, which counts from the end if it is negative.
    #[inline]
    pub(crate) fn item<'py>(&self, index: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        let py = index.py();
        let (from_the_end, distance) = match index.extract::<i64>() {
            Ok(index) => (index < 0, index.unsigned_abs().into()),
            Err(_) => {
                let index = py.import("operator")?.call_method1("index", (index,))?;
                (index.lt(0)?, index.abs()?.extract::<Natural>()?.0)
            }
        };
        let count = self.count(py)?;
        let rank = match from_the_end {
            false if distance < *count => distance,
            true if distance <= *count => count - distance,
            _ => return Err(PyIndexError::new_err("family index out of range")),
        };
        self.form.object(py, &self.unrank(py, Natural(rank))?)
    }

    #[inline]
    fn count(&self, py: Python<'_>) -> PyResult<&BigUint> {
        if let Some(count) = self.count.get() {
            return Ok(count);
        }
        let count = self.run(py, |any| Ok(with_family!(any, |family| family.count())))?;
        Ok(self.count.get_or_init(|| count))
    }

    /// Does work that costs about one unrank.
    #[inline]
    fn run<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(AnyFamily) -> Result<T, Error> + Send + 'static,
    ) -> PyResult<T> {
        let any = self.family.clone();
        self.effort.run(py, move |_| work(any))
    }

    /// Some of these items in some order. However few they are, each takes the same effort.
    fn view(
        &self,
        py: Python<'_>,
        make: impl FnOnce(AnyFamily) -> Result<AnyFamily, Error> + Send + 'static,
    ) -> PyResult<Self> {
        if self.depth == MAX_DEPTH {
            let message = format!("slices and shuffles are nested more than {MAX_DEPTH} deep");
            return Err(PyRecursionError::new_err(message));
        }
        let family = self.run(py, make)?;
        let count = with_family!(&family, |family| family.count()).into();
        let (form, depth) = (self.form.clone_ref(py), self.depth + 1);
        Ok(Self { family, form, effort: self.effort, count, depth })
    }

    fn batches<'py>(&self, py: Python<'py>) -> Batches<'py> {
        Batches { py, family: self.family.clone(), effort: self.effort }
    }
}
