//! The choice of arithmetic for a size.
//!
//! A rank is a sum over the choices of a path. Each adds the paths through the earlier edges of its
//! node, and those from its target for each earlier symbol of its own edge.

mod big;
mod limbs;
mod word;

use combirank_core::{BigUint, Error};

use crate::graph::Graph;
use big::BigTable;
use word::WordTable;

pub(crate) enum Table {
    Word(WordTable<u64>),
    TwoWords(WordTable<u128>),
    Big(BigTable),
}

impl Table {
    /// The table, and the count.
    pub(crate) fn new(graph: &Graph) -> Result<(Self, BigUint), Error> {
        let big = BigTable::new(graph)?;
        let count = big.count(graph);
        let table = match count.bits() {
            ..=64 => Self::Word(WordTable::new(graph)),
            65..=128 => Self::TwoWords(WordTable::new(graph)),
            _ => Self::Big(big),
        };
        Ok((table, count))
    }

    /// `rank` is below the count.
    #[inline]
    pub(crate) fn unrank(&self, graph: &Graph, rank: &BigUint, string: &mut String) {
        match self {
            Self::Word(table) => table.unrank(graph, rank, string),
            Self::TwoWords(table) => table.unrank(graph, rank, string),
            Self::Big(table) => table.unrank(graph, rank, string),
        }
    }

    #[inline]
    pub(crate) fn rank(&self, graph: &Graph, string: &str) -> Result<BigUint, Error> {
        match self {
            Self::Word(table) => table.rank(graph, string),
            Self::TwoWords(table) => table.rank(graph, string),
            Self::Big(table) => table.rank(graph, string),
        }
    }
}
