use combirank_conformance::reference;
use combirank_subsets::{BinarySubsets, Subsets, SubsetsBySize};
use itertools::iproduct;

use crate::conformance::{Checked, Depth, Row, Sizes, sizes};

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    let sizes = |listed_up_to| Sizes {
        listed: (0..=listed_up_to).collect(),
        swept: depth.sweep(depth.pick(50_000, 500_000)),
        large: vec![32, 63, 64, 65, 128, 129, 100_000],
    };
    let gray = Checked::new(&sizes(depth.pick(18, 21)), Subsets::new, reference::subsets)
        .keep_back(|_, _, others| others.fill(false))
        .paper(|n| Some(reference::paper::subsets(n)));
    let binary_sizes = sizes(depth.pick(16, 20));
    let binary = Checked::new(&binary_sizes, BinarySubsets::new, reference::binary_subsets)
        .keep_back(|_, _, others| others.fill(false));
    vec![gray.batches().row(), binary.batches().row(), by_size(depth)]
}

fn by_size(depth: Depth) -> Row {
    let shapes = |n| [(0, n), (0, 3), (n / 3, n / 2), (n - n / 9, n)].map(|sizes| (n, sizes));
    let sizes = Sizes {
        listed: iproduct!(0..=depth.pick(12, 16), sizes::bounds(6)).collect(),
        swept: depth.sweep(depth.pick(1_000, 10_000)).into_iter().flat_map(shapes).collect(),
        large: vec![(63, (0, 63)), (64, (0, 64)), (128, (0, 128)), (300, (0, 20)), (9_000, (1, 4))],
    };
    let make = |(n, (min, max))| SubsetsBySize::new(n, min..=max);
    Checked::new(&sizes, make, |(n, (min, max))| reference::subsets_by_size(n, min..=max))
        .batches()
        .row()
}
