//! The calls into other libraries: each one's fastest, with `usize` elements where it is generic.

pub mod listers;
pub mod python;
pub mod rankers;
