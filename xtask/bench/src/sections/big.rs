//! The paper's five families at ranks of many words. The runs of sizes make the chart; a peer
//! leaves a run where it would take too long.

use crate::{
    bench::Bench,
    measure::{
        pairs::Family,
        python::Sizes,
        ranking::{Ranking, Unrank::Allocating},
    },
    peers::{
        python::{
            GROWTH_STRINGS, NTH_COMBINATION, NTH_MULTISET, NTH_PERMUTATION, SUM_OF_BINOMIALS,
        },
        rankers,
    },
    row::{
        Origin::{Ours, Paper, Python},
        Plot, Row,
        Target::{Beside, Faster, Within},
        Timing,
    },
};
use anyhow::Result;
use combirank::{
    ColexKSubsets, Compositions, Error, KSubsets, LexPermutations, Multisets, Permutations,
    SetPartitions, Subsets,
};
use combirank_conformance::reference::paper;

const DECADES: [usize; 5] = [10, 100, 1_000, 10_000, 100_000];

pub fn workloads(bench: &mut Bench) -> Result<()> {
    permutations(bench)?;
    growth(bench, "permutations, 10000 to 100000", Permutations::new)?;
    k_subsets(bench)?;
    growth(bench, "k-subsets (n, n/2), 10000 to 100000", |n| KSubsets::new(n, n / 2))?;
    sparse_k_subsets(bench)?;
    compositions(bench)?;
    set_partitions(bench)?;
    bench.workload("subsets (100000)", |field| {
        Ranking::new(field, Allocating, || Subsets::new(100_000))?
            .paper(|| paper::subsets(100_000))?
            .run([Beside(Paper); 2])
    })
}

fn permutations(bench: &mut Bench) -> Result<()> {
    for n in DECADES {
        let targets = match n {
            1_000 => [Faster(Python, 10.0), Faster(Python, 40.0)],
            100_000 => [Faster(Python, 50.0), Faster(Python, 200.0)],
            _ => [Beside(Python); 2],
        };
        bench.workload(format!("permutations ({n})"), |field| {
            let mut ranking = Ranking::new(field, Allocating, move || Permutations::new(n))?;
            if n <= 20 {
                ranking.peer(rankers::factoradics(n)?).peer(rankers::lehmer(n)?);
            } else if n <= 1_000 {
                ranking.peer(rankers::sim_permutations(n)?);
            }
            if n <= 10_000 {
                ranking.paper(|| paper::permutations(n))?;
            }
            ranking.python(&NTH_PERMUTATION, Sizes::n(n), LexPermutations::new(n)?)?;
            Ok(plotted(ranking.run(targets)?, "permutations of n", n))
        })?;
    }
    Ok(())
}

fn k_subsets(bench: &mut Bench) -> Result<()> {
    for (n, k) in DECADES.map(|n| (n, n / 2)) {
        let targets = match n {
            10_000 => [Faster(Python, 10.0), Beside(Python)],
            100_000 => [Beside(Paper); 2],
            _ => [Beside(Python); 2],
        };
        bench.workload(format!("k-subsets ({n}, {k})"), |field| {
            let mut ranking = Ranking::new(field, Allocating, move || KSubsets::new(n, k))?;
            if n <= 50 {
                ranking.peer(rankers::combinadics(n, k)?);
            } else if n <= 1_000 {
                ranking.peer(rankers::sim_k_subsets(n, k)?);
            }
            if n <= 10_000 {
                ranking.python(&NTH_COMBINATION, Sizes::n_k(n, k), KSubsets::new(n, k)?)?;
            }
            let [unrank, rank] = ranking.paper(|| paper::k_subsets(n, k))?.run(targets)?;
            let balance = (n == 10_000).then(|| against_ours(&rank, &unrank, 1.0));
            Ok(plotted([unrank, rank], "k-subsets of n, k = n/2", n).into_iter().chain(balance))
        })?;
    }
    Ok(())
}

fn sparse_k_subsets(bench: &mut Bench) -> Result<()> {
    let (n, k) = (1_000_000_000, 10);
    bench.workload("k-subsets (10^9, 10)", |field| {
        let [unrank, rank] = Ranking::new(field, Allocating, move || KSubsets::new(n, k))?
            .python(&SUM_OF_BINOMIALS, Sizes::n_k(n, k), ColexKSubsets::new(n, k)?)?
            .run([Beside(Python), Faster(Python, 1.0)])?;
        Ok([against_ours(&unrank, &rank, 10.0), rank])
    })
}

fn compositions(bench: &mut Bench) -> Result<()> {
    let (n, k) = (1_000, 500);
    bench.workload(format!("compositions ({n}, {k})"), |field| {
        // more-itertools has them as multisets: n draws from k parts.
        Ranking::new(field, Allocating, move || Compositions::new(n, k))?
            .python(&NTH_MULTISET, Sizes::n_k(k, n), Multisets::new(k, n)?)?
            .paper(|| paper::compositions(n, k))?
            .run([Faster(Python, 300.0), Faster(Python, 100.0)])
    })
}

fn set_partitions(bench: &mut Bench) -> Result<()> {
    for n in [10, 30, 100, 300, 1_000] {
        let target = if n == 1_000 { Faster(Python, 10_000.0) } else { Beside(Python) };
        bench.workload(format!("set-partitions ({n})"), |field| {
            let rows = Ranking::new(field, Allocating, move || SetPartitions::new(n))?
                .python(&GROWTH_STRINGS, Sizes::n(n), SetPartitions::new(n)?)?
                .paper(|| paper::set_partitions(n))?
                .run([target; 2])?;
            let first_calls =
                rows.clone().into_iter().filter(move |_| n == 1_000).filter_map(|row| {
                    let operation = format!("{} with set-up", row.operation);
                    let sympy = row.fastest(Python).cloned().into_iter().collect();
                    Some(Row::new(&operation, row.with_set_up?, sympy, Faster(Python, 50.0)))
                });
            Ok(plotted(rows, "set partitions of n", n).into_iter().chain(first_calls))
        })?;
    }
    Ok(())
}

/// What ten times the size costs.
fn growth<F: Family>(
    bench: &mut Bench,
    name: &str,
    make: fn(usize) -> Result<F, Error>,
) -> Result<()> {
    bench.workload(name, |field| {
        Ranking::new(field, Allocating, move || make(100_000))?
            .ours("ours at 10000", make(10_000)?)?
            .run([Within(Ours, 70.0); 2])
    })
}

/// One operation of ours, held to a multiple of the other's time.
fn against_ours(row: &Row, other: &Row, most: f64) -> Row {
    let other = Timing { origin: Ours, name: format!("our {}", other.operation), time: other.ours };
    Row { peers: vec![other], target: Within(Ours, most), ..row.clone() }
}

fn plotted(rows: [Row; 2], panel: &'static str, size: usize) -> [Row; 2] {
    rows.map(|row| Row { plot: Some(Plot { panel, size }), ..row })
}
