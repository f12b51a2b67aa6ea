use combirank_conformance::reference;
use combirank_core::Error;
use combirank_multisets::Multisets;

use crate::conformance::{Checked, Depth, RollOver, Row, sizes};

pub(super) const ROWS: &[Row] = &[Row::of::<Multisets>()];

impl Checked for Multisets {
    type Entry = usize;
    type Size = (usize, usize);

    const ROLL_OVER: Option<RollOver<Self>> =
        Some(RollOver::KeepFront(|_, kept, others| others.fill(kept.last().copied().unwrap_or(0))));

    fn make(&(n, k): &Self::Size) -> Result<Self, Error> {
        Self::new(n, k)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        sizes::square(depth.pick(9, 11))
    }

    fn reference(&(n, k): &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::multisets(n, k)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        depth.sweep_both_ways(depth.pick(1_500, 10_000))
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        vec![(30, 20), (70, 50), (3_000, 3_000), (5, 10_000), (1_000_000, 5)]
    }
}
