use combirank_conformance::reference;
use combirank_core::Error;
use combirank_subsets::{BinarySubsets, Subsets};

use crate::conformance::{Checked, Depth, Paper, RollOver, Row};

pub(super) const ROWS: &[Row] = &[Row::of::<Subsets>(), Row::of::<BinarySubsets>()];

impl Checked for Subsets {
    type Entry = bool;
    type Size = usize;

    const ROLL_OVER: Option<RollOver<Self>> =
        Some(RollOver::KeepBack(|_, _, others| others.fill(false)));

    fn make(&n: &Self::Size) -> Result<Self, Error> {
        Self::new(n)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        (0..=depth.pick(18, 21)).collect()
    }

    fn reference(&n: &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::subsets(n)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        depth.sweep(depth.pick(50_000, 500_000))
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        vec![32, 63, 64, 65, 128, 129, 100_000]
    }

    fn paper(&n: &Self::Size) -> Paper<Self::Item> {
        Some(Box::new(reference::paper::subsets(n)))
    }
}

impl Checked for BinarySubsets {
    type Entry = bool;
    type Size = usize;

    const ROLL_OVER: Option<RollOver<Self>> =
        Some(RollOver::KeepBack(|_, _, others| others.fill(false)));

    fn make(&n: &Self::Size) -> Result<Self, Error> {
        Self::new(n)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        (0..=depth.pick(16, 20)).collect()
    }

    fn reference(&n: &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::binary_subsets(n)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        depth.sweep(depth.pick(50_000, 500_000))
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        vec![32, 63, 64, 65, 128, 129, 100_000]
    }
}
