//! Every family beside itself in the last release, with ranks of one word. None may be slower by
//! more than the noise.

use crate::{
    bench::Bench,
    measure::{
        listing::{Listing, lister},
        pairs::Pairs,
        ranking::Ranker,
    },
    row::{
        Origin::{Ours, Released},
        RELEASED, Row,
        Target::{self, Within},
    },
};
use anyhow::Result;
use combirank::RankedFamily as _;
use released::{FamilyExt, RankedFamily as _};
use std::hint::black_box;

const LEVEL: Target = Within(Released, 1.1);

/// The same text for both, as the two traits are different types.
macro_rules! ranker {
    ($origin:expr, $name:expr, $pairs:expr, $family:ident) => {{
        let twin = $family.clone();
        let unrank = move |rank: &_, out: &mut _| $family.unrank_into(rank, out).expect("valid");
        Ranker::new($origin, $name, $pairs, unrank, move |item| twin.rank(item).expect("valid"))?
    }};
}

macro_rules! families {
    ($bench:ident: $($family:ident: ($($ranked:expr),*), ($($listed:expr),*);)*) => {$(
        $bench.workload(stringify!($family($($ranked),*)), |_| {
            let ours = combirank::$family::new($(black_box($ranked)),*)?;
            let theirs = released::$family::new($(black_box($ranked)),*)?;
            let pairs = Pairs::draw(&ours)?;
            let rankers = [ranker!(Ours, "combirank", pairs.clone(), ours), ranker!(Released, RELEASED, pairs, theirs)];
            let [unranks, ranks] = Ranker::race(rankers)?;
            Ok([Row::from_heat("unrank_into", unranks, LEVEL), Row::from_heat("rank", ranks, LEVEL)])
        })?;
        $bench.workload(stringify!($family($($listed),*)), |field| {
            let ours = combirank::$family::new($(black_box($listed)),*)?;
            let family = &released::$family::new($(black_box($listed)),*)?;
            let peer = lister!(RELEASED, |visit| family.for_each(|item| visit(item)));
            Listing::new(field, &ours)?.peer(Released, peer)?.run([LEVEL; 2])
        })?;
    )*};
}

pub fn workloads(bench: &mut Bench) -> Result<()> {
    families! { bench:
        Permutations: (12), (10);
        LexPermutations: (12), (10);
        KPermutations: (52, 5), (14, 6);
        MultisetPermutations: (&[1, 4, 4, 2]), (&[3, 4, 4, 3]);
        Derangements: (20), (10);
        KSubsets: (52, 5), (24, 12);
        ColexKSubsets: (52, 5), (24, 12);
        RevolvingDoorKSubsets: (52, 5), (24, 12);
        Multisets: (52, 5), (16, 9);
        Subsets: (64), (21);
        BinarySubsets: (64), (21);
        Compositions: (20, 10), (19, 9);
        BoundedCompositions: (70, 20, 1..=6), (28, 9, 1..=6);
        SetPartitions: (25), (12);
        KSetPartitions: (25, 8), (12, 4);
        IntegerPartitions: (100), (65);
        KIntegerPartitions: (100, 10), (75, 12);
        Tuples: (&[6; 12]), (&[6; 8]);
        DyckWords: (30), (13);
    }
    Ok(())
}
