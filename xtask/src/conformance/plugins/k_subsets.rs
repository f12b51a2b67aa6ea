use combirank_conformance::reference;
use combirank_k_subsets::{ColexKSubsets, KSubsets, RevolvingDoorKSubsets};

use crate::conformance::{Checked, Depth, Row, Sizes, sizes};

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    let sizes = Sizes {
        listed: sizes::square(depth.pick(14, 20)),
        swept: [depth.sweep_pairs(depth.pick(3_000, 30_000)), depth.sweep_sparse()].concat(),
        large: LARGE.to_vec(),
    };
    let lex = Checked::of_pairs(&sizes, KSubsets::new, reference::k_subsets)
        .keep_front(|(n, _), _, others| *others = (n - others.len()..n).collect())
        .paper(|(n, k)| (n <= 20_000).then(|| reference::paper::k_subsets(n, k)));
    let colex = Checked::of_pairs(&sizes, ColexKSubsets::new, reference::colex_k_subsets);
    let revolving_door =
        Checked::of_pairs(&sizes, RevolvingDoorKSubsets::new, reference::revolving_door_k_subsets);
    vec![
        lex.batches().row(),
        colex.keep_back(lowest).batches().row(),
        revolving_door.keep_back(lowest).batches().row(),
    ]
}

const LARGE: [(usize, usize); 7] =
    [(52, 5), (67, 33), (68, 34), (132, 66), (10_000, 150), (10_000, 5_000), (1_000_000_000, 10)];

fn lowest(_: (usize, usize), _: &[usize], others: &mut Vec<usize>) {
    *others = (0..others.len()).collect();
}
