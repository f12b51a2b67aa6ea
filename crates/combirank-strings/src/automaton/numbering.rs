//! Numbers for the states of an automaton, as they are found.

use std::{collections::HashMap, hash::Hash};

use combirank_core::Error;

use crate::limits::{Work, check_states};

#[derive(Default)]
pub(super) struct Numbering<Key> {
    keys: Vec<Key>,
    numbers: HashMap<Key, u32>,
}

impl<Key: Clone + Eq + Hash> Numbering<Key> {
    pub(super) fn keys(&self) -> &[Key] {
        &self.keys
    }

    /// The index of `key` among the keys, which it joins if it is new.
    pub(super) fn number(&mut self, key: &Key, work: &mut Work) -> Result<u32, Error> {
        if let Some(&number) = self.numbers.get(key) {
            return Ok(number);
        }
        let number = self.keys.len();
        check_states(number + 1)?;
        work.spend(Work::INTERN, 1)?;
        self.keys.push(key.clone());
        self.numbers.insert(key.clone(), number as u32);
        Ok(number as u32)
    }
}
