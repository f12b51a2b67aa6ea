//! `combirank._native`, the compiled half of the Python package.
//!
//! It opens the library's families, and carries ranks, items and rows across. What a Python user
//! sees, from slices to dtypes, is decided in `python/combirank`.

mod block;
mod catalogue;
mod effort;
mod error;
mod family;
mod form;
mod indexable;
mod items;
mod natural;
mod ranked;
mod rows;
mod stride;
mod untracked;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::{error::NotAMember, indexable::Indexable, items::Items, ranked::Ranked};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
