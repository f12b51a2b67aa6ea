//! The families beyond the paper's five: ahead of the fastest crate that does the same work, or 20
//! times as fast as Python where no crate does. Ranks are compared where a peer ranks, else whole
//! lists. A peer that has to sift a longer list is reported, but is no target.

use super::lists::list;
use crate::{
    bench::Bench,
    measure::{
        listing::Listing,
        pairs::Family,
        python::Sizes,
        ranking::{
            Ranking,
            Unrank::{Allocating, IntoBuffer},
        },
    },
    peers::{
        listers,
        python::{K_BLOCKS, K_PARTS, NTH_MULTISET, NTH_PERMUTATION, SYMPY_K_BLOCKS},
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
    ranks_without_a_peer(bench)?;
    lists_of_unranked_families(bench)?;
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
    bench.workload("multiset-permutations (1, 4, 4, 2)", |field| {
        const COUNTS: &[usize] = &[1, 4, 4, 2];
        Ranking::new(field, IntoBuffer, || MultisetPermutations::new(COUNTS))?
            .peer(rankers::multinadics(COUNTS)?)
            .run(AHEAD)
    })?;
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

/// A word size and a big one for each family. Only the round trip checks the answers.
fn ranks_without_a_peer(bench: &mut Bench) -> Result<()> {
    fn alone<F: Family>(
        bench: &mut Bench,
        name: &str,
        make: impl Fn() -> Result<F, combirank::Error> + Clone + 'static,
    ) -> Result<()> {
        bench.workload(name, |field| Ranking::new(field, IntoBuffer, make)?.run(REPORTED))
    }
    alone(bench, "multiset-permutations (1000, 1000)", || MultisetPermutations::new(&[1000; 2]))?;
    for n in [20, 500] {
        alone(bench, &format!("derangements ({n})"), move || Derangements::new(n))?;
    }
    for (n, k) in [(70, 20), (3_500, 1_000)] {
        let name = format!("compositions ({n}, {k}, 1..=6)");
        alone(bench, &name, move || BoundedCompositions::new(n, k, 1..=6))?;
    }
    for (n, k) in [(25, 8), (500, 100)] {
        alone(bench, &format!("set-partitions ({n}, {k})"), move || KSetPartitions::new(n, k))?;
    }
    for (n, k) in [(100, 10), (2_000, 100)] {
        alone(bench, &format!("integer-partitions ({n})"), move || IntegerPartitions::new(n))?;
        let name = format!("integer-partitions ({n}, {k})");
        alone(bench, &name, move || KIntegerPartitions::new(n, k))?;
    }
    for n in [30, 10_000] {
        alone(bench, &format!("dyck-words ({n})"), move || DyckWords::new(n))?;
    }
    Ok(())
}

/// The families that no peer ranks, so that the list is the comparison.
fn lists_of_unranked_families(bench: &mut Bench) -> Result<()> {
    list(bench, "derangements (10)", Derangements::new(10)?, listers::derangements(10), AHEAD)?;
    let (ours, crates) = (IntegerPartitions::new(70)?, listers::integer_partitions(70));
    list(bench, "integer-partitions (70)", ours, crates, AHEAD)?;
    bench.workload("integer-partitions (75, 12)", |field| {
        Listing::new(field, &KIntegerPartitions::new(75, 12)?)?
            .python(&K_PARTS, Sizes::n_k(75, 12))?
            .run([PYTHON, Beside(Crate)])
    })?;
    bench.workload("set-partitions (11, 4)", |field| {
        Listing::new(field, &KSetPartitions::new(11, 4)?)?
            .python(&K_BLOCKS, Sizes::n_k(11, 4))?
            .python(&SYMPY_K_BLOCKS, Sizes::n_k(11, 4))?
            .run([PYTHON, Beside(Crate)])
    })?;
    let ours = BoundedCompositions::new(28, 9, 1..=6)?;
    let crates = listers::bounded_compositions(28, 9, 1..=6);
    list(bench, "compositions (28, 9, 1..=6)", ours, crates, REPORTED)?;
    list(bench, "dyck-words (12)", DyckWords::new(12)?, listers::dyck_words(12), REPORTED)
}

/// The families whose ranks are compared above. Their lists are reported too.
fn lists_of_ranked_families(bench: &mut Bench) -> Result<()> {
    let (ours, crates) = (LexPermutations::new(10)?, listers::lex_permutations(10));
    list(bench, "permutations, lex (10)", ours, crates, REPORTED)?;
    let (ours, crates) = (KPermutations::new(14, 6)?, listers::k_permutations(14, 6));
    list(bench, "k-permutations (14, 6)", ours, crates, AHEAD)?;
    let counts = &[3, 4, 4, 3];
    let (ours, crates) =
        (MultisetPermutations::new(counts)?, listers::multiset_permutations(counts));
    list(bench, "multiset-permutations (3, 4, 4, 3)", ours, crates, REPORTED)?;
    let (ours, crates) = (ColexKSubsets::new(24, 12)?, listers::k_subsets(24, 12));
    list(bench, "k-subsets, colex (24, 12)", ours, crates, REPORTED)?;
    let (ours, crates) = (RevolvingDoorKSubsets::new(24, 12)?, listers::k_subsets(24, 12));
    list(bench, "k-subsets, revolving door (24, 12)", ours, crates, REPORTED)?;
    list(bench, "multisets (16, 9)", Multisets::new(16, 9)?, listers::multisets(16, 9), AHEAD)?;
    list(bench, "subsets, binary (21)", BinarySubsets::new(21)?, listers::subsets(21), REPORTED)?;
    let radices = &[2, 3, 4, 5, 6, 7, 8, 9, 10];
    list(bench, "tuples (2, 3, ..., 10)", Tuples::new(radices)?, listers::tuples(radices), REPORTED)
}
