//! The families beyond the paper's five: ahead of the fastest crate that does the same work, or 20
//! times as fast as Python where no crate does. Ranks are compared where a peer ranks, else whole
//! lists. A peer that has to sift a longer list is reported, but is no target.

use super::lists::list;
use crate::{
    bench::Bench,
    measure::{
        listing::Listing,
        pairs::Family,
        ranking::{
            Ranking,
            Unrank::{Allocating, IntoBuffer},
        },
    },
    peers::{
        listers,
        python::{K_BLOCKS, K_PARTS, NTH_MULTISET, NTH_PERMUTATION, SYMPY_K_BLOCKS, Sizes},
        rankers,
    },
    row::{
        Origin::{Crate, Python},
        Target::{self, Beside, Faster},
    },
};
use anyhow::Result;
use combirank::prelude::*;

const AHEAD: [Target; 2] = [Faster(Crate, 1.0); 2];
const REPORTED: [Target; 2] = [Beside(Crate); 2];
const PYTHON: Target = Faster(Python, 20.0);

pub fn workloads(bench: &mut Bench) -> Result<()> {
    ranks_beside_crates(bench)?;
    ranks_beside_python(bench)?;
    lists_of_ranked_families(bench)
}

fn ranks_beside_crates(bench: &mut Bench) -> Result<()> {
    for n in [12, 20] {
        bench.workload(format!("permutations, lex ({n})"), |field| {
            Ranking::new(field, IntoBuffer, move || LexPermutations::new(n))?
                .peer(rankers::factoradics(n)?)
                .peer(rankers::lehmer(n)?)
                .run(AHEAD)
        })?;
    }
    bench.workload("k-subsets, colex (52, 5)", |field| {
        Ranking::new(field, IntoBuffer, || ColexKSubsets::new(52, 5))?
            .peer(rankers::combinadics(52, 5)?)
            .run(AHEAD)
    })?;
    bench.workload("k-subsets, revolving door (52, 5)", |field| {
        Ranking::new(field, IntoBuffer, || RevolvingDoorKSubsets::new(52, 5))?
            .peer(rankers::combinadics(52, 5)?)
            .run(AHEAD)
    })?;
    bench.workload("subsets, binary (64)", |field| {
        Ranking::new(field, Allocating, || BinarySubsets::new(64))?
            .peer(rankers::sim_bit_vectors(64)?)
            .run(AHEAD)
    })?;
    bench.workload("tuples (2, 3, ..., 13)", |field| {
        const RADICES: &[usize] = &[2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13];
        Ranking::new(field, Allocating, || Tuples::new(RADICES))?
            .peer(rankers::sim_mixed_radix(RADICES)?)
            .run(AHEAD)
    })
}

fn ranks_beside_python(bench: &mut Bench) -> Result<()> {
    for (n, k) in [(52, 5), (1_000_000, 50)] {
        bench.workload(format!("k-permutations ({n}, {k})"), |field| {
            Ranking::new(field, Allocating, move || KPermutations::new(n, k))?
                .python(&NTH_PERMUTATION, Sizes::n_k(n, k), KPermutations::new(n, k)?)?
                .run([PYTHON; 2])
        })?;
    }
    for (n, k) in [(52, 5), (1_000_000, 5)] {
        bench.workload(format!("multisets ({n}, {k})"), |field| {
            Ranking::new(field, Allocating, move || Multisets::new(n, k))?
                .python(&NTH_MULTISET, Sizes::n_k(n, k), Multisets::new(n, k)?)?
                .run([PYTHON; 2])
        })?;
    }
    Ok(())
}

/// The families whose ranks are compared above. Their lists are reported too.
fn lists_of_ranked_families(bench: &mut Bench) -> Result<()> {
    let (ours, crates) = (LexPermutations::new(10)?, listers::lex_permutations(10));
    list(bench, "permutations, lex (10)", ours, crates, REPORTED)?;
    let (ours, crates) = (KPermutations::new(14, 6)?, listers::k_permutations(14, 6));
    list(bench, "k-permutations (14, 6)", ours, crates, AHEAD)?;
    let (ours, crates) = (ColexKSubsets::new(24, 12)?, listers::k_subsets(24, 12));
    list(bench, "k-subsets, colex (24, 12)", ours, crates, REPORTED)?;
    let (ours, crates) = (RevolvingDoorKSubsets::new(24, 12)?, listers::k_subsets(24, 12));
    list(bench, "k-subsets, revolving door (24, 12)", ours, crates, REPORTED)?;
    list(bench, "multisets (16, 9)", Multisets::new(16, 9)?, listers::multisets(16, 9), AHEAD)?;
    list(bench, "subsets, binary (21)", BinarySubsets::new(21)?, listers::subsets(21), REPORTED)?;
    let radices = &[2, 3, 4, 5, 6, 7, 8, 9, 10];
    list(bench, "tuples (2, 3, ..., 10)", Tuples::new(radices)?, listers::tuples(radices), REPORTED)
}
