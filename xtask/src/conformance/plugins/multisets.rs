use combirank_conformance::reference;
use combirank_multisets::Multisets;

use crate::conformance::{Checked, Depth, Row, Sizes, sizes};

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    let sizes = Sizes {
        listed: sizes::square(depth.pick(9, 11)),
        swept: depth.sweep_both_ways(depth.pick(1_500, 10_000)),
        large: vec![(30, 20), (70, 50), (3_000, 3_000), (5, 10_000), (1_000_000, 5)],
    };
    let checked = Checked::of_pairs(&sizes, Multisets::new, reference::multisets);
    vec![
        checked
            .keep_front(|_, kept, others| others.fill(*kept.last().unwrap_or(&0)))
            .batches()
            .row(),
    ]
}
