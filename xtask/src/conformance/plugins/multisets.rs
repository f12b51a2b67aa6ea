use combirank_conformance::reference;
use combirank_multisets::{BoundedMultisets, Multisets};
use itertools::iproduct;

use crate::conformance::{Checked, Depth, Row, Sizes, sizes};

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    let sizes = Sizes {
        listed: sizes::square(depth.pick(9, 11)),
        swept: depth.sweep_both_ways(depth.pick(1_500, 10_000)),
        large: vec![(30, 20), (70, 50), (3_000, 3_000), (5, 10_000), (1_000_000, 5)],
    };
    let checked = Checked::of_pairs(&sizes, Multisets::new, reference::multisets);
    let plain = checked.keep_front(|_, kept, others| others.fill(*kept.last().unwrap_or(&0)));
    vec![plain.batches().row(), bounded(depth)]
}

fn bounded(depth: Depth) -> Row {
    let shapes = |k| {
        let uneven = (0..k).map(|element| element % 7).collect();
        [vec![4; k], vec![1; k + 3], vec![k / 2, usize::MAX, 0, 9], uneven]
            .map(|counts| (counts, k))
    };
    let sizes = Sizes {
        listed: iproduct!(sizes::vectors(depth.pick(4, 5), 3), 0..=10).collect(),
        swept: depth.sweep(depth.pick(200, 600)).into_iter().flat_map(shapes).collect(),
        large: vec![(vec![4; 34], 14), (vec![9; 40], 60), (vec![3; 200], 300)],
    };
    let make = |(counts, k): (Vec<_>, _)| BoundedMultisets::new(&counts, k);
    Checked::new(&sizes, make, |(counts, k)| reference::bounded_multisets(&counts, k))
        .batches()
        .row()
}
