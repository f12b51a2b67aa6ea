//! The members, as the paths through a graph without cycles or dead ends.
//!
//! A path first chooses a length, at the root, and then each character. Both kinds of choice are
//! *symbols*, so the order of the strings is the lexicographic order of their paths.

mod unroll;

use std::ops::Range;

use combirank_core::Error;

use crate::automaton::Edge;
pub(crate) use unroll::unroll;

/// A node, as the indices of its edges. The one at which every path ends has none.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) struct Node {
    start: u32,
    end: u32,
}

impl Node {
    #[inline]
    pub(crate) fn edges(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    #[inline]
    pub(crate) fn is_end(self) -> bool {
        self.start == self.end
    }
}

/// A symbol on a path, with the node that it leaves and the index of its edge.
#[derive(Clone, Copy)]
pub(crate) struct Choice {
    pub(crate) node: Node,
    pub(crate) edge: usize,
    pub(crate) symbol: u32,
}

#[derive(Default)]
pub(crate) struct Graph {
    /// Each node's edges lie together, in order, and after those of their targets.
    pub(crate) edges: Vec<Edge<Node>>,
    /// Every node but the end, in the same order.
    pub(crate) nodes: Vec<Node>,
    pub(crate) root: Node,
}

impl Graph {
    /// Visits each choice on the path of `string`, until it proves not to be a member.
    #[inline]
    pub(crate) fn trace(&self, string: &str, mut visit: impl FnMut(Choice)) -> Result<(), Error> {
        let length = string.chars().count();
        let choice = u32::try_from(length).ok().and_then(|length| self.choose(self.root, length));
        let mut choice = choice.ok_or_else(|| wrong_length(length))?;
        for (place, character) in string.chars().enumerate() {
            visit(choice);
            choice = self
                .choose(self.edges[choice.edge].target, character.into())
                .ok_or_else(|| wrong_character(length, place, character))?;
        }
        visit(choice);
        Ok(())
    }

    #[inline]
    fn choose(&self, node: Node, symbol: u32) -> Option<Choice> {
        let edges = &self.edges[node.edges()];
        let index = count_before(edges, |edge| edge.last < symbol);
        let choice = Choice { node, edge: node.edges().start + index, symbol };
        (edges.get(index)?.first <= symbol).then_some(choice)
    }

    /// Makes `string` the member on the path that `choose` takes. It is given each node, and
    /// returns the index of an edge and how many of its symbols to pass over.
    #[inline]
    pub(crate) fn spell(&self, string: &mut String, mut choose: impl FnMut(Node) -> (usize, u32)) {
        let mut edge = self.edges[choose(self.root).0];
        string.clear();
        string.reserve(edge.first as usize);
        while !edge.target.is_end() {
            let (index, passed) = choose(edge.target);
            edge = self.edges[index];
            string.push(character(edge.first + passed));
        }
    }

    pub(crate) fn reads(&self, character: char) -> bool {
        let below_root = &self.edges[..self.root.edges().start];
        below_root.iter().any(|edge| (edge.first..=edge.last).contains(&character.into()))
    }
}

/// The `partition_point`. A few entries are quicker to test all at once than to search.
#[inline]
pub(crate) fn count_before<T>(entries: &[T], is_before: impl Fn(&T) -> bool) -> usize {
    if entries.len() <= 8 {
        entries.iter().filter(|entry| is_before(entry)).count()
    } else {
        entries.partition_point(is_before)
    }
}

/// The character of a symbol below the root.
#[inline]
pub(crate) fn character(symbol: u32) -> char {
    char::from_u32(symbol).expect("no edge holds a surrogate")
}

#[cold]
fn wrong_length(length: usize) -> Error {
    Error::not_a_member(format_args!("no string of the family has length {length}"))
}

#[cold]
fn wrong_character(length: usize, place: usize, character: char) -> Error {
    let place = place + 1;
    Error::not_a_member(format_args!(
        "character {place}, {character:?}, cannot come there in a string of length {length}"
    ))
}
