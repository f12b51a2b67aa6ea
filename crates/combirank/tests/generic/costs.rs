//! What generic code must not do, counted in calls.

use std::{
    ops::ControlFlow,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
};

use combirank::*;

use crate::support::*;

#[test]
fn no_walk_of_a_shard_ranks_at_each_step() -> Outcome {
    let numbers = Numbers::below(3000u32);
    let shard = numbers.by_ref().enumerate().shard(1, 3)?.slice(100..)?.boxed();
    let expected = || (1100..2000).map(|number| (big(number), big(number)));
    assert!(shard.iter().eq(expected()) && shard.clone().into_items().eq(expected()));
    let mut lent = expected();
    shard.for_each(|pair| assert_eq!(lent.next().as_ref(), Some(pair)));
    // A family's own cursor checks its start.
    assert_eq!((numbers.unranks(), numbers.ranks()), (3, 2));
    Ok(())
}

#[test]
fn the_first_items_need_no_count() {
    let numbers = Numbers::below(two_to(200));
    let family = numbers.by_ref().map(BigUint::clone, |number| Ok(number.clone())).boxed();
    assert!(family.iter().take(40).eq((0..40).map(big)));
    assert_eq!(family.clone().into_items().nth(3), Some(big(3)));
    assert!(family.enumerate().try_for_each(|_| ControlFlow::Break(())).is_break());
    assert_eq!(numbers.counts(), 0);
}

/// To count any of these takes seconds, and far longer without optimisation.
#[test]
fn a_family_at_its_limit_starts_at_once() -> Outcome {
    #[track_caller]
    fn starts<T: Clone + PartialEq>(family: impl RankedFamily<Item = Vec<T>>) -> Outcome {
        assert!(family.is_vast());
        let items: Vec<_> = family.iter().take(2).collect();
        let mut second = items[0].clone();
        assert!(family.next(&mut second)? && second == items[1]);
        assert!(family.slice(..2)?.into_items().eq(items));
        Ok(())
    }
    starts(Permutations::new(1_000_000)?)?;
    starts(LexPermutations::new(1_000_000)?)?;
    starts(KPermutations::new(usize::MAX, 100_000)?)?;
    starts(MultisetPermutations::new(&[500_000, 500_000])?)?;
    starts(Derangements::new(50_000)?.with_labels(0..50_000)?)?;
    starts(KSubsets::new(2_000_000, 1_000_000)?)?;
    starts(RevolvingDoorKSubsets::new(usize::MAX, 10_000)?)?;
    starts(Multisets::new(1_000_000, 1_000_000)?)?;
    starts(Compositions::new(1_000_000, 1_000_000)?)?;
    starts(BoundedCompositions::new(200_000, 60_000, 1..=6)?)?;
    starts(SetPartitions::new(10_000)?)?;
    starts(KSetPartitions::new(10_000, 5_000)?)?;
    starts(IntegerPartitions::new(20_000)?)?;
    starts(KIntegerPartitions::new(20_000, 100)?)?;
    starts(Tuples::new(&vec![usize::MAX; 500_000])?)?;
    starts(DyckWords::new(1_000_000)?)
}

#[test]
fn a_clone_goes_on_from_the_same_place_without_an_unrank() {
    fn check(mut items: impl DoubleEndedIterator<Item = BigUint> + Clone, numbers: &Numbers) {
        items.nth(5);
        items.nth_back(2);
        let unranks = numbers.unranks();
        let mut copy = items.clone();
        assert_eq!((copy.next(), copy.size_hint().0), (Some(big(6)), 90));
        assert_eq!(numbers.unranks(), unranks);
        assert_eq!(copy.next_back(), Some(big(96)));
        assert!(items.eq((6..97).map(big)) && copy.eq((7..96).map(big)));
    }
    let numbers = Numbers::below(100u8);
    check(numbers.iter(), &numbers);
    check(numbers.by_ref().into_items(), &numbers);
}

#[test]
fn each_level_of_a_nest_is_read_once() -> Outcome {
    const DEPTH: usize = 60;
    let reads = AtomicUsize::new(0);
    let mut numbers = Indices::new(1)?.map(|_| 0u64, |_| Ok(0)).boxed();
    for _ in 0..DEPTH {
        let split = |number: &u64| {
            reads.fetch_add(1, Relaxed);
            Ok((number / 2, *number as usize % 2))
        };
        let join = |&(high, low): &(u64, usize)| 2 * high + low as u64;
        numbers = numbers.cartesian_product(Indices::new(2)?).map(join, split).boxed();
    }
    let (mut item, stranger) = ((1 << (DEPTH - 1)) - 1, 1 << DEPTH);
    let once = |is_right: bool| assert!(is_right && reads.swap(0, Relaxed) == DEPTH);
    once(numbers.rank_as::<u64>(&item)? == item);
    once(numbers.contains(&item));
    once(numbers.cursor(item).is_ok());
    once(numbers.next(&mut item)? && item == 1 << (DEPTH - 1));
    once(numbers.rank(&stranger).is_err());
    once(!numbers.contains(&stranger));
    Ok(())
}

#[test]
fn owned_items_read_no_further_ahead_than_they_have_come() -> Outcome {
    let made = AtomicUsize::new(0);
    let make = |&number: &usize| {
        made.fetch_max(number, Relaxed);
        number
    };
    for number in Indices::new(1000)?.map(make, |&number| Ok(number)).into_items() {
        assert!(made.load(Relaxed) <= number + number.min(32));
    }
    Ok(())
}
