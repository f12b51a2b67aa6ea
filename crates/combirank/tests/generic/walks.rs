//! Adapters copy only what a family's unrolled run changes, so each is tried over every kind of run.

use std::fmt::Debug;

use combirank::*;
use itertools::Itertools;

use crate::support::*;

/// The list comes from `unrank`, which shares nothing with a walk.
fn check<S: Selector + Debug + PartialEq>(
    family: impl RankedFamily<Item = Vec<S>>,
    things: usize,
) -> Outcome {
    let count: usize = family.count_as()?;
    let all: Vec<_> = (0..count).map(|rank| family.at(rank)).try_collect()?;
    let greatest =
        |items: &[Vec<S>]| items.iter().flatten().map(|entry| format!("{entry:>20?}")).max();
    assert_eq!(greatest(&family.extreme_entries()), greatest(&all));

    let cut = count / 7..count - count / 5;
    let items = all[cut.clone()].iter().rev().cloned().collect_vec();
    let family = &family.by_ref().slice(cut)?.rev();
    let rows = (0..2).cartesian_product(items.clone()).collect_vec();
    assert_walks(&Indices::new(2)?.cartesian_product(family), &rows);
    assert_walks(&Indices::new(2)?.dependent_sum(|_| Ok(family))?, &rows);
    assert_walks(&family.enumerate(), &(0..).map(big).zip(items.clone()).collect_vec());
    let sides = items.iter().cloned().map(Side::Left).chain(items.iter().cloned().map(Side::Right));
    assert_walks(&family.disjoint_union(family), &sides.collect_vec());

    fn labelled<S: Selector, L: Clone>(items: &[Vec<S>], labels: &[L]) -> Vec<Vec<L>> {
        items.iter().map(|item| apply(item, labels).unwrap().cloned().collect()).collect()
    }
    let (letters, names) =
        (('a'..).take(things).collect_vec(), (0..things).map(|i| i.to_string()).collect_vec());
    assert_walks(&family.with_labels(letters.clone())?, &labelled(&items, &letters));
    assert_walks(&family.with_labels(names.clone())?, &labelled(&items, &names));
    Ok(())
}

#[test]
fn every_adapter_follows_every_familys_walk() -> Outcome {
    for n in [3, 6] {
        check(Permutations::new(n)?, n)?;
        check(LexPermutations::new(n)?, n)?;
        check(Derangements::new(n)?, n)?;
        check(KPermutations::new(n, 3)?, n)?;
        check(MultisetPermutations::new(&[n / 2, 2, 0, n / 3])?, 4)?;
        check(MultisetPermutations::new(&[3 * n, 2])?, 2)?;
        check(SetPartitions::new(n + 1)?, n + 1)?;
        check(KSetPartitions::new(n + 1, 3)?, 3)?;
        check(Tuples::new(&[n, 1, 4, 1])?, n.max(4))?;
        check(Multisets::new(n, 3)?, n)?;
        check(Compositions::new(n, 4)?, n + 1)?;
        check(BoundedCompositions::new(2 * n, 4, 1..=5)?, 6)?;
        check(IntegerPartitions::new(2 * n)?, 2 * n + 1)?;
        check(KIntegerPartitions::new(3 * n, 4)?, 3 * n)?;
        check(Subsets::new(n + 4)?, n + 4)?;
        check(BinarySubsets::new(n + 4)?, n + 4)?;
        check(DyckWords::new(n + 2)?, 2 * n + 4)?;
    }
    for k in [3, 4, 5, 6, 7] {
        check(KSubsets::new(11, k)?, 11)?;
        check(ColexKSubsets::new(11, k)?, 11)?;
        check(RevolvingDoorKSubsets::new(11, k)?, 11)?;
    }
    Ok(())
}
