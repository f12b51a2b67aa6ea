use combirank_conformance::reference;
use combirank_core::Error;
use combirank_set_partitions::{KSetPartitions, SetPartitions};

use crate::conformance::{Checked, Depth, Paper, RollOver, Row, sizes};

pub(super) const ROWS: &[Row] = &[Row::of::<SetPartitions>(), Row::of::<KSetPartitions>()];

impl Checked for SetPartitions {
    type Entry = usize;
    type Size = usize;

    const ROLL_OVER: Option<RollOver<Self>> =
        Some(RollOver::KeepFront(|_, _, others| others.fill(0)));

    fn make(&n: &Self::Size) -> Result<Self, Error> {
        Self::new(n)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        (0..=depth.pick(11, 12)).collect()
    }

    fn reference(&n: &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::set_partitions(n)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        depth.sweep(depth.pick(500, 2_000))
    }

    fn large(depth: Depth) -> Vec<Self::Size> {
        vec![16, 25, 26, 42, 43, depth.pick(700, 5_000)]
    }

    fn paper(&n: &Self::Size) -> Paper<Self::Item> {
        Some(Box::new(reference::paper::set_partitions(n)))
    }
}

impl Checked for KSetPartitions {
    type Entry = usize;
    type Size = (usize, usize);

    const ROLL_OVER: Option<RollOver<Self>> = Some(RollOver::KeepFront(|&(_, k), kept, others| {
        let opened = kept.iter().max().map_or(1, |last| last + 1);
        others.fill(0);
        others.iter_mut().rev().zip((opened..k).rev()).for_each(|(entry, block)| *entry = block);
    }));

    fn make(&(n, k): &Self::Size) -> Result<Self, Error> {
        Self::new(n, k)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        sizes::square(depth.pick(10, 11))
    }

    fn reference(&(n, k): &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::k_set_partitions(n, k)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        depth.sweep_pairs(depth.pick(250, 800))
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        vec![(24, 7), (40, 12), (600, 100)]
    }
}
