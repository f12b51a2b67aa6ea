use combirank::*;
use itertools::Itertools;

use crate::support::*;

#[test]
fn every_slice_is_that_part_of_the_list() -> Outcome {
    let (family, all) = (KSubsets::new(5, 2)?, (0..5).combinations(2).collect_vec());
    for (start, end) in (0..=10).flat_map(|end| (0..=end).map(move |start| (start, end))) {
        let outside = [&all[..start], &all[end..], &[vec![1, 0]]].concat();
        assert_lists(&family.by_ref().slice(start..end)?, all[start..end].to_vec(), outside);
    }
    Ok(())
}

#[test]
fn every_form_of_range_is_read() -> Outcome {
    let five = &Indices::new(5)?;
    assert!(five.slice(..)?.iter().eq(0..5));
    assert!(five.slice(2u8..)?.iter().eq(2..5));
    assert!(five.slice(..big(2))?.iter().eq(0..2));
    assert!(five.slice(..=2)?.iter().eq(0..=2));
    assert!(five.slice(&big(1)..=&big(4))?.iter().eq(1..=4));
    assert!(five.slice(1..)?.slice(1..3)?.iter().eq(2..4));
    Ok(())
}

#[test]
fn bad_ranges_and_shards_are_refused() -> Outcome {
    use ErrorKind::{InvalidParameter, RankOutOfRange};
    let five = &Indices::new(5)?;
    assert_refused(five.slice(..=5), RankOutOfRange, "0..6 is out of range: the family has 5");
    assert_refused(five.slice(6..), RankOutOfRange, "the family has 5");
    assert_refused(five.slice(-1..2), RankOutOfRange, "negative");
    assert_refused(five.slice(big(3)..big(2)), InvalidParameter, "ends before it starts");
    assert_refused(five.shard(0, 0), InvalidParameter, "at least one");
    assert_refused(five.shard(3, 3), InvalidParameter, "from 0 to 2");
    assert_refused(five.shard(-1, 3), InvalidParameter, "negative");
    Ok(())
}

#[test]
fn shards_tile_the_list_evenly() -> Outcome {
    for (count, shards) in (0..20).map(big).chain([two_to(200) + 5u8]).cartesian_product(1..25u8) {
        let (numbers, mut reached) = (Numbers::below(count.clone()), big(0));
        for index in 0..shards {
            let shard = numbers.by_ref().shard(index, shards)?;
            assert_eq!(shard.ranks(), reached.clone()..&reached + shard.count());
            assert!(shard.count() - &count / shards <= big(1));
            assert!(shard.iter().next().is_none_or(|first| first == reached));
            reached += shard.count();
        }
        assert_eq!(reached, count);
    }
    Ok(())
}

#[test]
fn shard_boundaries_never_change() -> Outcome {
    let ten = &Indices::new(10)?;
    let starts = [0, 1, 2, 3].map(|index| ten.shard(index, 4).unwrap().ranks().start);
    assert_eq!(starts, [0, 2, 5, 7].map(big));
    Ok(())
}

#[test]
fn vast_slices_are_lawful_and_end_in_the_right_place() -> Outcome {
    assert_lawful(&Permutations::new(40)?.shard(2, 7)?, []);
    let numbers = Numbers::below(two_to(200));
    let mut seen = Vec::new();
    numbers.shard(two_to(197), two_to(198))?.for_each(|number| seen.push(number - two_to(199)));
    assert_eq!(seen, [0, 1, 2, 3].map(big));
    Ok(())
}

#[test]
fn enumerate_keeps_absolute_ranks() -> Outcome {
    let numbered = || (0..).map(big).zip((0..4).permutations(4));
    let family = LexPermutations::new(4)?.enumerate();
    assert_lists(&family, numbered(), [(big(1), vec![0, 1, 2, 3]), (big(0), vec![])]);
    assert_lists(&family.shard(1, 2)?.slice(2..)?, numbered().skip(14), []);
    assert_lawful(&Subsets::new(130)?.enumerate(), []);
    Ok(())
}

#[test]
fn a_vast_list_has_an_end_too() -> Outcome {
    let orders = Permutations::new(40)?;
    assert_refused(
        orders.by_ref().slice(..=orders.count()),
        ErrorKind::RankOutOfRange,
        "the slice",
    );
    Ok(())
}
