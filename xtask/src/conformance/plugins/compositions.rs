use combirank_compositions::{BoundedCompositions, Compositions};
use combirank_conformance::reference;
use combirank_core::Error;
use itertools::iproduct;

use crate::conformance::{Checked, Depth, Paper, RollOver, Row, sizes};

pub(super) const ROWS: &[Row] = &[Row::of::<Compositions>(), Row::of::<BoundedCompositions>()];

impl Checked for Compositions {
    type Entry = usize;
    type Size = (usize, usize);

    const ROLL_OVER: Option<RollOver<Self>> =
        Some(RollOver::KeepBack(|&(n, _), _, others| fill_from_the_front(others, 0, n)));

    fn make(&(n, k): &Self::Size) -> Result<Self, Error> {
        Self::new(n, k)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        sizes::square(depth.pick(12, 13))
    }

    fn reference(&(n, k): &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::compositions(n, k)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        depth.sweep_both_ways(depth.pick(1_500, 10_000))
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        vec![(30, 20), (70, 50), (6_000, 6_000), (5, 10_000), (1_000_000_000, 10)]
    }

    fn paper(&(n, k): &Self::Size) -> Paper<Self::Item> {
        (n <= 20_000).then(|| Box::new(reference::paper::compositions(n, k)) as _)
    }
}

impl Checked for BoundedCompositions {
    type Entry = usize;
    type Size = (usize, usize, usize, usize);

    const ROLL_OVER: Option<RollOver<Self>> =
        Some(RollOver::KeepBack(|&(_, _, min, max), _, others| {
            fill_from_the_front(others, min, max)
        }));

    fn make(&(n, k, min, max): &Self::Size) -> Result<Self, Error> {
        Self::new(n, k, min..=max)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        let largest = depth.pick(10, 14);
        iproduct!(0..=largest, 0..=largest / 2 + 1, 0..=3, [0, 1, 2, 3, 5, usize::MAX]).collect()
    }

    fn reference(&(n, k, min, max): &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::bounded_compositions(n, k, min..=max)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        let shapes = |k| {
            [
                (k * 7 / 2, k, 1, 6),
                (k / 3, k, 0, 1),
                (k * 2, k / 4, 2, 20),
                (k * 4, k / 2, 0, 9),
                (k * 2, k, 1, usize::MAX),
            ]
        };
        let wide = depth
            .sweep_sparse()
            .into_iter()
            .filter(|&(_, k)| k <= depth.pick(4, 10))
            .map(|(n, k)| (n, k, 3, (n / k).saturating_add(n / k / 3)));
        depth.sweep(depth.pick(200, 600)).into_iter().flat_map(shapes).chain(wide).collect()
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        vec![(70, 20, 1, 6), (140, 40, 1, 6), (3_500, 1_000, 1, 6)]
    }
}

/// Moves as much of the sum of `parts` to the front as the bounds allow.
fn fill_from_the_front(parts: &mut [usize], min: usize, max: usize) {
    let mut spare: usize = parts.iter().map(|part| part - min).sum();
    for part in parts {
        *part = min + spare.min(max - min);
        spare -= *part - min;
    }
}
