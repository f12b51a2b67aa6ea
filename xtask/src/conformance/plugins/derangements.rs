use combirank_conformance::reference;
use combirank_core::Error;
use combirank_derangements::Derangements;

use crate::conformance::{Checked, Depth, RollOver, Row};

pub(super) const ROWS: &[Row] = &[Row::of::<Derangements>()];

impl Checked for Derangements {
    type Entry = usize;
    type Size = usize;

    const ROLL_OVER: Option<RollOver<Self>> = Some(RollOver::KeepFront(|_, kept, others| {
        others.sort();
        // An element at its own place gives way to the next one, or the last to the one before.
        for i in 0..others.len() {
            if others[i] == kept.len() + i {
                let other = if i + 1 < others.len() { i + 1 } else { i - 1 };
                others.swap(i, other);
            }
        }
    }));

    fn make(&n: &Self::Size) -> Result<Self, Error> {
        Self::new(n)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        (0..=depth.pick(9, 10)).collect()
    }

    fn reference(&n: &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::derangements(n)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        depth.sweep(depth.pick(400, 1_500))
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        vec![13, 20, 21, 34, 35, 500]
    }
}
