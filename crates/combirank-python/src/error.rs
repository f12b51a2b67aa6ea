//! The library's errors, and a lack of memory, as Python's exceptions.

use std::{collections::TryReserveError, hint::black_box};

use combirank::{Error, ErrorKind};
use pyo3::{
    create_exception,
    exceptions::{PyIndexError, PyMemoryError, PyValueError},
    prelude::*,
};

create_exception!(combirank._native, NotAMember, PyValueError, "A value is not in a family.");

pub(crate) fn exception(error: Error) -> PyErr {
    let message = error.to_string();
    match error.kind() {
        ErrorKind::RankOutOfRange => PyIndexError::new_err(message),
        ErrorKind::NotAMember => NotAMember::new_err(message),
        _ if error.downcast_ref::<TryReserveError>().is_some() => PyMemoryError::new_err(()),
        _ => PyValueError::new_err(message),
    }
}

/// Checks that `bytes` are to be had. Where memory runs out, Rust aborts and PyO3 panics, so work
/// whose size the caller chooses asks first.
pub(crate) fn check_room(bytes: usize) -> Result<(), Error> {
    black_box(&mut Vec::<u8>::new()).try_reserve_exact(bytes).map_err(Error::other)
}
