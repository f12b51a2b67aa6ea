use combirank_conformance::reference;
use combirank_core::Error;
use combirank_permutations::{LexPermutations, Permutations};

use crate::conformance::{Checked, Depth, Paper, RollOver, Row};

pub(super) const ROWS: &[Row] = &[Row::of::<Permutations>(), Row::of::<LexPermutations>()];

impl Checked for Permutations {
    type Entry = usize;
    type Size = usize;

    const ROLL_OVER: Option<RollOver<Self>> =
        Some(RollOver::KeepBack(|_, _, others| others.sort()));

    fn make(&n: &Self::Size) -> Result<Self, Error> {
        Self::new(n)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        (0..=depth.pick(9, 10)).collect()
    }

    fn reference(&n: &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::permutations(n)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        depth.sweep(depth.pick(3_000, 10_000))
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        vec![13, 20, 21, 34, 35, 300, 5_000]
    }

    fn paper(&n: &Self::Size) -> Paper<Self::Item> {
        Some(Box::new(reference::paper::permutations(n)))
    }
}

impl Checked for LexPermutations {
    type Entry = usize;
    type Size = usize;

    const ROLL_OVER: Option<RollOver<Self>> =
        Some(RollOver::KeepFront(|_, _, others| others.sort()));

    fn make(&n: &Self::Size) -> Result<Self, Error> {
        Self::new(n)
    }

    fn listed(depth: Depth) -> Vec<Self::Size> {
        (0..=depth.pick(9, 10)).collect()
    }

    fn reference(&n: &Self::Size) -> impl Iterator<Item = Self::Item> {
        reference::lex_permutations(n)
    }

    fn swept(depth: Depth) -> Vec<Self::Size> {
        depth.sweep(depth.pick(5_000, 30_000))
    }

    fn large(_: Depth) -> Vec<Self::Size> {
        vec![13, 20, 21, 34, 35, 300, 10_000]
    }
}
