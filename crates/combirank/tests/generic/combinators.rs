use combirank::{Side::*, *};
use itertools::Itertools;

use crate::support::*;

#[test]
fn indices_are_a_range() -> Outcome {
    for n in 0..4 {
        assert_lists(&Indices::new(n)?, 0..n, [n, usize::MAX]);
    }
    combirank_conformance::check(&Indices::new(usize::MAX)?).assert_passed();
    Ok(())
}

#[test]
fn rev_runs_backwards() -> Outcome {
    for n in 0..6 {
        let backwards = (0..n).combinations(2).collect_vec().into_iter().rev();
        assert_lists(&KSubsets::new(n, 2)?.rev(), backwards, [vec![0, n]]);
    }
    assert_lawful(&Permutations::new(40)?.rev(), []);
    Ok(())
}

#[test]
fn map_refuses_what_is_not_an_image() -> Outcome {
    let evens = Indices::new(5)?.map(|half| half * 2, |even| Ok(even / 2));
    assert_lists(&evens, [0, 2, 4, 6, 8], [1, 9, 10, usize::MAX]);

    let to = |flags: &Vec<bool>| subsets::to_elements(flags);
    let sets =
        |n| Subsets::new(n).map(|all| all.map(to, move |set| subsets::from_elements(n, set)));
    assert_lists(&sets(2)?, [vec![], vec![0], vec![0, 1], vec![1]], [vec![2], vec![1, 0]]);
    assert_lawful(&sets(130)?, []);
    Ok(())
}

#[test]
fn products_match_itertools() -> Outcome {
    // Seven gives rows too long to be rewound.
    for (rows, n) in (0..4).cartesian_product([0, 2, 3, 7]) {
        let product = Indices::new(rows)?.cartesian_product(KSubsets::new(n, 2)?);
        let expected = (0..rows).cartesian_product((0..n).combinations(2));
        assert_lists(&product, expected, [(rows, vec![0, 1]), (0, vec![0, n])]);
    }
    let vast = KSubsets::new(4, 2)?.cartesian_product(Subsets::new(130)?);
    assert_lawful(&vast, [two_to(130), two_to(131)]);
    assert_lawful(&Subsets::new(130)?.cartesian_product(Permutations::new(2)?), []);
    Ok(())
}

#[test]
fn unions_list_one_side_and_then_the_other() -> Outcome {
    for (left, n) in (0..4).cartesian_product(0..5) {
        let union = Indices::new(left)?.disjoint_union(KSubsets::new(n, 2)?);
        let expected = (0..left).map(Left).chain((0..n).combinations(2).map(Right));
        assert_lists(&union, expected, [Left(left), Right(vec![0, n])]);
    }
    assert_lawful(&Subsets::new(130)?.disjoint_union(Permutations::new(40)?), [two_to(130)]);
    Ok(())
}

#[test]
fn a_dependent_sum_gives_the_subsets_up_to_a_size() -> Outcome {
    let small = Indices::new(4)?.dependent_sum(|&k| KSubsets::new(6, k))?;
    let expected = (0..6).powerset().map(|set| (set.len(), set)).filter(|&(k, _)| k < 4);
    assert_lists(&small, expected, [(4, vec![0, 1, 2, 3]), (1, vec![0, 1])]);
    let vast = Indices::new(3)?.dependent_sum(|&i| Subsets::new(130 + i))?;
    assert_lawful(&vast, [two_to(130), two_to(130) * 3u8]);
    Ok(())
}

#[test]
fn a_dependent_sum_skips_empty_parts_anywhere() -> Outcome {
    for sizes in (0..=4).flat_map(|parts| vec![0..3; parts].into_iter().multi_cartesian_product()) {
        let sum = Indices::new(sizes.len())?.dependent_sum(|&part| Indices::new(sizes[part]))?;
        let parts = || sizes.iter().copied().enumerate();
        assert_lists(&sum, parts().flat_map(|(a, size)| (0..size).map(move |b| (a, b))), parts());
    }
    Ok(())
}

#[test]
fn a_dependent_sum_reports_what_stops_it() -> Outcome {
    let too_many = Permutations::new(100)?.dependent_sum(|_| Indices::new(1));
    assert_refused(too_many, ErrorKind::LimitExceeded, "outer family");
    let failing =
        Indices::new(3)?.dependent_sum(|i| Err::<Indices, _>(Error::other(i.to_string())));
    assert_refused(failing, ErrorKind::Other, "0");
    Ok(())
}

#[test]
fn adapters_stack_and_cross_threads() -> Outcome {
    fn shareable(_: &(impl Clone + std::fmt::Debug + Send + Sync)) {}
    let hands = KSubsets::new(4, 2)?.with_labels("abcd".chars())?.shuffle(3).rev();
    let triangle = Indices::new(4)?.dependent_sum(|&n| Indices::new(n))?;
    let stack = hands.cartesian_product(triangle).disjoint_union(Subsets::new(2)?);
    let stack = stack.enumerate().shard(1, 2)?;
    shareable(&stack);
    assert_eq!(stack.count(), big(20));
    combirank_conformance::check(&stack).assert_passed();
    Ok(())
}

#[test]
fn walks_lend_one_buffer_throughout() -> Outcome {
    fn buffers<F: RankedFamily>(family: F, list: fn(&F::Item) -> &Vec<usize>) -> usize {
        let mut addresses = Vec::new();
        family.for_each(|item| addresses.push(list(item).as_ptr()));
        addresses.into_iter().dedup().count()
    }
    let triples = &KSubsets::new(8, 3)?;
    assert_eq!(buffers(triples.shard(1, 2)?.rev().shuffle(1), |item| item), 1);
    assert_eq!(buffers(triples.with_labels(10..18)?, |item| item), 1);
    assert_eq!(buffers(triples.cartesian_product(triples), |pair| &pair.1), 1);
    assert_eq!(buffers(triples.enumerate(), |pair| &pair.1), 1);
    assert_eq!(buffers(triples.disjoint_union(triples), |(Left(item) | Right(item))| item), 2);
    Ok(())
}

#[test]
#[should_panic(expected = "back and forth")]
fn a_walk_is_not_misled_by_a_wrong_inverse() {
    let evens = Indices::new(6).unwrap().map(|half| half * 2, |even| Ok(even / 4));
    evens.slice(3..).unwrap().for_each(|_| ());
}

#[test]
fn a_dependent_sum_hands_each_part_its_own_ranks() -> Outcome {
    // A shuffle steps by rank alone.
    let part = |n: usize| Indices::new(n + 2).map(|numbers| numbers.shuffle(1));
    let sum = Indices::new(4)?.dependent_sum(|&n| part(n))?;
    let pairs = (0..4).flat_map(|n| (0..n + 2).map(move |i| (n, part(n).unwrap().at(i).unwrap())));
    assert_lists(&sum, pairs, []);
    Ok(())
}

#[test]
fn debug_shows_what_a_family_is_made_of() -> Outcome {
    let mapped = KSubsets::new(52, 5)?.map(Vec::clone, |hand| Ok(hand.clone()));
    let shown = format!("{mapped:?}");
    assert!(shown.starts_with("Map { family: KSubsets") && shown.contains("52"), "{shown}");
    assert_eq!(format!("{:?}", mapped.boxed()), "BoxedFamily { .. }");
    let cursor = StepCursor::new(7, |_: &mut u8| false, |_: &mut u8| false);
    assert_eq!(format!("{cursor:?}"), "StepCursor { item: 7, .. }");
    Ok(())
}
