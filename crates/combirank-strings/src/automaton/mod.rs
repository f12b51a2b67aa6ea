//! The deterministic automaton of all the patterns. It has one path for each string, however
//! ambiguous they are.

mod endings;
mod numbering;
mod subsets;

use combirank_core::Error;

use crate::{limits::Work, pattern::Program};
pub(crate) use endings::Endings;
use numbering::Numbering;
use subsets::Subsets;

/// The code points `first..=last` lead to `target`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Edge<Target> {
    pub(crate) first: u32,
    pub(crate) last: u32,
    pub(crate) target: Target,
}

impl<Target: PartialEq> Edge<Target> {
    /// Puts this after `edges`, as a part of the last one if it can be.
    pub(crate) fn append_to(self, edges: &mut Vec<Self>) {
        match edges.last_mut() {
            Some(edge) if edge.last + 1 == self.first && edge.target == self.target => {
                edge.last = self.last;
            }
            _ => edges.push(self),
        }
    }
}

#[derive(Default)]
pub(crate) struct State {
    pub(crate) accepts: bool,
    /// In order, and without overlaps.
    pub(crate) edges: Vec<Edge<u32>>,
}

/// What a pattern does to the strings that it matches.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Filter {
    Require,
    Exclude,
}

/// It starts at state 0. No edge holds a surrogate or leads to a dead end.
pub(crate) struct Automaton {
    pub(crate) states: Vec<State>,
    pub(crate) endings: Vec<Endings>,
}

impl Automaton {
    pub(crate) fn of_all_strings() -> Self {
        let edge =
            |first: char, last: char| Edge { first: first.into(), last: last.into(), target: 0 };
        let edges = vec![edge('\0', '\u{d7ff}'), edge('\u{e000}', char::MAX)];
        Self::trimmed(vec![State { accepts: true, edges }])
    }

    /// The product with `program`, true for strings of up to `max_length` characters. The program
    /// is made deterministic only as far as those strings lead it.
    pub(crate) fn filtered(
        self,
        program: &Program,
        filter: Filter,
        max_length: usize,
        work: &mut Work,
    ) -> Result<Self, Error> {
        let mut subsets = Subsets::new(program, work)?;
        let mut pairs = Numbering::default();
        pairs.number(&(0, Subsets::START), work)?;
        let mut states = Vec::new();
        // Breadth first, so each pair is met at the length of the shortest string that reaches it.
        let (mut length, mut first_deeper) = (0, 1);
        while let Some(&(own, other)) = pairs.keys().get(states.len()) {
            if states.len() == first_deeper {
                (length, first_deeper) = (length + 1, pairs.keys().len());
            }
            let (own, other) = (&self.states[own as usize], subsets.state(other, work)?);
            let accepts = own.accepts && other.accepts == (filter == Filter::Require);
            let mut edges = Vec::new();
            for edge in own.edges.iter().filter(|_| length < max_length) {
                for Edge { first, last, target } in overlaps(*edge, &other.edges) {
                    work.spend(2 * Work::STORE, 1)?;
                    if filter == Filter::Exclude || target != Subsets::FAILED {
                        let target = pairs.number(&(edge.target, target), work)?;
                        Edge { first, last, target }.append_to(&mut edges);
                    }
                }
            }
            states.push(State { accepts, edges });
        }
        drop((self, subsets, pairs));
        Ok(Self::trimmed(states))
    }

    fn trimmed(mut states: Vec<State>) -> Self {
        let endings = endings::measure(&states);
        for state in &mut states {
            state.edges.retain(|edge| endings[edge.target as usize].exist());
        }
        Self { states, endings }
    }
}

/// The parts of `edges` that read the same characters as `within`.
fn overlaps(within: Edge<u32>, edges: &[Edge<u32>]) -> impl Iterator<Item = Edge<u32>> {
    let rest = &edges[edges.partition_point(|edge| edge.last < within.first)..];
    rest.iter().take_while(move |edge| edge.first <= within.last).map(move |edge| Edge {
        first: edge.first.max(within.first),
        last: edge.last.min(within.last),
        target: edge.target,
    })
}
