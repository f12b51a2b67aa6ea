//! What bounds the time and memory of a constructor. `Strings` documents each limit.

use combirank_core::{Error, validate};

pub(crate) const MAX_LENGTH: usize = 1_000_000;
pub(crate) const MAX_PATTERN_BYTES: usize = 250_000;
pub(crate) const MAX_NESTING: u32 = 250;
pub(crate) const MAX_STATES: usize = 2_000_000;
pub(crate) const MAX_WORK: usize = 200_000_000;
pub(crate) const MAX_TABLE_BYTES: usize = 1 << 29;

pub(crate) fn check_states(states: usize) -> Result<(), Error> {
    validate::limit("the number of states in the automaton so far", states, MAX_STATES)
}

/// The work done for one family. Each loop that its input could blow up pays here first, at a rate
/// that makes a unit at most about 20 nanoseconds and 4 bytes.
#[derive(Default)]
pub(crate) struct Work(usize);

impl Work {
    /// The price of reading something.
    pub(crate) const READ: usize = 1;
    /// The price of storing or sorting a few words.
    pub(crate) const STORE: usize = 4;
    /// The price of an entry in a hash map, with the memory that it owns.
    pub(crate) const INTERN: usize = 32;

    pub(crate) fn spend(&mut self, price: usize, times: usize) -> Result<(), Error> {
        self.0 = self.0.saturating_add(price.saturating_mul(times));
        validate::limit("the work of building the automaton so far", self.0, MAX_WORK)
    }
}
