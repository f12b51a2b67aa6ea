//! Ranks of any size, with one pass over the rank for each character.

use combirank_core::{BigUint, Error, validate};
use combirank_math::from_words;

use super::limbs;
use crate::{
    graph::{Choice, Graph, Node},
    limits::MAX_TABLE_BYTES,
};

/// For each edge, the paths through it and the earlier edges of its node.
pub(crate) struct BigTable {
    /// The numbers, end to end.
    limbs: Vec<u64>,
    /// Where the number of each edge starts and ends.
    spans: Vec<(u32, u32)>,
}

impl BigTable {
    pub(super) fn new(graph: &Graph) -> Result<Self, Error> {
        let mut table = Self { limbs: Vec::new(), spans: Vec::with_capacity(graph.edges.len()) };
        let mut sum = Vec::new();
        for node in &graph.nodes {
            sum.clear();
            for edge in &graph.edges[node.edges()] {
                limbs::add(&mut sum, &[], table.paths(edge.target), edge.last - edge.first + 1);
                table.push(&sum)?;
            }
        }
        Ok(table)
    }

    fn push(&mut self, number: &[u64]) -> Result<(), Error> {
        let (start, end) = (self.limbs.len(), self.limbs.len() + number.len());
        let what = "the number of bytes in the table of counts for this length so far";
        validate::limit(what, end * size_of::<u64>(), MAX_TABLE_BYTES)?;
        // Left to itself, the capacity could reach twice the limit.
        self.limbs.reserve_exact(end.next_power_of_two() - start);
        self.limbs.extend(number);
        self.spans.push((start as u32, end as u32));
        Ok(())
    }

    pub(super) fn count(&self, graph: &Graph) -> BigUint {
        if graph.root.is_end() { BigUint::ZERO } else { from_words(self.paths(graph.root)) }
    }

    pub(super) fn unrank(&self, graph: &Graph, rank: &BigUint, string: &mut String) {
        let mut rank = rank.to_u64_digits();
        graph.spell(string, |node| {
            let spans = &self.spans[node.edges()];
            let all_but_last = &spans[..spans.len() - 1];
            let index = all_but_last.partition_point(|&span| !limbs::is_less(&rank, self.at(span)));
            let edge = node.edges().start + index;
            let each = self.paths(graph.edges[edge].target);
            (edge, limbs::divide(&mut rank, self.before(node, edge), each))
        });
    }

    pub(super) fn rank(&self, graph: &Graph, string: &str) -> Result<BigUint, Error> {
        let mut rank = Vec::with_capacity(self.paths(graph.root).len());
        graph.trace(string, |Choice { node, edge: index, symbol }| {
            let edge = graph.edges[index];
            let (before, each) = (self.before(node, index), self.paths(edge.target));
            limbs::add(&mut rank, before, each, symbol - edge.first);
        })?;
        Ok(from_words(&rank))
    }

    /// The paths from `node`.
    #[inline]
    fn paths(&self, node: Node) -> &[u64] {
        node.edges().last().map_or(&[1], |last| self.at(self.spans[last]))
    }

    /// The paths through the edges of `node` that come before `edge`.
    #[inline]
    fn before(&self, node: Node, edge: usize) -> &[u64] {
        if edge == node.edges().start { &[] } else { self.at(self.spans[edge - 1]) }
    }

    #[inline]
    fn at(&self, (start, end): (u32, u32)) -> &[u64] {
        &self.limbs[start as usize..end as usize]
    }
}
