//! Counting the paths, and ranking by those counts.

use std::fmt::Debug;

use super::{
    graph::Graph,
    limits::{RecurrenceLimits, check_limit},
};
use crate::{BigUint, Error, validate};

/// The tables that turn a path into a rank and back.
pub(super) enum Counts {
    /// For each edge, the ways to finish from its node that come before those that take it. A
    /// rank is the sum of these along the path.
    Word { skipped: Vec<u64>, total: BigUint },
    /// For each node, the ways to finish from it. A number for each edge would take several
    /// times the memory.
    Big { finishes: Vec<BigUint> },
}

impl Counts {
    pub(super) fn new<Choice>(
        graph: &Graph<Choice>,
        limits: RecurrenceLimits,
    ) -> Result<Self, Error> {
        Self::in_words(graph).map_or_else(|| Self::in_big_numbers(graph, limits), Ok)
    }

    /// The start leads to every node, so no count overflows unless the total does.
    fn in_words<Choice>(graph: &Graph<Choice>) -> Option<Self> {
        let mut finishes: Vec<u64> = Vec::with_capacity(graph.nodes.len());
        let mut skipped = Vec::with_capacity(graph.edges.len());
        for node in &graph.nodes {
            let mut count = u64::from(node.complete);
            for edge in &graph.edges[node.edges()] {
                skipped.push(count);
                count = count.checked_add(finishes[edge.target.index()])?;
            }
            finishes.push(count);
        }
        Some(Self::Word { skipped, total: finishes.pop()?.into() })
    }

    fn in_big_numbers<Choice>(
        graph: &Graph<Choice>,
        limits: RecurrenceLimits,
    ) -> Result<Self, Error> {
        let mut finishes: Vec<BigUint> = Vec::with_capacity(graph.nodes.len());
        let mut bytes = 0;
        for node in &graph.nodes {
            let mut count = BigUint::from(node.complete);
            for edge in &graph.edges[node.edges()] {
                count += &finishes[edge.target.index()];
            }
            bytes += count.iter_u64_digits().len() * size_of::<u64>();
            check_limit("bytes of counts", bytes, limits.count_bytes)?;
            // The clone leaves behind the spare capacity that the additions made.
            finishes.push(count.clone());
        }
        Ok(Self::Big { finishes })
    }

    pub(super) fn total(&self) -> &BigUint {
        match self {
            Self::Word { total, .. } => total,
            Self::Big { finishes } => &finishes[finishes.len() - 1],
        }
    }

    pub(super) fn unrank_into<Choice: Clone>(
        &self,
        graph: &Graph<Choice>,
        rank: &BigUint,
        out: &mut Vec<Choice>,
    ) -> Result<(), Error> {
        validate::rank(rank, self.total())?;
        out.clear();
        let mut take = |edge: usize| {
            out.push(graph.edges[edge].choice.clone());
            graph.target(edge)
        };
        let mut node = graph.start();
        match self {
            Self::Word { skipped, .. } => {
                let mut rank = rank.iter_u64_digits().next().unwrap_or(0);
                while !(node.complete && rank == 0) {
                    let reached = skipped[node.edges()].partition_point(|&before| before <= rank);
                    let edge = node.edges().start + reached - 1;
                    rank -= skipped[edge];
                    node = take(edge);
                }
            }
            Self::Big { finishes } => {
                let through = |edge: usize| &finishes[graph.edges[edge].target.index()];
                let mut rank = rank.clone();
                while !(node.complete && rank == BigUint::ZERO) {
                    rank -= u8::from(node.complete);
                    let mut edge = node.edges().start;
                    while rank >= *through(edge) {
                        rank -= through(edge);
                        edge += 1;
                    }
                    node = take(edge);
                }
            }
        }
        Ok(())
    }

    pub(super) fn rank<Choice: Clone + Eq + Debug>(
        &self,
        graph: &Graph<Choice>,
        item: &[Choice],
    ) -> Result<BigUint, Error> {
        match self {
            Self::Word { skipped, .. } => {
                let mut rank = 0;
                graph.trace(item, |_, edge| rank += skipped[edge])?;
                Ok(rank.into())
            }
            Self::Big { finishes } => {
                let mut rank = BigUint::ZERO;
                graph.trace(item, |node, edge| {
                    rank += u8::from(node.complete);
                    for earlier in &graph.edges[node.edges().start..edge] {
                        rank += &finishes[earlier.target.index()];
                    }
                })?;
                Ok(rank)
            }
        }
    }
}
