//! The base class of a Python family. Its `__getitem__` is here, since a call to a method written
//! in Python would take as long as the work.

use std::sync::OnceLock;

use pyo3::{
    PyTraverseError, PyVisit,
    exceptions::PyAttributeError,
    prelude::*,
    types::{PyDict, PySlice, PyTuple},
};

use crate::ranked::Ranked;

#[pyclass(frozen, subclass, module = "combirank._native")]
pub(crate) struct Indexable(OnceLock<Py<Ranked>>);

#[pymethods]
impl Indexable {
    /// The arguments are for the subclass's `__init__`, which sets `_ranked`.
    #[new]
    #[pyo3(signature = (*_arguments, **_keywords))]
    fn new(_arguments: &Bound<'_, PyTuple>, _keywords: Option<&Bound<'_, PyDict>>) -> Self {
        Self(OnceLock::new())
    }

    #[getter(_ranked)]
    fn ranked(&self) -> PyResult<&Py<Ranked>> {
        self.0.get().ok_or_else(|| PyAttributeError::new_err("the family is not initialised"))
    }

    #[setter(_ranked)]
    fn set_ranked(&self, ranked: Py<Ranked>) -> PyResult<()> {
        self.0.set(ranked).map_err(|_| PyAttributeError::new_err("a family is immutable"))
    }

    fn __getitem__<'py>(
        this: &Bound<'py, Self>,
        index: &Bound<'py, PyAny>,
    ) -> PyResult<Bound<'py, PyAny>> {
        if index.is_exact_instance_of::<PySlice>() {
            return this.call_method1("_sliced", (index,));
        }
        this.get().ranked()?.get().item(index)
    }

    fn __traverse__(&self, visit: PyVisit<'_>) -> Result<(), PyTraverseError> {
        visit.call(self.0.get())
    }
}
