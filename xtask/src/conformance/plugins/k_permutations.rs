use std::collections::HashSet;

use combirank_conformance::reference;
use combirank_core::Error;
use combirank_k_permutations::KPermutations;

use crate::conformance::{Checked, Depth, RollOver, Row, sizes};

pub(super) const ROWS: &[Row] = &[Row::of::<KPermutations>()];

impl Checked for KPermutations {
    type Entry = usize;
    type Size = (usize, usize);

    const ROLL_OVER: Option<RollOver<Self>> = Some(RollOver::KeepFront(|_, kept, others| {
        let used: HashSet<_> = kept.iter().collect();
        *others = (0..).filter(|element| !used.contains(element)).take(others.len()).collect();
    }));

    fn make(&(n, k): &Self::Size) -> Result<Self, Error> {
        Self::new(n, k)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        sizes::square(depth.pick(8, 9))
    }

    fn reference(&(n, k): &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::k_permutations(n, k)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        [depth.sweep_pairs(depth.pick(2_000, 10_000)), depth.sweep_sparse()].concat()
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        vec![(30, 12), (40, 22), (1_000, 500), (1_000_000, 50)]
    }
}
