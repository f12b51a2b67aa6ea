//! Every family beside itself in the last release, with ranks of one word. None may be slower by
//! more than the noise.

use crate::{
    bench::Bench,
    measure::{
        listing::{Listing, lister},
        ranking::{Ranking, Unrank::IntoBuffer},
    },
    row::{
        Origin::Released,
        RELEASED,
        Target::{self, Within},
    },
};
use anyhow::Result;
use released::FamilyExt;
use std::hint::black_box;

const LEVEL: Target = Within(Released, 1.1);

macro_rules! families {
    ($bench:ident: $($family:ident: ($($ranked:expr),*), ($($listed:expr),*);)*) => {$(
        $bench.workload(stringify!($family($($ranked),*)), |field| {
            Ranking::new(field, IntoBuffer, || combirank::$family::new($(black_box($ranked)),*))?
                .released(released::$family::new($(black_box($ranked)),*)?)?
                .run([LEVEL; 2])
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
