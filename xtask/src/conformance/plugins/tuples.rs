use combirank_conformance::reference;
use combirank_core::Error;
use combirank_tuples::Tuples;
use itertools::iproduct;

use crate::conformance::{Checked, Depth, RollOver, Row, sizes};

pub(super) const ROWS: &[Row] = &[Row::of::<Tuples>()];

impl Checked for Tuples {
    type Entry = usize;
    type Size = Vec<usize>;

    const ROLL_OVER: Option<RollOver<Self>> =
        Some(RollOver::KeepFront(|_, _, others| others.fill(0)));

    fn make(radices: &Self::Size) -> Result<Self, Error> {
        Self::new(radices)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        sizes::vectors(depth.pick(4, 5), 5)
    }

    fn reference(radices: &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::tuples(radices)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        let patterns: [&[usize]; 5] =
            [&[2], &[10], &[3, 1, 256, 7], &[1_000_000_007, 2], &[usize::MAX, 1 << 31, 6]];
        let repeated =
            |(n, pattern): (usize, &[usize])| pattern.iter().copied().cycle().take(n).collect();
        iproduct!(depth.sweep(depth.pick(1_000, 10_000)), patterns).map(repeated).collect()
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        vec![vec![2; 64], vec![10; 38], vec![usize::MAX; 2], (1..=5_000).collect()]
    }
}
