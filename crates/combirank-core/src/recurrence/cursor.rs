//! A cursor that remembers the path of its item, so that a step starts from the end.

use std::fmt::Debug;

use super::graph::{Graph, Node};
use crate::{Cursor, Error};

pub(super) struct PathCursor<'a, Choice> {
    graph: &'a Graph<Choice>,
    item: Vec<Choice>,
    /// For each choice in the item, the node that it leaves and its edge.
    path: Vec<(Node, usize)>,
}

impl<'a, Choice: Clone + Eq + Debug> PathCursor<'a, Choice> {
    pub(super) fn new(graph: &'a Graph<Choice>, item: Vec<Choice>) -> Result<Self, Error> {
        let mut path = Vec::with_capacity(item.len());
        graph.trace(&item, |node, edge| path.push((node, edge)))?;
        Ok(Self { graph, item, path })
    }

    /// Keeps the first `kept` choices, and returns the function that appends another.
    #[inline]
    fn rewrite_from(&mut self, kept: usize) -> impl FnMut(Node, usize) {
        self.item.truncate(kept);
        self.path.truncate(kept);
        |node, edge| {
            self.item.push(self.graph.edges[edge].choice.clone());
            self.path.push((node, edge));
        }
    }
}

impl<Choice: Clone + Eq + Debug> Cursor for PathCursor<'_, Choice> {
    type Item = Vec<Choice>;

    #[inline]
    fn item(&self) -> &Vec<Choice> {
        &self.item
    }

    #[inline]
    fn advance(&mut self) -> bool {
        let graph = self.graph;
        let end = self.path.last().map_or(graph.start(), |&(_, edge)| graph.target(edge));
        let extension = end.edges().next().map(|edge| (self.path.len(), end, edge));
        let turn = || {
            let mut steps = self.path.iter().enumerate().rev();
            steps.find_map(|(kept, &(node, edge))| Some((kept, node, node.edge_after(edge)?)))
        };
        let Some((kept, node, edge)) = extension.or_else(turn) else { return false };
        graph.earliest_from(node, edge, self.rewrite_from(kept));
        true
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        let graph = self.graph;
        let turns =
            |&(node, edge): &(Node, usize)| node.complete || node.edge_before(edge).is_some();
        let Some(kept) = self.path.iter().rposition(turns) else { return false };
        let (node, edge) = self.path[kept];
        graph.latest_from(node, node.edge_before(edge), self.rewrite_from(kept));
        true
    }
}
