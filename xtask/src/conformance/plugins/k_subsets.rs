use combirank_conformance::reference;
use combirank_core::Error;
use combirank_k_subsets::{ColexKSubsets, KSubsets, RevolvingDoorKSubsets};

use crate::conformance::{Checked, Depth, Paper, RollOver, Row, sizes};

pub(super) const ROWS: &[Row] =
    &[Row::of::<KSubsets>(), Row::of::<ColexKSubsets>(), Row::of::<RevolvingDoorKSubsets>()];

impl Checked for KSubsets {
    type Entry = usize;
    type Size = (usize, usize);

    const ROLL_OVER: Option<RollOver<Self>> =
        Some(RollOver::KeepFront(|&(n, _), _, others| *others = (n - others.len()..n).collect()));

    fn make(&(n, k): &Self::Size) -> Result<Self, Error> {
        Self::new(n, k)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        sizes::square(depth.pick(14, 20))
    }

    fn reference(&(n, k): &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::k_subsets(n, k)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        swept(depth)
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        LARGE.to_vec()
    }

    fn paper(&(n, k): &Self::Size) -> Paper<Self::Item> {
        (n <= 20_000).then(|| Box::new(reference::paper::k_subsets(n, k)) as _)
    }
}

impl Checked for ColexKSubsets {
    type Entry = usize;
    type Size = (usize, usize);

    const ROLL_OVER: Option<RollOver<Self>> = Some(RollOver::KeepBack(lowest));

    fn make(&(n, k): &Self::Size) -> Result<Self, Error> {
        Self::new(n, k)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        sizes::square(depth.pick(14, 20))
    }

    fn reference(&(n, k): &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::colex_k_subsets(n, k)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        swept(depth)
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        LARGE.to_vec()
    }
}

impl Checked for RevolvingDoorKSubsets {
    type Entry = usize;
    type Size = (usize, usize);

    const ROLL_OVER: Option<RollOver<Self>> = Some(RollOver::KeepBack(lowest));

    fn make(&(n, k): &Self::Size) -> Result<Self, Error> {
        Self::new(n, k)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        sizes::square(depth.pick(14, 20))
    }

    fn reference(&(n, k): &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::revolving_door_k_subsets(n, k)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        swept(depth)
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        LARGE.to_vec()
    }
}

const LARGE: [(usize, usize); 7] =
    [(52, 5), (67, 33), (68, 34), (132, 66), (10_000, 150), (10_000, 5_000), (1_000_000_000, 10)];

fn swept(depth: Depth) -> Vec<(usize, usize)> {
    [depth.sweep_pairs(depth.pick(3_000, 30_000)), depth.sweep_sparse()].concat()
}

fn lowest(_: &(usize, usize), _: &[usize], others: &mut Vec<usize>) {
    *others = (0..others.len()).collect();
}
