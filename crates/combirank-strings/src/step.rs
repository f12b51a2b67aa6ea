//! Steps from one string to its neighbours.
//!
//! A step moves the last choice on the path that can move, the *pivot*, and takes the nearest
//! symbol at each node after it. The graph has no dead ends, so it never backs up again.

use std::ops::ControlFlow;

use combirank_core::{Cursor, Error, frame::Direction};

use crate::graph::{Choice, Graph, Node, character};

/// One step that keeps no path, and so does not allocate for one.
pub(crate) fn step(
    graph: &Graph,
    string: &mut String,
    direction: Direction,
) -> Result<bool, Error> {
    let (mut pivot, mut depth) = (None, 0);
    graph.trace(string, |choice| {
        pivot = beside(graph, choice, direction).map(|moved| (depth, moved)).or(pivot);
        depth += 1;
    })?;
    let Some((pivot_depth, moved)) = pivot else { return Ok(false) };
    rewrite(graph, string, depth - pivot_depth, moved, direction, |_| ());
    Ok(true)
}

/// The choice of the next symbol at the same node.
#[inline]
fn beside(graph: &Graph, choice: Choice, direction: Direction) -> Option<Choice> {
    let Choice { node, edge, symbol } = choice;
    let edge = match direction {
        Direction::Forward if symbol < graph.edges[edge].last => {
            return Some(Choice { symbol: symbol + 1, ..choice });
        }
        Direction::Backward if symbol > graph.edges[edge].first => {
            return Some(Choice { symbol: symbol - 1, ..choice });
        }
        Direction::Forward => edge + 1,
        Direction::Backward => edge.checked_sub(1)?,
    };
    node.edges().contains(&edge).then(|| enter(graph, node, edge, direction))
}

/// The choice of the symbol of `edge` that a walk meets first.
#[inline]
fn enter(graph: &Graph, node: Node, edge: usize, direction: Direction) -> Choice {
    let symbol = match direction {
        Direction::Forward => graph.edges[edge].first,
        Direction::Backward => graph.edges[edge].last,
    };
    Choice { node, edge, symbol }
}

/// Replaces the last `undone` choices of `string` with `choice` and the nearest after it, and
/// visits these.
#[inline]
fn rewrite(
    graph: &Graph,
    string: &mut String,
    undone: usize,
    mut choice: Choice,
    direction: Direction,
    mut visit: impl FnMut(Choice),
) {
    for _ in 0..undone {
        string.pop();
    }
    if choice.node != graph.root {
        string.push(character(choice.symbol));
    }
    loop {
        visit(choice);
        let node = graph.edges[choice.edge].target;
        let mut edges = node.edges();
        let nearest =
            if direction == Direction::Forward { edges.next() } else { edges.next_back() };
        let Some(edge) = nearest else { return };
        choice = enter(graph, node, edge, direction);
        string.push(character(choice.symbol));
    }
}

/// A member with its path, so that a step reads only what it changes.
pub(crate) struct PathCursor<'a> {
    graph: &'a Graph,
    string: String,
    path: Vec<Choice>,
}

impl<'a> PathCursor<'a> {
    pub(crate) fn new(graph: &'a Graph, string: String) -> Result<Self, Error> {
        let mut path = Vec::new();
        graph.trace(&string, |choice| path.push(choice))?;
        Ok(Self { graph, string, path })
    }

    #[inline]
    fn shift(&mut self, direction: Direction) -> bool {
        let Self { graph, string, path } = self;
        let movable = |(depth, &choice)| Some((depth, beside(graph, choice, direction)?));
        let Some((depth, moved)) = path.iter().enumerate().rev().find_map(movable) else {
            return false;
        };
        let undone = path.len() - depth;
        path.truncate(depth);
        rewrite(graph, string, undone, moved, direction, |choice| path.push(choice));
        true
    }

    /// Visits each string in turn, with a tight loop over the last character's edge.
    #[inline]
    fn travel<B>(
        &mut self,
        direction: Direction,
        mut visit: impl FnMut(&String) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        loop {
            visit(&self.string)?;
            if let [_, .., last] = &mut self.path[..] {
                let edge = self.graph.edges[last.edge];
                let (end, unit) = match direction {
                    Direction::Forward => (edge.last, 1),
                    Direction::Backward => (edge.first, -1),
                };
                let kept = self.string.len() - character(last.symbol).len_utf8();
                while last.symbol != end {
                    last.symbol = last.symbol.wrapping_add_signed(unit);
                    self.string.truncate(kept);
                    self.string.push(character(last.symbol));
                    visit(&self.string)?;
                }
            }
            if !self.shift(direction) {
                return ControlFlow::Continue(());
            }
        }
    }
}

impl Cursor for PathCursor<'_> {
    type Item = String;

    #[inline]
    fn item(&self) -> &String {
        &self.string
    }

    #[inline]
    fn advance(&mut self) -> bool {
        self.shift(Direction::Forward)
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        self.shift(Direction::Backward)
    }

    #[inline]
    fn walk<B>(&mut self, visit: impl FnMut(&String) -> ControlFlow<B>) -> ControlFlow<B> {
        self.travel(Direction::Forward, visit)
    }

    #[inline]
    fn walk_back<B>(&mut self, visit: impl FnMut(&String) -> ControlFlow<B>) -> ControlFlow<B> {
        self.travel(Direction::Backward, visit)
    }
}
