use combirank_conformance::reference;
use combirank_multiset_permutations::MultisetPermutations;

use crate::conformance::{Checked, Depth, Row, Sizes, sizes};

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    let shapes = |n| [vec![n, n], vec![n, 2], vec![1, n, 0, n / 3, 5], vec![1; n], vec![3; n / 3]];
    let sizes = Sizes {
        listed: [sizes::vectors(3, depth.pick(4, 5)), sizes::vectors(depth.pick(4, 5), 2)].concat(),
        swept: depth.sweep(depth.pick(600, 3_000)).into_iter().flat_map(shapes).collect(),
        large: vec![vec![9, 0, 12, 7], vec![30, 25, 20], vec![1_000, 1_000], (0..60).collect()],
    };
    let make = |counts: Vec<_>| MultisetPermutations::new(&counts);
    let checked = Checked::new(&sizes, make, |counts| reference::multiset_permutations(&counts));
    vec![checked.keep_front(|_, _, others| others.sort()).batches().row()]
}
