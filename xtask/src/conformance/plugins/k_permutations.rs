use std::collections::HashSet;

use combirank_conformance::reference;
use combirank_k_permutations::KPermutations;

use crate::conformance::{Checked, Depth, Row, Sizes, sizes};

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    let sizes = Sizes {
        listed: sizes::square(depth.pick(8, 9)),
        swept: [depth.sweep_pairs(depth.pick(2_000, 10_000)), depth.sweep_sparse()].concat(),
        large: vec![(30, 12), (40, 22), (1_000, 500), (1_000_000, 50)],
    };
    let checked = Checked::of_pairs(&sizes, KPermutations::new, reference::k_permutations);
    vec![checked.keep_front(lowest_unused).batches().row()]
}

fn lowest_unused(_: (usize, usize), kept: &[usize], others: &mut Vec<usize>) {
    let used: HashSet<_> = kept.iter().collect();
    *others = (0..).filter(|element| !used.contains(element)).take(others.len()).collect();
}
