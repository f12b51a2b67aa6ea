//! The batch calls into bytes: beside single calls of the last release, and beside our own walk.

use crate::{
    bench::Bench,
    measure::{
        pairs::{Family, Pairs},
        race::{Entrant, row, time},
        ranking::{Ranker, valid},
    },
    peers::rankers,
    row::{
        Origin::{Ours, Released},
        Row,
        Target::{self, Beside, Faster},
    },
};
use anyhow::{Result, ensure};
use combirank::prelude::*;
use std::hint::black_box;

/// A block of this many rows stays in the cache.
const BLOCK: usize = 4096;
const BESIDE: [Target; 2] = [Beside(Released); 2];

/// Each line is a family that both versions have, the crates that race too, and the targets.
macro_rules! ranked {
    ($bench:ident: $($name:literal: $family:ident $sizes:tt, [$($peer:expr),*], $targets:expr;)*) => {$(
        $bench.workload($name, |_| {
            let (ours, before) = ($family::new $sizes?, released::$family::new $sizes?);
            many(ours, |pairs| Ok(vec![Ranker::released(before, pairs)?, $($peer?),*]), $targets)
        })?;
    )*};
}

pub fn workloads(bench: &mut Bench) -> Result<()> {
    let faster = |unrank, rank| [Faster(Released, unrank), Faster(Released, rank)];
    ranked! { bench:
        "permutations, lex (11)": LexPermutations(11), [], BESIDE;
        "permutations, lex (12)": LexPermutations(12), [rankers::lehmer(12), rankers::factoradics(12)], faster(4.0, 3.0);
        "permutations, lex (13)": LexPermutations(13), [], BESIDE;
        "permutations, lex (16)": LexPermutations(16), [], faster(3.0, 2.0);
        "permutations (12)": Permutations(12), [], faster(3.0, 2.0);
        "permutations (16)": Permutations(16), [], faster(3.0, 2.0);
        "permutations (20)": Permutations(20), [], BESIDE;
        "k-subsets (49, 6)": KSubsets(49, 6), [], BESIDE;
        "k-subsets (52, 5)": KSubsets(52, 5), [rankers::combinadics(52, 5)], faster(3.0, 3.0);
        "k-subsets (60, 30)": KSubsets(60, 30), [], BESIDE;
        "compositions (20, 10)": Compositions(20, 10), [], faster(3.0, 3.0);
        "compositions (21, 12)": Compositions(21, 12), [], BESIDE;
    }
    bench.workload("k-subsets (52, 5), boxed shard", |_| {
        let plain = KSubsets::new(52, 5)?;
        let pairs = Pairs::draw(&plain)?;
        let adapted = plain.clone().shard(1, 3)?.boxed();
        many(adapted, |_| Ok(vec![Ranker::many("unadapted", plain, &pairs)?]), [Beside(Ours); 2])
    })?;

    bench.workload("permutations (10)", |_| list(Permutations::new(10)?))?;
    bench.workload("k-subsets (24, 12)", |_| list(KSubsets::new(24, 12)?))?;
    bench.workload("compositions (19, 9)", |_| list(Compositions::new(19, 9)?))?;
    bench.workload("set-partitions (12)", |_| list(SetPartitions::new(12)?))?;
    bench.workload("subsets (21)", |_| list(Subsets::new(21)?))
}

fn many<F: Family>(
    family: F,
    rivals: impl FnOnce(Pairs<BigUint, F::Item>) -> Result<Vec<Ranker>>,
    [unrank_target, rank_target]: [Target; 2],
) -> Result<[Row; 2]> {
    let pairs = Pairs::draw(&family)?;
    let ours = Ranker::many("combirank", family, &pairs)?;
    let [unranks, ranks] = Ranker::race([ours].into_iter().chain(rivals(pairs)?))?;
    Ok([
        Row::from_heat("unrank_many", unranks, unrank_target),
        Row::from_heat("rank_many", ranks, rank_target),
    ])
}

fn list<F: Family>(family: F) -> Result<[Row; 1]> {
    let (count, width) = (family.count_as::<usize>()?, family.at(0)?.len());
    let in_blocks = |read: &mut dyn FnMut(&[u8])| {
        let mut block = vec![0; BLOCK * width];
        for from in (0..count).step_by(BLOCK) {
            let rows = &mut block[..BLOCK.min(count - from) * width];
            valid(family.list_into(from, rows));
            read(rows);
        }
    };
    let (mut walked, mut same) = (family.iter().flatten(), true);
    in_blocks(&mut |rows| {
        same &= rows.iter().all(|&entry| walked.next().map(Into::into) == Some(usize::from(entry)));
    });
    ensure!(same && walked.next().is_none(), "the blocks differ from the walk");

    let per_item = |walk: &dyn Fn()| Ok(time(walk) / count as f64);
    let entrants = [
        Entrant::new(Ours, "combirank", || {
            per_item(&|| in_blocks(&mut |rows| _ = black_box(rows)))
        }),
        Entrant::new(Ours, "for_each", || {
            per_item(&|| family.for_each(|item| _ = black_box(&item[..])))
        }),
    ];
    Ok([row("list_into", Faster(Ours, 1.0), entrants)?])
}
