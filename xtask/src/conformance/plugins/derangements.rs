use combirank_conformance::reference;
use combirank_derangements::Derangements;

use crate::conformance::{Checked, Depth, Row, Sizes};

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    let sizes = Sizes {
        listed: (0..=depth.pick(9, 10)).collect(),
        swept: depth.sweep(depth.pick(400, 1_500)),
        large: vec![13, 20, 21, 34, 35, 500],
    };
    let checked = Checked::new(&sizes, Derangements::new, reference::derangements);
    vec![checked.keep_front(|_, kept, others| lowest(kept.len(), others)).batches().row()]
}

/// Puts the `elements` that stand from position `start` on in their first order.
fn lowest(start: usize, elements: &mut [usize]) {
    elements.sort();
    // An element at its own place gives way to the next one, or the last to the one before.
    for i in 0..elements.len() {
        if elements[i] == start + i {
            let other = if i + 1 < elements.len() { i + 1 } else { i - 1 };
            elements.swap(i, other);
        }
    }
}
