//! From an item's entries to the object that Python sees.

use pyo3::{
    PyTraverseError, PyVisit,
    exceptions::PyValueError,
    prelude::*,
    types::{PyDict, PyString, PyTuple},
};

use crate::untracked::{is_atom, untracked};

pub(crate) enum Form {
    Numbers,
    Flags,
    /// The entries are code points.
    Text,
    /// Each entry is a position in a pool, and the pools take turns. Keys make a dict of the item.
    Labels {
        pools: Pools,
        keys: Option<Py<PyTuple>>,
    },
}

pub(crate) enum Pools {
    Tuples {
        pools: Vec<Py<PyTuple>>,
        of_atoms: bool,
    },
    /// A tuple of any sequences, since one was too long to copy.
    Lazy(Py<PyTuple>),
}

impl Form {
    #[inline]
    pub(crate) fn object<'py>(
        &self,
        py: Python<'py>,
        entries: &[usize],
    ) -> PyResult<Bound<'py, PyAny>> {
        Ok(match self {
            Self::Numbers => untracked(PyTuple::new(py, entries)?).into_any(),
            Self::Flags => {
                untracked(PyTuple::new(py, entries.iter().map(|&entry| entry == 1))?).into_any()
            }
            Self::Text => {
                let text = text(entries).ok_or_else(|| PyValueError::new_err("not characters"))?;
                PyString::from_bytes(py, text.as_bytes())?.into_any()
            }
            Self::Labels { pools, keys: None } => pools.labels(py, entries)?.into_any(),
            Self::Labels { pools, keys: Some(keys) } => {
                let (dict, labels) = (PyDict::new(py), pools.labels(py, entries)?);
                for (key, label) in keys.bind(py).as_slice().iter().zip(labels.as_slice()) {
                    dict.set_item(key, label)?;
                }
                dict.into_any()
            }
        })
    }

    pub(crate) fn clone_ref(&self, py: Python<'_>) -> Self {
        match self {
            Self::Numbers => Self::Numbers,
            Self::Flags => Self::Flags,
            Self::Text => Self::Text,
            Self::Labels { pools, keys } => Self::Labels {
                pools: pools.clone_ref(py),
                keys: keys.as_ref().map(|keys| keys.clone_ref(py)),
            },
        }
    }

    /// Shows the garbage collector the pools, whose elements may refer back to the family.
    pub(crate) fn traverse(&self, visit: &PyVisit<'_>) -> Result<(), PyTraverseError> {
        let Self::Labels { pools, keys } = self else { return Ok(()) };
        let tuples = match pools {
            Pools::Tuples { pools, .. } => pools.as_slice(),
            Pools::Lazy(pools) => std::slice::from_ref(pools),
        };
        tuples.iter().chain(keys).try_for_each(|tuple| visit.call(tuple))
    }
}

impl Pools {
    pub(crate) fn new(pools: Bound<'_, PyTuple>) -> Self {
        let Ok(tuples) = pools.extract::<Vec<Bound<'_, PyTuple>>>() else {
            return Self::Lazy(pools.unbind());
        };
        let of_atoms = tuples.iter().flat_map(|pool| pool.as_slice()).all(is_atom);
        Self::Tuples { pools: tuples.into_iter().map(Bound::unbind).collect(), of_atoms }
    }

    #[inline]
    fn labels<'py>(&self, py: Python<'py>, positions: &[usize]) -> PyResult<Bound<'py, PyTuple>> {
        match self {
            Self::Tuples { pools, of_atoms } => {
                let mut turn = 0;
                let label = move |&position: &usize| {
                    let pool = pools[turn].bind(py).as_slice();
                    turn = if turn + 1 == pools.len() { 0 } else { turn + 1 };
                    &pool[position]
                };
                let labels = PyTuple::new(py, positions.iter().map(label))?;
                Ok(if *of_atoms { untracked(labels) } else { labels })
            }
            Self::Lazy(pools) => {
                let pools = pools.bind(py).as_slice().iter().cycle();
                let labels = pools.zip(positions).map(|(pool, position)| pool.get_item(position));
                PyTuple::new(py, labels.collect::<PyResult<Vec<_>>>()?)
            }
        }
    }

    fn clone_ref(&self, py: Python<'_>) -> Self {
        match self {
            Self::Tuples { pools, of_atoms } => Self::Tuples {
                pools: pools.iter().map(|pool| pool.clone_ref(py)).collect(),
                of_atoms: *of_atoms,
            },
            Self::Lazy(pools) => Self::Lazy(pools.clone_ref(py)),
        }
    }
}

pub(crate) fn text(code_points: &[usize]) -> Option<String> {
    code_points.iter().map(|&point| char::from_u32(point.try_into().ok()?)).collect()
}
