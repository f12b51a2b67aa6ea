//! The subset construction, on demand and over ranges of characters.

use std::{collections::BTreeMap, rc::Rc};

use combirank_core::Error;

use super::{Edge, Numbering, State};
use crate::{
    limits::Work,
    pattern::{Instruction, Program},
};

/// A program as a deterministic automaton, in which every code point has an edge from every state.
pub(super) struct Subsets<'a> {
    program: &'a Program,
    /// For each state, the places at which the program may be just after a character.
    places: Numbering<Rc<[u32]>>,
    states: Vec<Option<State>>,
    /// For each place, the last state that was found to reach it.
    reached_by: Vec<u32>,
}

/// From `code_point` on, one more range leads to `place`, or one fewer.
struct Boundary {
    code_point: u32,
    place: u32,
    opens: bool,
}

impl<'a> Subsets<'a> {
    /// The state from which nothing matches.
    pub(super) const FAILED: u32 = 0;
    pub(super) const START: u32 = 1;

    pub(super) fn new(program: &'a Program, work: &mut Work) -> Result<Self, Error> {
        let mut places = Numbering::default();
        places.number(&Rc::from([]), work)?;
        places.number(&Rc::from([0]), work)?;
        let reached_by = vec![Self::FAILED; program.instructions.len() + 1];
        Ok(Self { program, places, states: Vec::new(), reached_by })
    }

    pub(super) fn state(&mut self, number: u32, work: &mut Work) -> Result<&State, Error> {
        self.states.resize_with(self.places.keys().len(), || None);
        let state = match self.states[number as usize].take() {
            Some(state) => state,
            None => {
                let (accepts, boundaries) = self.explore(number, work)?;
                State { accepts, edges: self.sweep(boundaries, work)? }
            }
        };
        Ok(self.states[number as usize].insert(state))
    }

    /// Follows forks and skips, to find whether the state accepts and what it can read.
    fn explore(&mut self, number: u32, work: &mut Work) -> Result<(bool, Vec<Boundary>), Error> {
        let Program { instructions, sets } = self.program;
        let (mut accepts, mut boundaries) = (false, Vec::new());
        let mut pending = self.places.keys()[number as usize].to_vec();
        while let Some(place) = pending.pop() {
            work.spend(Work::READ, 1)?;
            if std::mem::replace(&mut self.reached_by[place as usize], number) == number {
                continue;
            }
            match instructions.get(place as usize) {
                None => accepts = true,
                Some(&Instruction::Skip(ahead)) => pending.push(place + ahead),
                Some(&Instruction::Fork(away)) => {
                    pending.extend([place.strict_add_signed(away), place + 1]);
                }
                Some(&Instruction::Read(set)) => {
                    // Branches that end together share a place, and so a state.
                    let mut place = place + 1;
                    while let Some(Instruction::Skip(ahead)) = instructions.get(place as usize) {
                        work.spend(Work::READ, 1)?;
                        place += ahead;
                    }
                    let ranges = sets[set as usize].ranges();
                    work.spend(2 * Work::STORE, ranges.len())?;
                    boundaries.extend(ranges.iter().flat_map(|range| {
                        [(range.start().into(), true), (u32::from(range.end()) + 1, false)]
                            .map(|(code_point, opens)| Boundary { code_point, place, opens })
                    }));
                }
            }
        }
        Ok((accepts, boundaries))
    }

    /// An edge for each stretch of code points between two boundaries.
    fn sweep(
        &mut self,
        mut boundaries: Vec<Boundary>,
        work: &mut Work,
    ) -> Result<Vec<Edge<u32>>, Error> {
        boundaries.sort_unstable_by_key(|boundary| boundary.code_point);
        let (mut edges, mut first) = (Vec::new(), 0);
        let mut open_ranges = BTreeMap::<u32, u32>::new();
        for Boundary { code_point, place, opens } in boundaries {
            if code_point > first {
                work.spend(Work::READ, open_ranges.len())?;
                let target = self.places.number(&open_ranges.keys().copied().collect(), work)?;
                Edge { first, last: code_point - 1, target }.append_to(&mut edges);
                first = code_point;
            }
            let count = open_ranges.entry(place).or_default();
            *count = if opens { *count + 1 } else { *count - 1 };
            if *count == 0 {
                open_ranges.remove(&place);
            }
        }
        Edge { first, last: u32::MAX, target: Self::FAILED }.append_to(&mut edges);
        Ok(edges)
    }
}
