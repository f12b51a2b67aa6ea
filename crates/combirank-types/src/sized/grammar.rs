//! The decisions that make one node, as an automaton with no cycle.

use std::collections::HashMap;

use combirank_core::BigUint;

use crate::shape::Outline;

/// The state in which a node is complete.
pub(super) const END: usize = 0;

/// What is to be decided, and the states that follow.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum State {
    End,
    /// Which variant.
    Choice(Vec<usize>),
    /// Which of `count` values.
    Value {
        count: BigUint,
        next: usize,
    },
    /// How many nodes the child has; then comes the child.
    Child {
        next: usize,
    },
}

/// Each state leads to earlier ones, and a node starts in the last.
pub(super) struct Grammar {
    pub(super) states: Vec<State>,
}

impl Grammar {
    pub(super) fn new(variants: Vec<Vec<Outline>>) -> Self {
        let mut grammar = Self { states: vec![State::End] };
        let start = grammar.choice(variants, END, &mut HashMap::new());
        grammar.states.push(start);
        grammar
    }

    /// States that are alike are shared through `known`, so that each is counted once.
    fn choice(
        &mut self,
        variants: Vec<Vec<Outline>>,
        then: usize,
        known: &mut HashMap<State, usize>,
    ) -> State {
        let mut prepend = |next, field| {
            let state = match field {
                Outline::Value(count) => State::Value { count, next },
                Outline::Child => State::Child { next },
                Outline::Choice(variants) => self.choice(variants, next, known),
            };
            *known.entry(state).or_insert_with_key(|state| {
                self.states.push(state.clone());
                self.states.len() - 1
            })
        };
        let first_state = |fields: Vec<_>| fields.into_iter().rfold(then, &mut prepend);
        State::Choice(variants.into_iter().map(first_state).collect())
    }

    #[inline]
    pub(super) fn start(&self) -> usize {
        self.states.len() - 1
    }

    #[inline]
    pub(super) fn after(&self, state: usize, digit: usize) -> usize {
        match &self.states[state] {
            State::Choice(variants) => variants[digit],
            State::Value { next, .. } | State::Child { next } => *next,
            State::End => END,
        }
    }

    /// For each state, whether a child can come in it or later.
    pub(super) fn reaches_child(&self) -> Vec<bool> {
        let mut reaches = Vec::new();
        for state in &self.states {
            reaches.push(match state {
                State::End => false,
                State::Choice(variants) => variants.iter().any(|&next| reaches[next]),
                State::Value { next, .. } => reaches[*next],
                State::Child { .. } => true,
            });
        }
        reaches
    }
}
