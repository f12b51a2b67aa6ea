use combirank_compositions::{BoundedCompositions, Compositions, PositiveCompositions};
use combirank_conformance::reference;
use itertools::iproduct;

use crate::conformance::{Checked, Depth, Row, Sizes, sizes};

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    vec![plain(depth), bounded(depth), positive(depth)]
}

fn plain(depth: Depth) -> Row {
    let sizes = Sizes {
        listed: sizes::square(depth.pick(12, 13)),
        swept: depth.sweep_both_ways(depth.pick(1_500, 10_000)),
        large: vec![(30, 20), (70, 50), (6_000, 6_000), (5, 10_000), (1_000_000_000, 10)],
    };
    Checked::of_pairs(&sizes, Compositions::new, reference::compositions)
        .keep_back(|(n, _), _, others| fill_from_the_front(others, 0, n))
        .paper(|(n, k)| (n <= 20_000).then(|| reference::paper::compositions(n, k)))
        .batches()
        .row()
}

fn bounded(depth: Depth) -> Row {
    let largest = depth.pick(10, 14);
    let small = iproduct!(0..=largest, 0..=largest / 2 + 1, 0..=3, [0, 1, 2, 3, 5, usize::MAX]);
    let shapes = |k| {
        [
            (k * 7 / 2, k, 1, 6),
            (k / 3, k, 0, 1),
            (k * 2, k / 4, 2, 20),
            (k * 4, k / 2, 0, 9),
            (k * 2, k, 1, usize::MAX),
        ]
    };
    let few_parts = depth.sweep_sparse().into_iter().filter(|&(_, k)| k <= depth.pick(4, 10));
    let wide = few_parts.map(|(n, k)| (n, k, 3, (n / k).saturating_add(n / k / 3)));
    let sizes = Sizes {
        listed: small.collect(),
        swept: depth.sweep(depth.pick(200, 600)).into_iter().flat_map(shapes).chain(wide).collect(),
        large: vec![(70, 20, 1, 6), (140, 40, 1, 6), (3_500, 1_000, 1, 6)],
    };
    let make = |(n, k, min, max)| BoundedCompositions::new(n, k, min..=max);
    Checked::new(&sizes, make, |(n, k, min, max)| reference::bounded_compositions(n, k, min..=max))
        .keep_back(|(_, _, min, max), _, others| fill_from_the_front(others, min, max))
        .batches()
        .row()
}

fn positive(depth: Depth) -> Row {
    let shapes = |n| [(1, n), (1, 2), (2, 9), (7, 8), (n / 5, n / 3)].map(|bounds| (n, bounds));
    let sizes = Sizes {
        listed: iproduct!(0..=depth.pick(14, 18), sizes::bounds(6)).collect(),
        swept: depth.sweep(depth.pick(600, 5_000)).into_iter().flat_map(shapes).collect(),
        large: vec![(64, (1, 64)), (65, (1, 65)), (129, (1, 129)), (500, (2, 9))],
    };
    let make = |(n, (min, max))| PositiveCompositions::new(n, min..=max);
    Checked::new(&sizes, make, |(n, (min, max))| reference::positive_compositions(n, min..=max))
        .row()
}

/// Moves as much of the sum of `parts` to the front as the bounds allow.
fn fill_from_the_front(parts: &mut [usize], min: usize, max: usize) {
    let mut spare: usize = parts.iter().map(|part| part - min).sum();
    for part in parts {
        *part = min + spare.min(max - min);
        spare -= *part - min;
    }
}
