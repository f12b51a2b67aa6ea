use combirank_conformance::reference;
use combirank_permutations::{LexPermutations, Permutations, PlainChanges};

use crate::conformance::{Checked, Depth, Row, Sizes};

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    let sizes = |swept_up_to, largest| Sizes {
        listed: (0..=depth.pick(9, 10)).collect(),
        swept: depth.sweep(swept_up_to),
        large: vec![13, 20, 21, 34, 35, 300, largest],
    };
    let gray_sizes = sizes(depth.pick(3_000, 10_000), 5_000);
    let gray = Checked::new(&gray_sizes, Permutations::new, reference::permutations)
        .keep_back(|_, _, others| others.sort())
        .paper(|n| Some(reference::paper::permutations(n)));
    let lex_sizes = sizes(depth.pick(5_000, 30_000), 10_000);
    let lex = Checked::new(&lex_sizes, LexPermutations::new, reference::lex_permutations)
        .keep_front(|_, _, others| others.sort());
    let plain_sizes = sizes(depth.pick(1_000, 10_000), 1_000);
    let plain = Checked::new(&plain_sizes, PlainChanges::new, reference::plain_changes);
    vec![gray.batches().row(), lex.batches().row(), plain.batches().row()]
}
