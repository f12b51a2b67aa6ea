use combirank_conformance::reference;
use combirank_tuples::Tuples;
use itertools::iproduct;

use crate::conformance::{Checked, Depth, Row, Sizes, sizes};

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    let patterns: [&[usize]; 5] =
        [&[2], &[10], &[3, 1, 256, 7], &[1_000_000_007, 2], &[usize::MAX, 1 << 31, 6]];
    let repeated = |(n, pattern): (_, &[usize])| pattern.iter().copied().cycle().take(n).collect();
    let sizes = Sizes {
        listed: sizes::vectors(depth.pick(4, 5), 5),
        swept: iproduct!(depth.sweep(depth.pick(1_000, 10_000)), patterns).map(repeated).collect(),
        large: vec![vec![2; 64], vec![10; 38], vec![usize::MAX; 2], (1..=5_000).collect()],
    };
    let make = |radices: Vec<_>| Tuples::new(&radices);
    let checked = Checked::new(&sizes, make, |radices| reference::tuples(&radices));
    vec![checked.keep_front(|_, _, others| others.fill(0)).batches().row()]
}
