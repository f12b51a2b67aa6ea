use combirank_conformance::reference;
use combirank_core::Indices;
use combirank_derive::Ranked;
use combirank_types::{Integers, Product, Ranked, Values};
use itertools::{Itertools, chain, iproduct};

use crate::conformance::{Checked, Depth, Row, Sizes, sizes};

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    vec![values(depth), integers(), product(depth), finite(), sized(depth)]
}

fn values(depth: Depth) -> Row {
    let sizes =
        Sizes { listed: (0..=40).collect(), swept: depth.sweep(5_000), large: vec![100_000] };
    let scrambled = |n: usize| (0..n).map(|at| (at * 7_919 % 100_003) as f64 / 8.0);
    let make = move |n| match n % 2 {
        0 => Values::indexed(scrambled(n)),
        _ => Values::new(scrambled(n)),
    };
    Checked::new(&sizes, make, scrambled).row()
}

fn integers() -> Row {
    let near = |middle: i128| iproduct!(middle - 3..=middle + 3, middle - 3..=middle + 3);
    let sizes = Sizes {
        listed: [i128::MIN + 3, 0, i128::MAX - 3].into_iter().flat_map(near).collect(),
        swept: (0..127).flat_map(|bits| [(1, 1 << bits), (-1 << bits, 1 << bits)]).collect(),
        large: vec![(i128::MIN, i128::MAX)],
    };
    Checked::new(&sizes, |(min, max)| Integers::new(min..=max), |(min, max)| min..=max).row()
}

fn product(depth: Depth) -> Row {
    let radices = |n| [3, 1, usize::MAX, 10].into_iter().cycle().take(n).collect();
    let sizes = Sizes {
        listed: sizes::vectors(depth.pick(4, 5), 4),
        swept: depth.sweep(depth.pick(300, 3_000)).into_iter().map(radices).collect(),
        large: vec![vec![2; 64], (1..=1_000).collect()],
    };
    let make = |radices: Vec<_>| {
        Product::new(radices.into_iter().map(Indices::new).collect::<Result<Vec<_>, _>>()?)
    };
    let checked = Checked::new(&sizes, make, |radices| reference::tuples(&radices));
    checked.keep_front(|_, _, others| others.fill(0)).row()
}

#[derive(Ranked, Clone, Debug, PartialEq)]
#[ranked(crate = combirank_types)]
enum Job {
    Idle,
    Tune(Option<bool>, #[ranked(values = [0.5, 0.1])] f64, [bool; 2]),
    Seek(i8, #[ranked(values = 5..9)] u64),
}

fn finite() -> Row {
    let jobs = |()| {
        let flags = [false, true];
        let tunes = iproduct!([None, Some(false), Some(true)], [0.5, 0.1], flags, flags);
        chain!(
            [Job::Idle],
            tunes.map(|(warm, rate, a, b)| Job::Tune(warm, rate, [a, b])),
            iproduct!(i8::MIN..=i8::MAX, 5..9).map(|(by, from)| Job::Seek(by, from)),
        )
    };
    let sizes = Sizes { listed: vec![()], swept: Vec::new(), large: vec![()] };
    Checked::new(&sizes, |()| Job::family(), jobs).row()
}

#[derive(Ranked, Clone, Debug, PartialEq)]
#[ranked(crate = combirank_types)]
enum Term {
    Atom(bool),
    Not(Box<Term>),
    If(Box<Term>, Option<Box<Term>>),
}

fn terms(size: usize) -> Vec<Term> {
    let Some(below) = size.checked_sub(1) else { return Vec::new() };
    let boxed = |size| terms(size).into_iter().map(Box::new);
    let optional = |size| chain((size == 0).then_some(None), boxed(size).map(Some));
    let ifs = (1..=below).flat_map(|left| iproduct!(boxed(left), optional(below - left)));
    let atoms = [false, true].into_iter().filter(|_| below == 0).map(Term::Atom);
    chain!(atoms, boxed(below).map(Term::Not), ifs.map(|(a, b)| Term::If(a, b))).collect_vec()
}

fn sized(depth: Depth) -> Row {
    let sizes = Sizes {
        listed: (0..=depth.pick(8, 9)).collect(),
        swept: depth.sweep(depth.pick(200, 600)),
        large: vec![depth.pick(300, 2_000)],
    };
    Checked::new(&sizes, Term::of_size, terms).row()
}
