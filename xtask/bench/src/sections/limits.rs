//! Every family at the limits that it states: one unrank from nothing, in a child process.

use crate::{
    bench::Bench,
    measure::{pairs::random_ranks, process},
    row::{Origin::Ours, Row, Seconds, Target},
};
use anyhow::{Context, Result, ensure};
use combirank::{Product, Ranked, Strings, Values, prelude::*};
use serde_json::json;

const BUDGET: Target = Target::Budget { seconds: 60.0, gibibytes: 2.0 };
const QUINTILLION: usize = 1_000_000_000_000_000_000;

#[derive(Ranked, Clone, PartialEq)]
enum Formula {
    Atom(bool),
    Not(Box<Formula>),
    And(Box<Formula>, Box<Formula>),
}

/// With all 2^64 values, the counts would be mostly trailing zeros, which cost nothing.
#[derive(Ranked, Clone, PartialEq)]
struct Tree(#[ranked(values = 1..=u64::MAX)] u64, Option<Box<Tree>>, Option<Box<Tree>>);

/// The time to the first item, the peak memory until then, and the time to rank that item.
type Cost = (Seconds, Option<f64>, Seconds);

macro_rules! cases {
    ($($name:literal => $family:expr,)*) => {
        const CASES: &[(&str, fn() -> Result<Cost>)] = &[$(($name, || measure(|| $family))),*];
    };
}

// A line for each corner of a family's limits.
cases! {
    "permutations (5·10^6)" => Permutations::new(Permutations::MAX_N),
    "lex permutations (5·10^6)" => LexPermutations::new(LexPermutations::MAX_N),
    "k-permutations (2^64 − 1, 2·10^6)" => KPermutations::new(usize::MAX, KPermutations::MAX_K),
    "k-subsets (10^7, 5·10^6)" => KSubsets::new(KSubsets::MAX_DENSE_N, 5_000_000),
    "k-subsets (10^7, 10000)" => KSubsets::new(KSubsets::MAX_DENSE_N, KSubsets::MAX_SPARSE_K),
    "k-subsets (2^64 − 1, 10000)" => KSubsets::new(usize::MAX, KSubsets::MAX_SPARSE_K),
    "colex k-subsets (10^18, 10000)" => ColexKSubsets::new(QUINTILLION, 10_000),
    "revolving door (10^7, 5·10^6)" => RevolvingDoorKSubsets::new(10_000_000, 5_000_000),
    "revolving door (10^18, 10000)" => RevolvingDoorKSubsets::new(QUINTILLION, 10_000),
    "multisets (10001, 10^7)" => Multisets::new(10_001, Multisets::MAX_K),
    "compositions (7·10^6, 3·10^6)" => Compositions::new(7_000_000, 3_000_000),
    "subsets (3·10^7)" => Subsets::new(Subsets::MAX_N),
    "binary subsets (3·10^7)" => BinarySubsets::new(BinarySubsets::MAX_N),
    "set-partitions (10000)" => SetPartitions::new(SetPartitions::MAX_N),
    "set-partitions (10000, 4000)" => KSetPartitions::new(KSetPartitions::MAX_N, 4_000),
    "tuples (2·10^6 of 2^64 − 1)" => Tuples::new(&vec![usize::MAX; Tuples::MAX_RADICES]),
    "multiset permutations (2 of 2^20)" => MultisetPermutations::new(&[1 << 20; 2]),
    "multiset permutations (2^16 of 2)" => MultisetPermutations::new(&vec![2; 1 << 16]),
    "derangements (50000)" => Derangements::new(Derangements::MAX_N),
    "dyck-words (10^6)" => DyckWords::new(DyckWords::MAX_N),
    "bounded compositions, 60000 dice" => BoundedCompositions::new(210_000, 60_000, 1..=6),
    "bounded compositions, 100 parts" => BoundedCompositions::new(9 * QUINTILLION, 100, 0..=QUINTILLION / 5),
    "bounded compositions, 500 parts" => BoundedCompositions::new(4_000_000, 500, 0..=16_000),
    "bounded compositions, 10^7 parts" => BoundedCompositions::new(100, 10_000_000, 0..=1),
    "integer-partitions (20000)" => IntegerPartitions::new(IntegerPartitions::MAX_N),
    "integer-partitions (20140, 140)" => KIntegerPartitions::new(20_140, 140),
    "integer-partitions (2^64 − 1, 10)" => KIntegerPartitions::new(usize::MAX, 10),
    "bounded multisets (1000 of 4, 2000)" => BoundedMultisets::new(&[4; 1_000], 2_000),
    "bounded multisets (800000 of 4, 12)" => BoundedMultisets::new(&vec![4; 800_000], 12),
    "k-multiset permutations, 200 letters" => KMultisetPermutations::new(&Vec::from_iter(1..=26), 200),
    "k-multiset permutations (600 of 4)" => KMultisetPermutations::new(&[4; 600], 1_200),
    "bounded partitions (1500)" => BoundedIntegerPartitions::new(1_500, 100..=700, 2..=750),
    "bounded partitions (6000)" => BoundedIntegerPartitions::new(6_000, .., 2..),
    "bounded partitions (10^6)" => BoundedIntegerPartitions::new(1_000_000, .., ..=10),
    "bounded set-partitions (200)" => BoundedSetPartitions::new(200, 2..=100),
    "bounded set-partitions (1300)" => BoundedSetPartitions::new(1_300, ..=4),
    "bounded set-partitions (10000)" => BoundedSetPartitions::new(10_000, 100..=100),
    "positive compositions (10^5)" => PositiveCompositions::new(PositiveCompositions::MAX_N, ..=50),
    "subsets by size (65000)" => SubsetsBySize::new(65_000, ..),
    "subsets by size (2·10^6)" => SubsetsBySize::new(SubsetsBySize::MAX_N, 999_900..=1_000_100),
    "plain changes (2·10^6)" => PlainChanges::new(PlainChanges::MAX_N),
    "labelled trees (2·10^6)" => LabelledTrees::new(LabelledTrees::MAX_N),
    "strings, [a-z]* (42000)" => Strings::matching("[a-z]*").length(42_000).build(),
    "strings, a*b* (10^6)" => Strings::matching("a*b*").length(Strings::MAX_LENGTH).build(),
    "values (20000)" => Values::new(0..Values::MAX_VALUES),
    "indexed values (10^7)" => Values::indexed(0..Values::MAX_INDEXED_VALUES),
    "product (10^6 of 2^66)" => Product::new(vec![Subsets::new(66)?; 1_000_000]),
    "formulas (2000)" => Formula::of_size(2_000),
    "trees of u64 (1000)" => Tree::of_size(1_000),
    "recurrence (2^22 states)" => paths_across_a_grid(32_767, 127),
}

fn paths_across_a_grid(width: u32, height: u32) -> Result<Recurrence<bool>, Error> {
    let steps = |&(across, down): &(u32, u32)| {
        let across_first = across.checked_sub(1).map(|across| (false, (across, down)));
        across_first.into_iter().chain(down.checked_sub(1).map(|down| (true, (across, down))))
    };
    Recurrence::new((width, height), steps, |&left| left == (0, 0))
}

pub fn workloads(bench: &mut Bench) -> Result<()> {
    for (name, _) in CASES {
        bench.workload(name, |_| {
            let (unrank, peak_megabytes, rank): Cost =
                serde_json::from_value(process::child(["--limit", name])?)?;
            let first = Row::new("set-up and unrank", unrank, Vec::new(), BUDGET);
            let back = Row::new("rank", rank, Vec::new(), Target::Beside(Ours));
            Ok([Row { peak_megabytes, ..first }, back])
        })?;
    }
    Ok(())
}

/// The child's side: prints the cost.
pub fn run_case(workload: &str) -> Result<()> {
    let (_, run) = CASES.iter().find(|(name, _)| *name == workload).context("no such limit")?;
    println!("{}", json!(run()?));
    Ok(())
}

fn measure<F: RankedFamily>(make: impl FnOnce() -> Result<F, Error>) -> Result<Cost> {
    let start = process::clock();
    let family = make()?;
    let rank = random_ranks(family.count()).next().context("the ranks never end")?;
    let item = family.unrank(&rank)?;
    let (unranked, peak_megabytes) = (process::clock(), process::peak_megabytes());
    ensure!(family.rank(&item)? == rank, "the round trip changed the rank");
    Ok((unranked - start, peak_megabytes, process::clock() - unranked))
}
