use combirank_conformance::reference;
use combirank_dyck_words::DyckWords;

use crate::conformance::{Checked, Depth, Row, Sizes};

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    let sizes = Sizes {
        listed: (0..=depth.pick(11, 14)).collect(),
        swept: depth.sweep(depth.pick(2_000, 20_000)),
        large: vec![19, 36, 37, 69, 70, 10_000],
    };
    let checked = Checked::new(&sizes, DyckWords::new, reference::dyck_words);
    vec![checked.keep_front(|_, _, others| others.sort_by_key(|opens| !opens)).batches().row()]
}
