use combirank_conformance::reference;
use combirank_integer_partitions::{IntegerPartitions, KIntegerPartitions};

use crate::conformance::{Checked, Depth, Row, Sizes, sizes};

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    vec![any_parts(depth), k_parts(depth)]
}

fn any_parts(depth: Depth) -> Row {
    let sizes = Sizes {
        listed: (0..=depth.pick(36, 50)).collect(),
        swept: depth.sweep(depth.pick(2_000, 4_000)),
        large: vec![416, 417, 1_458, 1_459, 2_000],
    };
    Checked::new(&sizes, IntegerPartitions::new, reference::integer_partitions)
        .keep_front(|_, _, others| *others = vec![1; others.iter().sum()])
        .row()
}

fn k_parts(depth: Depth) -> Row {
    let mut swept = depth.sweep_pairs(depth.pick(700, 1_100));
    swept.extend(depth.sweep_sparse().into_iter().filter(|&(_, k)| k <= depth.pick(4, 6)));
    swept.extend([(1_000, 125), (1_000_000_000, 10)]);
    let listed = sizes::square(depth.pick(26, 36));
    let sizes = Sizes { listed, swept, large: vec![(200, 20), (620, 40)] };
    Checked::of_pairs(&sizes, KIntegerPartitions::new, reference::k_integer_partitions)
        .keep_front(|_, _, others| {
            let (sum, parts) = (others.iter().sum::<usize>(), others.len());
            *others = (0..parts).map(|i| sum / parts + usize::from(i < sum % parts)).collect();
        })
        .batches()
        .row()
}
