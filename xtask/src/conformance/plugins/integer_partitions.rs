use combirank_conformance::reference;
use combirank_integer_partitions::{
    BoundedIntegerPartitions, IntegerPartitions, KIntegerPartitions,
};
use itertools::{Itertools, iproduct};

use crate::conformance::{Checked, Depth, Row, Sizes, sizes};

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    vec![any_parts(depth), k_parts(depth), bounded(depth)]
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

fn bounded(depth: Depth) -> Row {
    const ANY: (usize, usize) = (0, usize::MAX);
    let lengths = [ANY, (0, 0), (0, 3), (2, 2), (4, 4), (2, 5), (4, usize::MAX), (3, 2)];
    let bounds = iproduct!(0..=3, [0, 1, 2, 4, 7, usize::MAX]);
    let shapes = |n: usize| {
        let shapes = [(ANY, ANY), (ANY, (3, 20)), ((0, 12), (1, n / 4)), ((5, 9), (2, n / 3))];
        iproduct!([n], shapes, [false, true])
    };
    // These have no table of their own.
    let few_parts = [((0, 4), (1, 400_000_000)), ((5, 5), (1_000, 300_000_000))];
    let swept = depth.sweep(depth.pick(300, 1_000)).into_iter().step_by(depth.pick(3, 1));
    let sizes = Sizes {
        listed: iproduct!(0..=depth.pick(20, 30), iproduct!(lengths, bounds), [false, true])
            .collect(),
        swept: swept
            .flat_map(shapes)
            .chain(iproduct!([1_000_000_000], few_parts, [false]))
            .collect(),
        large: vec![
            (900, (ANY, ANY), true),
            (2_000, (ANY, (2, 900)), false),
            (9_000, ((6, 6), ANY), true),
        ],
    };
    let make = |(n, ((fewest, most), (min, max)), is_distinct)| match is_distinct {
        true => BoundedIntegerPartitions::distinct(n, fewest..=most, min..=max),
        false => BoundedIntegerPartitions::new(n, fewest..=most, min..=max),
    };
    let sifted = |(n, ((fewest, most), (min, max)), is_distinct): (_, _, bool)| {
        let all = reference::bounded_integer_partitions(n, fewest..=most, min..=max);
        all.filter(move |parts| !is_distinct || parts.iter().all_unique())
    };
    Checked::new(&sizes, make, sifted).row()
}
