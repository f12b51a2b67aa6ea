use combirank_conformance::reference;
use combirank_core::Error;
use combirank_multiset_permutations::MultisetPermutations;

use crate::conformance::{Checked, Depth, RollOver, Row, sizes};

pub(super) const ROWS: &[Row] = &[Row::of::<MultisetPermutations>()];

impl Checked for MultisetPermutations {
    type Entry = usize;
    type Size = Vec<usize>;

    const ROLL_OVER: Option<RollOver<Self>> =
        Some(RollOver::KeepFront(|_, _, others| others.sort()));

    fn make(counts: &Self::Size) -> Result<Self, Error> {
        Self::new(counts)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        [sizes::vectors(3, depth.pick(4, 5)), sizes::vectors(depth.pick(4, 5), 2)].concat()
    }

    fn reference(counts: &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::multiset_permutations(counts)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        let shapes =
            |n| [vec![n, n], vec![n, 2], vec![1, n, 0, n / 3, 5], vec![1; n], vec![3; n / 3]];
        depth.sweep(depth.pick(600, 3_000)).into_iter().flat_map(shapes).collect()
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        vec![vec![9, 0, 12, 7], vec![30, 25, 20], vec![1_000, 1_000], (0..60).collect()]
    }
}
