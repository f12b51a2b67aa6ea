//! Whole numbers of any size. Past a word they cross as bytes, since decimal text is slow and
//! Python limits its length.

use combirank::BigUint;
use pyo3::{
    intern,
    prelude::*,
    types::{PyBytes, PyInt},
};

pub(crate) struct Natural(pub(crate) BigUint);

impl FromPyObject<'_, '_> for Natural {
    type Error = PyErr;

    fn extract(number: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        if let Ok(word) = number.extract::<u64>() {
            return Ok(Self(word.into()));
        }
        let py = number.py();
        let bits: usize = number.call_method0(intern!(py, "bit_length"))?.extract()?;
        let bytes = number.call_method1(intern!(py, "to_bytes"), (bits.div_ceil(8), "little"))?;
        Ok(Self(BigUint::from_bytes_le(bytes.extract()?)))
    }
}

pub(crate) fn to_int<'py>(py: Python<'py>, number: &BigUint) -> PyResult<Bound<'py, PyAny>> {
    if let Ok(word) = u64::try_from(number) {
        return Ok(PyInt::new(py, word).into_any());
    }
    let bytes = PyBytes::new(py, &number.to_bytes_le());
    py.get_type::<PyInt>().call_method1(intern!(py, "from_bytes"), (bytes, "little"))
}
