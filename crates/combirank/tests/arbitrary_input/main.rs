//! Every family gives a right answer or an error, never a panic, whatever its parameters, ranks
//! and items. `COMBIRANK_ROUNDS` sets how many families of each type are tried.

mod inputs;
mod membership;
mod trial;

use std::env;

use combirank::prelude::*;
use inputs::Inputs;
use itertools::Itertools;
use membership::*;
use trial::Trial;

const DEFAULT_ROUNDS: u64 = 200;

fn each_round(mut round: impl FnMut(&mut Trial)) {
    let rounds = env::var("COMBIRANK_ROUNDS").map_or(DEFAULT_ROUNDS, |text| text.parse().unwrap());
    let mut trial = Trial { inputs: Inputs::new(0), members: 0, non_members: 0 };
    (0..rounds).for_each(|_| round(&mut trial));
    assert!(trial.members.min(trial.non_members) as u64 > rounds, "the inputs were one-sided");
}

/// Each row is a test: the parameters to draw, the family, its longest item and its definition.
macro_rules! trials {
    ($($name:ident($($parameter:ident: $draw:ident),+) =>
        $family:expr, $longest:expr, $is_member:expr;)*) => {$(
        #[test]
        fn $name() {
            each_round(|trial| {
                $(let $parameter = trial.inputs.$draw();)+
                // The harness shows this only on a failure, when the last line is the one at fault.
                println!("{}", [$(format!("{} = {:?}", stringify!($parameter), $parameter)),+].join(", "));
                trial.run($family, $longest, $is_member);
            });
        }
    )*};
}

trials! {
    permutations(n: size) => Permutations::new(n), n, |item| is_arrangement(item, n, n);
    lex_permutations(n: size) => LexPermutations::new(n), n, |item| is_arrangement(item, n, n);
    k_permutations(n: size, k: size) =>
        KPermutations::new(n, k), k, |item| is_arrangement(item, n, k);
    multiset_permutations(counts: sizes) =>
        MultisetPermutations::new(&counts),
        counts.iter().copied().fold(0, usize::saturating_add),
        |item| has_counts(item, &counts);
    derangements(n: size) => Derangements::new(n), n, |item| is_derangement(item, n);
    k_subsets(n: size, k: size) => KSubsets::new(n, k), k, |item| is_k_subset(item, n, k);
    colex_k_subsets(n: size, k: size) =>
        ColexKSubsets::new(n, k), k, |item| is_k_subset(item, n, k);
    revolving_door_k_subsets(n: size, k: size) =>
        RevolvingDoorKSubsets::new(n, k), k, |item| is_k_subset(item, n, k);
    multisets(n: size, k: size) => Multisets::new(n, k), k, |item| is_multiset(item, n, k);
    subsets(n: size) => Subsets::new(n), n, |item| item.len() == n;
    binary_subsets(n: size) => BinarySubsets::new(n), n, |item| item.len() == n;
    compositions(n: size, k: size) => Compositions::new(n, k), k, |item| is_composition(item, n, k);
    bounded_compositions(n: size, k: size, min: least, max: size) =>
        BoundedCompositions::new(n, k, min..=max),
        k,
        |item| is_composition(item, n, k) && item.iter().all(|part| (min..=max).contains(part));
    set_partitions(n: size) =>
        SetPartitions::new(n), n, |item| item.len() == n && blocks(item).is_some();
    k_set_partitions(n: size, k: size) =>
        KSetPartitions::new(n, k), n, |item| item.len() == n && blocks(item) == Some(k);
    integer_partitions(n: size) =>
        IntegerPartitions::new(n), n, |item| is_integer_partition(item, n);
    k_integer_partitions(n: size, k: size) =>
        KIntegerPartitions::new(n, k), k, |item| item.len() == k && is_integer_partition(item, n);
    tuples(radices: sizes) => Tuples::new(&radices), radices.len(), |item| is_tuple(item, &radices);
    dyck_words(n: size) => DyckWords::new(n), n, |item| is_dyck_word(item, n);
    bounded_multisets(counts: sizes, k: size) =>
        BoundedMultisets::new(&counts, k), k, |item| is_drawn(item, &counts, k) && item.is_sorted();
    k_multiset_permutations(counts: sizes, k: few) =>
        KMultisetPermutations::new(&counts, k), k, |item| is_drawn(item, &counts, k);
    bounded_integer_partitions(n: size, lengths: bounds, bounds: bounds) =>
        BoundedIntegerPartitions::new(n, lengths.clone(), bounds.clone()),
        n.min(*lengths.end()),
        |item| is_bounded_partition(item, n, &lengths, &bounds);
    distinct_integer_partitions(n: size, lengths: bounds, bounds: bounds) =>
        BoundedIntegerPartitions::distinct(n, lengths.clone(), bounds.clone()),
        n.min(*lengths.end()),
        |item| is_bounded_partition(item, n, &lengths, &bounds) && item.iter().all_unique();
    bounded_set_partitions(n: few, sizes: bounds) =>
        BoundedSetPartitions::new(n, sizes.clone()), n, |item| has_blocks(item, n, &sizes);
    bounded_k_set_partitions(n: few, k: handful, sizes: bounds) =>
        BoundedSetPartitions::with_blocks(n, k, sizes.clone()),
        n,
        |item| has_blocks(item, n, &sizes) && blocks(item) == Some(k);
    positive_compositions(n: size, bounds: bounds) =>
        PositiveCompositions::new(n, bounds.clone()),
        n,
        |item| sums_to(item, n) && item.iter().all(|part| *part > 0 && bounds.contains(part));
    subsets_by_size(n: size, sizes: bounds) =>
        SubsetsBySize::new(n, sizes.clone()),
        n,
        |item| item.len() == n && sizes.contains(&item.iter().filter(|&&flag| flag).count());
    plain_changes(n: size) => PlainChanges::new(n), n, |item| is_arrangement(item, n, n);
    labelled_trees(n: size) => LabelledTrees::new(n), n, |item| is_tree(item, n);
}
