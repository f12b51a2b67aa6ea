use combirank_conformance::reference;
use combirank_labelled_trees::LabelledTrees;

use crate::conformance::{Checked, Depth, Row, Sizes};

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    let sizes = Sizes {
        listed: (0..=depth.pick(7, 8)).collect(),
        swept: depth.sweep(depth.pick(2_000, 10_000)),
        large: vec![17, 18, 28, 29, 64, 65, 300],
    };
    vec![Checked::new(&sizes, LabelledTrees::new, reference::labelled_trees).batches().row()]
}
