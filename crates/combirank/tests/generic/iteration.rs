use std::ops::ControlFlow;

use combirank::*;
use itertools::Itertools;
use quickcheck::{Gen, QuickCheck};

use crate::support::*;

/// Makes the same calls on `ours` and on a vector's iterator, going on past the end.
fn acts_like_a_vector(
    mut ours: impl DoubleEndedIterator<Item = Vec<usize>>,
    calls: &[(u8, u8)],
) -> bool {
    let mut plain = (0..9).combinations(4).collect_vec().into_iter();
    let agreed = calls.iter().all(|&(call, skip)| {
        let skip = usize::from(skip % 40);
        let same_item = match call % 4 {
            0 => ours.next() == plain.next(),
            1 => ours.next_back() == plain.next_back(),
            2 => ours.nth(skip) == plain.nth(skip),
            _ => ours.nth_back(skip) == plain.nth_back(skip),
        };
        same_item && ours.size_hint() == plain.size_hint()
    });
    let mut rest = Vec::new();
    ours.for_each(|item| rest.push(item));
    agreed && rest == plain.as_slice()
}

#[test]
fn any_calls_match_a_vectors_iterator() {
    fn property(calls: Vec<(u8, u8)>) -> bool {
        let family = KSubsets::new(9, 4).unwrap();
        acts_like_a_vector(family.iter(), &calls) && acts_like_a_vector(family.into_items(), &calls)
    }
    let mut quick = QuickCheck::new().rng(Gen::from_size_and_seed(30, 1)).tests(300);
    quick.quickcheck(property as fn(_) -> _);
}

#[test]
fn steps_do_not_unrank_and_long_skips_do() {
    let numbers = Numbers::below(two_to(200));
    assert!(numbers.iter().take(100).eq((0..100).map(big)));
    assert_eq!(numbers.unranks(), 1);
    assert!(numbers.iter().step_by(usize::MAX).take(3).eq((0..3u8).map(|i| big(usize::MAX) * i)));
    assert_eq!(numbers.unranks(), 4);
    assert_eq!(numbers.iter().nth(usize::MAX), Some(big(usize::MAX)));
    assert_eq!(numbers.iter().rev().nth(1_000_000), Some(two_to(200) - 1_000_001u32));
    assert_eq!(numbers.iter().last(), Some(two_to(200) - 1u8));
}

#[test]
fn size_hint_is_exact_as_soon_as_it_can_be() {
    let numbers = Numbers::below(big(usize::MAX) + 1u8);
    let mut items = numbers.iter();
    assert_eq!(items.size_hint(), (usize::MAX, None));
    items.next();
    assert_eq!(items.size_hint(), (usize::MAX, Some(usize::MAX)));
    assert_eq!(items.count(), usize::MAX);
}

#[test]
fn an_empty_family_yields_nothing() -> Outcome {
    let empty = KSubsets::new(2, 3)?;
    assert_eq!((empty.iter().next(), empty.iter().next_back()), (None, None));
    assert_eq!(empty.iter().map(|item| item.len() + 1).sum::<usize>(), 0);
    empty.for_each(|item| panic!("visited {item:?}"));
    Ok(())
}

#[test]
fn a_walk_stops_when_told() -> Outcome {
    let mut visits = 0;
    let flow = LexPermutations::new(100)?.try_for_each(|item| {
        visits += 1;
        if item[96] == 97 {
            ControlFlow::Break(item[97..].to_vec())
        } else {
            ControlFlow::Continue(())
        }
    });
    assert_eq!((flow, visits), (ControlFlow::Break(vec![96, 98, 99]), 7));
    Ok(())
}

#[test]
fn serials_count_from_one() -> Outcome {
    let family = Permutations::new(5)?;
    assert_eq!(family.serial(32)?, [2, 4, 0, 1, 3]);
    assert_eq!(family.unserial(&vec![2, 4, 0, 1, 3])?, big(32));
    for serial in [0, 121] {
        assert_refused(family.serial(serial), ErrorKind::RankOutOfRange, "from 1 to 120");
    }
    Ok(())
}

#[test]
fn trait_objects_get_everything() -> Outcome {
    type Erased = dyn RankedFamily<Item = Vec<usize>> + Send + Sync;
    let pairs = || (0..4).combinations(2);
    let boxed: Box<Erased> = Box::new(KSubsets::new(4, 2)?);
    let borrowed: &Erased = &*boxed;
    assert!(borrowed.iter().eq(pairs()));
    assert!(borrowed.shard(1, 2)?.iter().eq(pairs().skip(3)));
    assert!(boxed.sample(6, 1)?.sorted().eq(pairs()));
    assert_eq!(boxed.par_find_first(|pair| pair[0] == 1), Some(vec![1, 2]));
    assert!(boxed.rev().shuffle(1).into_items().sorted().eq(pairs()));
    Ok(())
}

#[test]
fn other_types_keep_their_methods() {
    let shared = std::sync::Arc::new(vec![1, 2]);
    assert!(shared.iter().by_ref().rev().enumerate().map(|(i, n)| i + n).eq([2, 2]));
    assert_eq!(Box::new([1, 2]).map(|n| n + 1), [2, 3]);
}

#[test]
#[should_panic(expected = "fewer items than its count")]
fn a_family_that_ends_early_is_not_passed_off_as_whole() {
    struct Short(Indices);
    impl RankedFamily for Short {
        type Item = usize;
        fn count(&self) -> BigUint {
            self.0.count() + 1u8
        }
        fn unrank(&self, rank: &BigUint) -> Result<usize, Error> {
            self.0.unrank(rank)
        }
        fn rank(&self, item: &usize) -> Result<BigUint, Error> {
            self.0.rank(item)
        }
        fn next(&self, item: &mut usize) -> Result<bool, Error> {
            self.0.next(item)
        }
    }
    Short(Indices::new(3).unwrap()).iter().for_each(drop);
}

#[test]
fn a_clone_of_an_iterator_knows_its_rank() -> Outcome {
    // A shuffle steps by rank alone.
    let shuffled = Indices::new(50)?.shuffle(1);
    let at = |ranks: std::ops::Range<usize>| ranks.map(|rank| shuffled.at(rank).unwrap());
    for skip in [0, 3, 40] {
        let mut items = shuffled.iter();
        items.nth(skip);
        items.next();
        items.nth_back(1);
        assert!(items.clone().eq(at(skip + 2..48)));
        assert!(items.clone().rev().eq(at(skip + 2..48).rev()));
    }
    Ok(())
}

#[test]
fn a_skip_past_the_end_leaves_nothing() -> Outcome {
    let five = Indices::new(5)?;
    let mut items = five.iter();
    assert_eq!((items.next(), items.nth(7)), (Some(0), None));
    assert_eq!((items.size_hint(), items.next_back()), ((0, Some(0)), None));
    Ok(())
}
