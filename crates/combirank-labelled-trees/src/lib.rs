//! The trees on the vertices `0..n`. An item gives, for each vertex but the last, its neighbour on
//! the way to the last.
//!
//! | type | the trees on 3 vertices |
//! |---|---|
//! | [`LabelledTrees`] | 20, 12, 22 |

mod code;
mod family;
mod step;

pub use family::LabelledTrees;
