use combirank_conformance::reference;
use combirank_core::Error;
use combirank_integer_partitions::{IntegerPartitions, KIntegerPartitions};

use crate::conformance::{Checked, Depth, RollOver, Row, sizes};

pub(super) const ROWS: &[Row] = &[Row::of::<IntegerPartitions>(), Row::of::<KIntegerPartitions>()];

impl Checked for IntegerPartitions {
    type Entry = usize;
    type Size = usize;

    const ROLL_OVER: Option<RollOver<Self>> =
        Some(RollOver::KeepFront(|_, _, others| *others = vec![1; others.iter().sum()]));

    fn make(&n: &Self::Size) -> Result<Self, Error> {
        Self::new(n)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        (0..=depth.pick(36, 50)).collect()
    }

    fn reference(&n: &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::integer_partitions(n)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        depth.sweep(depth.pick(2_000, 4_000))
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        vec![416, 417, 1_458, 1_459, 2_000]
    }
}

impl Checked for KIntegerPartitions {
    type Entry = usize;
    type Size = (usize, usize);

    const ROLL_OVER: Option<RollOver<Self>> = Some(RollOver::KeepFront(|_, _, others| {
        let (sum, parts) = (others.iter().sum::<usize>(), others.len());
        *others = (0..parts).map(|i| sum / parts + usize::from(i < sum % parts)).collect();
    }));

    fn make(&(n, k): &Self::Size) -> Result<Self, Error> {
        Self::new(n, k)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        sizes::square(depth.pick(26, 36))
    }

    fn reference(&(n, k): &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::k_integer_partitions(n, k)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        let few_parts = depth.sweep_sparse().into_iter().filter(|&(_, k)| k <= depth.pick(4, 6));
        depth
            .sweep_pairs(depth.pick(700, 1_100))
            .into_iter()
            .chain(few_parts)
            .chain([(1_000, 125), (1_000_000_000, 10)])
            .collect()
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        vec![(200, 20), (620, 40)]
    }
}
