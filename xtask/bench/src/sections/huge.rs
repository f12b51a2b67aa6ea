//! Ranks of a hundred thousand bits and more, beside the last release and GMP.

use super::middle::beside_the_release;
use crate::{
    bench::{Bench, Field},
    measure::{
        python::{self, Sizes},
        ranking::{Ranking, Unrank::Allocating},
    },
    peers::python::{GMP_TREE, MAKE_GMP_TREE},
    row::{
        Origin::{Ours, Released},
        Target::{Beside, Faster, Within},
    },
};
use anyhow::Result;
use combirank::{KSubsets, Permutations, Tuples};

const QUINTILLION: usize = 1_000_000_000_000_000_000;

pub fn workloads(bench: &mut Bench) -> Result<()> {
    bench.workload("permutations (10^6)", |field| {
        let n = 1_000_000;
        let mut ranking = Ranking::new(field, Allocating, move || Permutations::new(n))?;
        ranking.released(released::Permutations::new(n)?)?;
        if field == Field::WithPythonAndPaper && python::prepare(MAKE_GMP_TREE, &Sizes::n(n))? {
            let digits = Tuples::new(&Vec::from_iter((1..=n).rev()))?;
            ranking.python(&GMP_TREE, Sizes::n(n), digits)?;
        }
        ranking.run([Faster(Released, 3.0); 2])
    })?;
    beside_the_release! { bench:
        "k-subsets (10^6, 500000)": KSubsets(1_000_000, 500_000), Faster(Released, 1.5);
        "k-subsets (10^18, 1000)": KSubsets(QUINTILLION, 1_000), Beside(Released);
        "derangements (20000)": Derangements(20_000), Beside(Released);
        "set-partitions (2000)": SetPartitions(2_000), Beside(Released);
    }
    // From 1,000 to 10,000 would take five minutes. The limits have the larger end.
    bench.workload("k-subsets (10^18, k), 300 to 3000", |field| {
        Ranking::new(field, Allocating, || KSubsets::new(QUINTILLION, 3_000))?
            .ours("ours at 300", KSubsets::new(QUINTILLION, 300)?)?
            .run([Within(Ours, 70.0); 2])
    })
}
