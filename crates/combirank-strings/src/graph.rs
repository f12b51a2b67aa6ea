//! The members, as the paths through a graph without cycles or dead ends.
//!
//! A path first chooses a length, at the root, and then each character. Both kinds of choice are
//! *symbols*, so the order of the strings is the lexicographic order of their paths. A node is a
//! state of the automaton with a number of characters left; those with the same endings are merged.

use std::{
    collections::HashMap,
    ops::{Range, RangeInclusive},
};

use combirank_core::Error;

use crate::{
    automaton::{Automaton, Edge},
    limits::Work,
};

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
    pub(crate) fn new(
        automaton: &Automaton,
        lengths: RangeInclusive<usize>,
        work: &mut Work,
    ) -> Result<Self, Error> {
        let mut graph = Self::default();
        let (mut root_edges, mut edges) = (Vec::new(), Vec::new());
        // The node of each state, with the number of characters left that it is for.
        let mut nodes = vec![None; automaton.states.len()];
        for (left, layer) in layers(automaton, &lengths, work)?.into_iter().rev().enumerate() {
            let mut merged = HashMap::new();
            let mut found = Vec::new();
            for state in layer.into_iter().map(|state| state as usize) {
                edges.clear();
                for &Edge { first, last, target } in &automaton.states[state].edges {
                    if let Some((target, target_left)) = nodes[target as usize]
                        && target_left + 1 == left
                    {
                        Edge { first, last, target }.append_to(&mut edges);
                    }
                }
                if left == 0 {
                    found.push((state, Node::default()));
                } else if let Some(&node) = merged.get(&edges) {
                    found.push((state, node));
                } else if !edges.is_empty() {
                    work.spend(Work::INTERN, 1)?;
                    let node = graph.add_node(&edges, work)?;
                    merged.insert(edges.clone(), node);
                    found.push((state, node));
                }
            }
            for (state, target) in found {
                nodes[state] = Some((target, left));
                if state == 0 && lengths.contains(&left) {
                    root_edges.push(Edge { first: left as u32, last: left as u32, target });
                }
            }
        }
        graph.root = graph.add_node(&root_edges, work)?;
        Ok(graph)
    }

    fn add_node(&mut self, edges: &[Edge<Node>], work: &mut Work) -> Result<Node, Error> {
        work.spend(4 * Work::STORE, edges.len())?;
        let start = self.edges.len() as u32;
        self.edges.extend(edges);
        let node = Node { start, end: self.edges.len() as u32 };
        self.nodes.push(node);
        Ok(node)
    }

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
        let index = edges.partition_point(|edge| edge.last < symbol);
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

/// The character of a symbol below the root.
#[inline]
pub(crate) fn character(symbol: u32) -> char {
    char::from_u32(symbol).expect("no edge holds a surrogate")
}

/// For each number of characters left, from the most down to 0, the states in which a member may be.
fn layers(
    automaton: &Automaton,
    lengths: &RangeInclusive<usize>,
    work: &mut Work,
) -> Result<Vec<Vec<u32>>, Error> {
    let mut layers: Vec<Vec<u32>> = Vec::new();
    let mut last_met = vec![usize::MAX; automaton.states.len()];
    for left in (0..=*lengths.end()).rev() {
        let sources = layers.last().into_iter().flatten();
        let edges = sources.flat_map(|&source| &automaton.states[source as usize].edges);
        let mut layer = Vec::new();
        for state in edges.map(|edge| edge.target).chain(lengths.contains(&left).then_some(0)) {
            let index = state as usize;
            if last_met[index] != left && automaton.endings[index].may_have(left) {
                last_met[index] = left;
                work.spend(Work::STORE, 1 + automaton.states[index].edges.len())?;
                layer.push(state);
            }
        }
        layers.push(layer);
    }
    Ok(layers)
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
