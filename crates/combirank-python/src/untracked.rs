//! Tuples that the garbage collector need never look at.
//!
//! Python itself stops tracking a tuple of numbers or text, but only after a collection has looked
//! it through. That is a third of the time of `list(family)`.

use pyo3::{
    ffi,
    prelude::*,
    types::{PyBool, PyBytes, PyFloat, PyInt, PyString, PyTuple},
};

/// Whether it is known to refer to no other object, so that no cycle runs through it.
pub(crate) fn is_atom(object: &Bound<'_, PyAny>) -> bool {
    object.is_exact_instance_of::<PyInt>()
        || object.is_exact_instance_of::<PyString>()
        || object.is_exact_instance_of::<PyFloat>()
        || object.is_exact_instance_of::<PyBool>()
        || object.is_exact_instance_of::<PyBytes>()
        || object.is_none()
}

/// For a tuple of atoms. With anything else in it, a cycle might never be freed.
#[inline]
#[expect(unsafe_code)]
pub(crate) fn untracked(atoms: Bound<'_, PyTuple>) -> Bound<'_, PyTuple> {
    // The empty tuple is shared, and static in newer Pythons.
    if !atoms.is_empty() {
        // SAFETY: the tuple is alive, its type supports the collector, and the thread is attached.
        // The call does nothing to an object that is not tracked.
        unsafe { ffi::PyObject_GC_UnTrack(atoms.as_ptr().cast()) };
    }
    atoms
}
