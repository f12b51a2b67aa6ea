//! A value as the list of its decisions.

use combirank_core::BigUint;

/// A point within a node: its state, and how many nodes its remaining children have between them.
#[derive(Clone, Copy)]
pub(super) struct Point {
    pub(super) state: usize,
    pub(super) budget: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Decision {
    pub(super) at: Point,
    /// The variant, or the size of the child. A value's rank may be big, so it is kept apart.
    pub(super) digit: usize,
}

pub(super) struct Code {
    pub(super) decisions: Vec<Decision>,
    /// The rank of each value decided, in order.
    pub(super) values: Vec<BigUint>,
}

impl Code {
    /// An empty code, with the room that most types need for `size` nodes.
    #[inline]
    pub(super) fn with_room(size: usize) -> Self {
        Self { decisions: Vec::with_capacity(4 * size), values: Vec::with_capacity(size) }
    }
}
