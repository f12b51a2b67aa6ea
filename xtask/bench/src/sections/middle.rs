//! Ranks of two to four words, beside the last release.

use crate::{
    bench::Bench,
    row::{
        Origin::Released,
        Target::{Beside, Faster},
    },
};
use anyhow::Result;

/// Each line is a family that both versions have, and the target of its `unrank_into` and `rank`.
macro_rules! beside_the_release {
    ($bench:ident: $($name:literal: $family:ident $sizes:tt, $target:expr;)*) => {$(
        $bench.workload($name, |field| {
            use $crate::measure::ranking::{Ranking, Unrank};
            Ranking::new(field, Unrank::IntoBuffer, || combirank::$family::new $sizes)?
                .released(released::$family::new $sizes?)?
                .run([$target; 2])
        })?;
    )*};
}
pub(super) use beside_the_release;

pub fn workloads(bench: &mut Bench) -> Result<()> {
    beside_the_release! { bench:
        "permutations (21)": Permutations(21), Faster(Released, 2.5);
        "permutations (27)": Permutations(27), Faster(Released, 2.5);
        "permutations (34)": Permutations(34), Faster(Released, 2.5);
        "permutations (52)": Permutations(52), Faster(Released, 2.0);
        "permutations, lex (21)": LexPermutations(21), Beside(Released);
        "permutations, lex (52)": LexPermutations(52), Beside(Released);
        "k-subsets (200, 100)": KSubsets(200, 100), Beside(Released);
        "set-partitions (52)": SetPartitions(52), Beside(Released);
        "derangements (52)": Derangements(52), Beside(Released);
        "dyck-words (70)": DyckWords(70), Beside(Released);
        "integer-partitions (1500)": IntegerPartitions(1500), Beside(Released);
    }
    Ok(())
}
