use combirank_conformance::reference;
use combirank_subsets::{BinarySubsets, Subsets};

use crate::conformance::{Checked, Depth, Row, Sizes};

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
    vec![gray.batches().row(), binary.batches().row()]
}
