use combirank_conformance::reference;
use combirank_core::Error;
use combirank_dyck_words::DyckWords;

use crate::conformance::{Checked, Depth, RollOver, Row};

pub(super) const ROWS: &[Row] = &[Row::of::<DyckWords>()];

impl Checked for DyckWords {
    type Entry = bool;
    type Size = usize;

    const ROLL_OVER: Option<RollOver<Self>> =
        Some(RollOver::KeepFront(|_, _, others| others.sort_by_key(|opens: &bool| !opens)));

    fn make(&n: &Self::Size) -> Result<Self, Error> {
        Self::new(n)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        (0..=depth.pick(11, 14)).collect()
    }

    fn reference(&n: &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::dyck_words(n)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        depth.sweep(depth.pick(2_000, 20_000))
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        vec![19, 36, 37, 69, 70, 10_000]
    }
}
