//! Ranks that fit a word or two.

use combirank_core::{BigUint, Error};
use combirank_math::Natural;

use crate::graph::{Choice, Graph, count_before};

/// The weights of each edge. No node has more paths than the root, so none overflows.
pub(crate) struct WordTable<N>(Vec<Weights<N>>);

#[derive(Clone, Copy)]
struct Weights<N> {
    /// The paths through the earlier edges of the node.
    before: N,
    /// The paths through each symbol of this edge.
    each: N,
}

impl<N: Natural + Copy + From<u32> + Into<u128>> WordTable<N> {
    pub(super) fn new(graph: &Graph) -> Self {
        let mut table: Vec<Weights<N>> = Vec::with_capacity(graph.edges.len());
        let through = |table: &[Weights<N>], index: usize| {
            let (edge, Weights { before, each }) = (graph.edges[index], table[index]);
            before + each * N::from(edge.last - edge.first + 1)
        };
        for node in &graph.nodes {
            let mut before = N::zero();
            for index in node.edges() {
                let last_below = graph.edges[index].target.edges().last();
                let each = last_below.map_or(N::one(), |last| through(&table, last));
                table.push(Weights { before, each });
                before = through(&table, index);
            }
        }
        Self(table)
    }

    pub(super) fn unrank(&self, graph: &Graph, rank: &BigUint, string: &mut String) {
        let mut rank = N::from_big(rank).expect("the rank is below the count");
        graph.spell(string, |node| {
            let weights = &self.0[node.edges()];
            let index = count_before(&weights[1..], |weights| weights.before <= rank);
            let Weights { before, each } = weights[index];
            let passed = (rank - before) / each;
            rank = rank - before - passed * each;
            (node.edges().start + index, Into::<u128>::into(passed) as u32)
        });
    }

    pub(super) fn rank(&self, graph: &Graph, string: &str) -> Result<BigUint, Error> {
        let mut rank = N::zero();
        graph.trace(string, |Choice { edge, symbol, .. }| {
            let Weights { before, each } = self.0[edge];
            rank = rank + before + each * N::from(symbol - graph.edges[edge].first);
        })?;
        Ok(rank.into())
    }
}
