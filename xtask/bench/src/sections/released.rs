//! Every family beside itself in the last release, with ranks of one word. None may be slower by
//! more than the noise.

use crate::{
    bench::Bench,
    measure::{
        listing::{Listing, lister},
        pairs::Pairs,
        ranking::{Ranker, Ranking, Unrank},
    },
    row::{
        Origin::Released,
        Target::{self, Within},
    },
};
use anyhow::Result;
use released::{FamilyExt, RankedFamily};
use std::hint::black_box;

pub const NAME: &str = "the last release";
const LEVEL: [Target; 2] = [Within(Released, 1.1); 2];

macro_rules! families {
    ($bench:ident: $($family:ident: ($($ranked:expr),*), ($($listed:expr),*);)*) => {$(
        $bench.workload(stringify!($family($($ranked),*)), |field| {
            let make = || combirank::$family::new($(black_box($ranked)),*);
            let family = released::$family::new($(black_box($ranked)),*)?;
            let twin = family.clone();
            let unrank = move |rank: &_, out: &mut _| family.unrank_into(rank, out).expect("valid");
            let rank = move |item: &_| twin.rank(item).expect("valid");
            let peer = Ranker::new(Released, NAME, Pairs::draw(&make()?)?, unrank, rank)?;
            Ranking::new(field, Unrank::IntoBuffer, make)?.peer(peer).run(LEVEL)
        })?;
        $bench.workload(stringify!($family($($listed),*)), |field| {
            let ours = combirank::$family::new($(black_box($listed)),*)?;
            let family = &released::$family::new($(black_box($listed)),*)?;
            let peer = lister!(NAME, |visit| family.for_each(|item| visit(item)));
            Listing::new(field, &ours)?.peer(Released, peer)?.run(LEVEL)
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
