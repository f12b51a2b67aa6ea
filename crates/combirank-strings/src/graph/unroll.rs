//! From an automaton to the graph of its strings of some lengths.
//!
//! A node is a state with a number of characters left. Nodes with the same edges are merged, so the
//! graph is the smallest for its strings, although the automaton may not be.

use std::{collections::HashMap, ops::RangeInclusive};

use combirank_core::Error;

use super::{Graph, Node};
use crate::{
    automaton::{Automaton, Edge},
    limits::Work,
};

pub(crate) fn unroll(
    automaton: &Automaton,
    lengths: RangeInclusive<usize>,
    work: &mut Work,
) -> Result<Graph, Error> {
    let (mut graph, mut root_edges) = (Graph::default(), Vec::new());
    // For the layer last made, its states, and the node of each that has an ending of that length.
    let (mut below, mut nodes) = (Vec::new(), vec![None; automaton.states.len()]);
    for (left, layer) in layers(automaton, &lengths, work)?.into_iter().rev().enumerate() {
        let made = match left {
            0 => vec![Some(Node::default()); layer.len()],
            _ => add_layer(&mut graph, automaton, &layer, &nodes, work)?,
        };
        below.iter().for_each(|&state| nodes[state as usize] = None);
        layer.iter().zip(made).for_each(|(&state, node)| nodes[state as usize] = node);
        below = layer;
        if let Some(target) = nodes[0].filter(|_| lengths.contains(&left)) {
            root_edges.push(Edge { first: left as u32, last: left as u32, target });
        }
    }
    graph.root = add_node(&mut graph, &root_edges, work)?;
    Ok(graph)
}

/// The states in which a member may be with each number of characters left, from the most to none.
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

/// The node of each state of `layer`, unless it is a dead end, given the nodes one layer `below`.
fn add_layer(
    graph: &mut Graph,
    automaton: &Automaton,
    layer: &[u32],
    below: &[Option<Node>],
    work: &mut Work,
) -> Result<Vec<Option<Node>>, Error> {
    let (mut nodes, mut known, mut edges) = (Vec::new(), HashMap::new(), Vec::new());
    for &state in layer {
        edges.clear();
        for &Edge { first, last, target } in &automaton.states[state as usize].edges {
            if let Some(target) = below[target as usize] {
                Edge { first, last, target }.append_to(&mut edges);
            }
        }
        let mut node = known.get(&edges).copied();
        if node.is_none() && !edges.is_empty() {
            known.insert(edges.clone(), *node.insert(add_node(graph, &edges, work)?));
        }
        nodes.push(node);
    }
    Ok(nodes)
}

fn add_node(graph: &mut Graph, edges: &[Edge<Node>], work: &mut Work) -> Result<Node, Error> {
    work.spend(Work::INTERN + 4 * Work::STORE * edges.len(), 1)?;
    let start = graph.edges.len() as u32;
    graph.edges.extend(edges);
    let node = Node { start, end: graph.edges.len() as u32 };
    graph.nodes.push(node);
    Ok(node)
}
