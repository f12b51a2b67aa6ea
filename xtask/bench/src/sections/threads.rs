//! Summing a whole list on two threads, beside the faster of two ways to do it on one.

use crate::{
    bench::Bench,
    measure::{
        digest::Digest,
        listing::sum,
        pairs::Family,
        race::{checked, row},
    },
    row::{Origin::Ours, Row, Target::Faster},
};
use anyhow::{Result, ensure};
use combirank::{FamilyExt, KSubsets, Permutations, SetPartitions};
use rayon::ThreadPoolBuilder;

pub fn workloads(bench: &mut Bench) -> Result<()> {
    bench.workload("permutations (11)", |_| two_against_one(&Permutations::new(11)?))?;
    bench.workload("k-subsets (28, 14)", |_| two_against_one(&KSubsets::new(28, 14)?))?;
    bench.workload("set-partitions (13)", |_| two_against_one(&SetPartitions::new(13)?))
}

fn two_against_one(family: &(impl Family + Sync)) -> Result<[Row; 1]> {
    let pool = |threads| ThreadPoolBuilder::new().num_threads(threads).build();
    let (one, two) = (pool(1)?, pool(2)?);

    let mut digest = Digest::default();
    family.for_each(|item| digest.add(item));
    let add = |mut digest: Digest, item: &Vec<_>| {
        digest.add(item);
        digest
    };
    let parallel_digest = two.install(|| family.par_fold(Digest::default, add, Digest::join));
    ensure!(parallel_digest == digest, "two threads list other items than one");

    let parallel = || family.par_fold(|| 0, |total, item| total + sum(item), |a, b| a + b);
    let plain = || {
        let mut total = 0;
        family.for_each(|item| total += sum(item));
        total
    };
    let answer = (digest.items() as usize, plain());
    let walks: [(_, &dyn Fn() -> usize); 3] = [
        ("combirank", &|| two.install(parallel)),
        ("par_fold on one thread", &|| one.install(parallel)),
        ("for_each", &plain),
    ];
    let entrants = walks.map(|(name, walk)| checked(Ours, name, answer, walk));
    Ok([row("par_fold, summed", Faster(Ours, 1.8), entrants)?])
}
