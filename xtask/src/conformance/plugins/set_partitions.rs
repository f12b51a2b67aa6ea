use combirank_conformance::reference;
use combirank_set_partitions::{KSetPartitions, SetPartitions};

use crate::conformance::{Checked, Depth, Row, Sizes, sizes};

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    vec![any_blocks(depth), k_blocks(depth)]
}

fn any_blocks(depth: Depth) -> Row {
    let sizes = Sizes {
        listed: (0..=depth.pick(11, 12)).collect(),
        swept: depth.sweep(depth.pick(500, 2_000)),
        large: vec![16, 25, 26, 42, 43, depth.pick(700, 5_000)],
    };
    Checked::new(&sizes, SetPartitions::new, reference::set_partitions)
        .keep_front(|_, _, others| others.fill(0))
        .paper(|n| Some(reference::paper::set_partitions(n)))
        .batches()
        .row()
}

fn k_blocks(depth: Depth) -> Row {
    let sizes = Sizes {
        listed: sizes::square(depth.pick(10, 11)),
        swept: depth.sweep_pairs(depth.pick(250, 800)),
        large: vec![(24, 7), (40, 12), (600, 100)],
    };
    Checked::of_pairs(&sizes, KSetPartitions::new, reference::k_set_partitions)
        .keep_front(|(_, k), kept, others| {
            let unopened = kept.iter().max().map_or(1, |last| last + 1)..k;
            others.fill(0);
            others.iter_mut().rev().zip(unopened.rev()).for_each(|(entry, block)| *entry = block);
        })
        .batches()
        .row()
}
