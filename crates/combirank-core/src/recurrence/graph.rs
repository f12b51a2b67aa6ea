//! A recurrence without its dead ends, and the steps that need no counts.

use std::{fmt::Debug, ops::Range};

use crate::Error;

/// The states from which an item can be finished, and the choices between them.
///
/// Every edge leads to an earlier node, so the start is the last one. It is the only node that
/// can be a dead end, and then the family is empty.
pub(super) struct Graph<Choice> {
    pub(super) nodes: Vec<Node>,
    pub(super) edges: Vec<Edge<Choice>>,
}

/// A state.
#[derive(Clone, Copy)]
pub(super) struct Node {
    first_edge: u32,
    end_edge: u32,
    pub(super) complete: bool,
}

/// A choice, and the node that it leads to.
pub(super) struct Edge<Choice> {
    pub(super) choice: Choice,
    pub(super) target: NodeId,
}

/// A position in [`Graph::nodes`]. The limits keep nodes and edges below 2^32.
#[derive(Clone, Copy)]
pub(super) struct NodeId(u32);

impl NodeId {
    #[inline]
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

impl Node {
    /// The positions of its edges in [`Graph::edges`].
    #[inline]
    pub(super) fn edges(self) -> Range<usize> {
        self.first_edge as usize..self.end_edge as usize
    }

    /// The edge that the next item takes here, in place of `edge`.
    #[inline]
    pub(super) fn edge_after(self, edge: usize) -> Option<usize> {
        (edge + 1 < self.edges().end).then_some(edge + 1)
    }

    /// The edge that the previous item takes here, in place of `edge`.
    #[inline]
    pub(super) fn edge_before(self, edge: usize) -> Option<usize> {
        (edge > self.edges().start).then(|| edge - 1)
    }
}

impl<Choice> Graph<Choice> {
    pub(super) fn add_node(
        &mut self,
        complete: bool,
        edges: impl Iterator<Item = Edge<Choice>>,
    ) -> NodeId {
        let first_edge = self.edges.len() as u32;
        self.edges.extend(edges);
        self.nodes.push(Node { first_edge, end_edge: self.edges.len() as u32, complete });
        NodeId(self.nodes.len() as u32 - 1)
    }

    #[inline]
    pub(super) fn start(&self) -> Node {
        self.nodes[self.nodes.len() - 1]
    }

    #[inline]
    pub(super) fn target(&self, edge: usize) -> Node {
        self.nodes[self.edges[edge].target.index()]
    }

    /// Visits the earliest way to finish that begins with `edge`, out of `node`.
    #[inline]
    pub(super) fn earliest_from(
        &self,
        mut node: Node,
        mut edge: usize,
        mut visit: impl FnMut(Node, usize),
    ) {
        loop {
            visit(node, edge);
            node = self.target(edge);
            if node.complete {
                return;
            }
            edge = node.edges().start;
        }
    }

    /// Visits the latest way to finish that begins with `edge`, out of `node`. With no edge, the
    /// item ends at `node`.
    #[inline]
    pub(super) fn latest_from(
        &self,
        mut node: Node,
        mut edge: Option<usize>,
        mut visit: impl FnMut(Node, usize),
    ) {
        while let Some(taken) = edge {
            visit(node, taken);
            node = self.target(taken);
            edge = node.edges().next_back();
        }
    }
}

impl<Choice: Clone + Eq + Debug> Graph<Choice> {
    /// Checks `item`, visiting each node on its way with the edge taken. Returns the last node.
    #[inline]
    pub(super) fn trace(
        &self,
        item: &[Choice],
        mut visit: impl FnMut(Node, usize),
    ) -> Result<Node, Error> {
        let mut node = self.start();
        for (position, choice) in item.iter().enumerate() {
            let offered = &self.edges[node.edges()];
            let Some(offset) = offered.iter().position(|edge| edge.choice == *choice) else {
                return Err(Error::not_a_member(format_args!(
                    "no member that starts this way has {choice:?} at position {position}"
                )));
            };
            let edge = node.edges().start + offset;
            visit(node, edge);
            node = self.target(edge);
        }
        if !node.complete {
            let length = item.len();
            return Err(Error::not_a_member(format_args!("it is incomplete at length {length}")));
        }
        Ok(node)
    }

    pub(super) fn next(&self, item: &mut Vec<Choice>) -> Result<bool, Error> {
        let (mut position, mut turn) = (0, None);
        let end = self.trace(item, |node, edge| {
            turn = node.edge_after(edge).map(|after| (position, node, after)).or(turn);
            position += 1;
        })?;
        let extension = end.edges().next().map(|edge| (item.len(), end, edge));
        let Some((kept, node, edge)) = extension.or(turn) else { return Ok(false) };
        item.truncate(kept);
        self.earliest_from(node, edge, |_, edge| item.push(self.edges[edge].choice.clone()));
        Ok(true)
    }

    pub(super) fn prev(&self, item: &mut Vec<Choice>) -> Result<bool, Error> {
        let (mut position, mut turn) = (0, None);
        self.trace(item, |node, edge| {
            let before = node.edge_before(edge);
            if before.is_some() || node.complete {
                turn = Some((position, node, before));
            }
            position += 1;
        })?;
        let Some((kept, node, edge)) = turn else { return Ok(false) };
        item.truncate(kept);
        self.latest_from(node, edge, |_, edge| item.push(self.edges[edge].choice.clone()));
        Ok(true)
    }
}
