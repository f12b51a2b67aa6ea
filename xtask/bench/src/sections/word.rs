//! The paper's five families where a rank fits a machine word or two. The sizes without a target
//! are neighbours of those with one, or lie across a change of word size.

use crate::{
    bench::Bench,
    measure::{
        python::Sizes,
        ranking::{Ranker, Ranking, Unrank, valid},
    },
    peers::{python::GROWTH_STRINGS, rankers},
    row::{
        Origin::{Crate, Ours, Python},
        Row,
        Target::{Beside, Faster, Within},
    },
};
use anyhow::Result;
use combirank::{Compositions, KSubsets, Permutations, SetPartitions, Subsets};
use combirank_conformance::reference::paper;

pub fn workloads(bench: &mut Bench) -> Result<()> {
    permutations(bench)?;
    k_subsets(bench)?;
    compositions(bench)?;
    set_partitions(bench)?;
    subsets(bench)
}

fn permutations(bench: &mut Bench) -> Result<()> {
    for n in [11, 12, 13, 16, 17, 19, 20, 21, 34] {
        let targets = match n {
            12 | 20 => [Faster(Crate, 5.0), Faster(Crate, 2.0)],
            _ => [Beside(Crate); 2],
        };
        bench.workload(format!("permutations ({n})"), |field| {
            let call = if n <= 20 { Unrank::IntoBuffer } else { Unrank::Allocating };
            let mut ranking = Ranking::new(field, call, move || Permutations::new(n))?;
            match call {
                Unrank::IntoBuffer => {
                    ranking.peer(rankers::factoradics(n)?).peer(rankers::lehmer(n)?)
                }
                Unrank::Allocating => ranking.peer(rankers::sim_permutations(n)?),
            };
            ranking.paper(|| paper::permutations(n))?.run(targets)
        })?;
    }
    Ok(())
}

fn k_subsets(bench: &mut Bench) -> Result<()> {
    for (n, k) in [(49, 6), (52, 5), (100, 5), (63, 30), (64, 32), (67, 33), (128, 64)] {
        let targets = match (n, k) {
            (52, 5) => [Faster(Crate, 10.0); 2],
            (64, 32) => [Faster(Crate, 200.0), Faster(Crate, 300.0)],
            _ => [Beside(Crate); 2],
        };
        bench.workload(format!("k-subsets ({n}, {k})"), |field| {
            // number-encoding overflows at the sizes with a large k.
            let (call, peer) = match k {
                ..10 => (Unrank::IntoBuffer, rankers::combinadics(n, k)?),
                _ => (Unrank::Allocating, rankers::sim_k_subsets(n, k)?),
            };
            Ranking::new(field, call, move || KSubsets::new(n, k))?
                .peer(peer)
                .paper(|| paper::k_subsets(n, k))?
                .run(targets)
        })?;
    }
    // Every peer takes time in proportion to n here.
    bench.workload("k-subsets (10^9, 2)", |field| {
        Ranking::new(field, Unrank::IntoBuffer, || KSubsets::new(1_000_000_000, 2))?
            .run([Beside(Crate); 2])
    })
}

/// No library ranks compositions, so the yardstick is the k-subsets that they are in bijection with.
fn compositions(bench: &mut Bench) -> Result<()> {
    for (n, k, target) in [(20, 10, Within(Ours, 1.5)), (21, 12, Beside(Ours))] {
        bench.workload(format!("compositions ({n}, {k})"), |field| {
            let (places, bars) = (n + k - 1, k - 1);
            Ranking::new(field, Unrank::IntoBuffer, move || Compositions::new(n, k))?
                .ours(&format!("our k-subsets ({places}, {bars})"), KSubsets::new(places, bars)?)?
                .paper(|| paper::compositions(n, k))?
                .run([target; 2])
        })?;
    }
    Ok(())
}

fn set_partitions(bench: &mut Bench) -> Result<()> {
    for (n, target) in [(24, Beside(Python)), (25, Faster(Python, 20_000.0)), (26, Beside(Python))]
    {
        bench.workload(format!("set-partitions ({n})"), |field| {
            Ranking::new(field, Unrank::Allocating, move || SetPartitions::new(n))?
                .python(&GROWTH_STRINGS, Sizes::n(n), SetPartitions::new(n)?)?
                .paper(|| paper::set_partitions(n))?
                .run([target; 2])
        })?;
    }
    Ok(())
}

fn subsets(bench: &mut Bench) -> Result<()> {
    for n in [63, 64, 65] {
        bench.workload(format!("subsets ({n})"), |field| {
            let mut ranking = Ranking::new(field, Unrank::IntoBuffer, move || Subsets::new(n))?;
            if n <= 64 {
                ranking.peer(rankers::gray_codes(n)?);
            }
            ranking.paper(|| paper::subsets(n))?.run([Beside(Crate); 2])
        })?;
    }
    bench.workload("subsets (64) as masks", |_| {
        let (for_unrank, for_rank) = (Subsets::new(64)?, Subsets::new(64)?);
        let ours = Ranker::new(
            Ours,
            "combirank",
            rankers::masks(64)?,
            move |&rank, out| *out = valid(for_unrank.unrank_mask(rank)),
            move |&mask| valid(for_rank.rank_mask(mask)),
        )?;
        let [unranks, ranks] = Ranker::race([ours, rankers::gray_codes(64)?])?;
        Ok([
            Row::from_heat("unrank_mask", unranks, Beside(Crate)),
            Row::from_heat("rank_mask", ranks, Beside(Crate)),
        ])
    })
}
