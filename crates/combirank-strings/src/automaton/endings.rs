//! How far each state is from the end of a match.

use std::collections::VecDeque;

use super::State;

/// The lengths of the shortest and the longest string that take a state to acceptance.
#[derive(Clone, Copy)]
pub(crate) struct Endings {
    shortest: Option<u32>,
    /// `None` if there is always a longer one.
    longest: Option<u32>,
}

impl Endings {
    pub(crate) fn exist(self) -> bool {
        self.shortest.is_some()
    }

    /// A length that no ending passes, if there is one.
    pub(crate) fn longest(self) -> Option<usize> {
        if self.exist() { self.longest.map(|length| length as usize) } else { Some(0) }
    }

    pub(crate) fn may_have(self, length: usize) -> bool {
        self.shortest.is_some_and(|shortest| shortest as usize <= length)
            && self.longest.is_none_or(|longest| length <= longest as usize)
    }
}

/// The endings of each state, in linear time.
pub(super) fn measure(states: &[State]) -> Vec<Endings> {
    let mut sources = vec![Vec::new(); states.len()];
    for (source, state) in (0u32..).zip(states) {
        state.edges.iter().for_each(|edge| sources[edge.target as usize].push(source));
    }
    // A state is settled by the nearest of its targets, and then again by the farthest.
    let shortest =
        spread(&sources, states.iter().map(|state| usize::from(!state.accepts)).collect());
    let live_edges = |(state, shortest_here): (&State, &Option<u32>)| match shortest_here {
        Some(_) => {
            state.edges.iter().filter(|edge| shortest[edge.target as usize].is_some()).count()
        }
        None => usize::MAX,
    };
    let longest = spread(&sources, states.iter().zip(&shortest).map(live_edges).collect());
    shortest
        .into_iter()
        .zip(longest)
        .map(|(shortest, longest)| Endings { shortest, longest })
        .collect()
}

/// The round in which a search against the edges reaches each state, if a state is reached once
/// `awaited` of its edges lead to states that have been.
fn spread(sources: &[Vec<u32>], mut awaited: Vec<usize>) -> Vec<Option<u32>> {
    let mut rounds = vec![None; sources.len()];
    let mut queue: VecDeque<_> =
        (0..sources.len()).filter(|&state| awaited[state] == 0).map(|state| (state, 0)).collect();
    while let Some((state, round)) = queue.pop_front() {
        rounds[state] = Some(round);
        for source in sources[state].iter().map(|&source| source as usize) {
            if awaited[source] == 1 {
                queue.push_back((source, round + 1));
            }
            awaited[source] = awaited[source].saturating_sub(1);
        }
    }
    rounds
}
