use std::hash::Hash;

use combirank::*;
use itertools::Itertools;

use crate::support::*;

/// A chi-squared test, at about five standard deviations by the Wilson–Hilferty approximation.
fn looks_uniform(draws: impl Iterator<Item: Eq + Hash>, outcomes: usize) -> bool {
    let counts = draws.counts();
    let expected = counts.values().sum::<usize>() as f64 / outcomes as f64;
    let statistic: f64 = counts.values().map(|&n| (n as f64 - expected).powi(2) / expected).sum();
    let freedom = (outcomes - 1) as f64;
    let variance = 2.0 / (9.0 * freedom);
    counts.len() == outcomes
        && (statistic / freedom).cbrt() - 1.0 + variance < 5.0 * variance.sqrt()
}

#[test]
fn the_uniformity_test_sees_modulo_bias() {
    assert!(!looks_uniform((0..6000).map(|n| n % 16 % 5), 5));
}

#[test]
fn single_draws_are_uniform() -> Outcome {
    let five = Indices::new(5)?;
    assert!(looks_uniform((0..6000).map(|seed| five.choose(seed).unwrap()), 5));
    assert!(looks_uniform(five.sample_with_replacement(20_000, 1)?.tuples::<(_, _)>(), 25));
    for bits in [30, 31, 62, 63, 200] {
        let numbers = Numbers::below(two_to(bits) * 3u8);
        let draws = numbers.sample_with_replacement(6000, 2)?;
        assert!(looks_uniform(draws.map(|n| (&n >> bits, n % 4u8)), 12), "{bits} bits");
    }
    Ok(())
}

#[test]
fn every_sequence_of_distinct_items_is_equally_likely() -> Outcome {
    for (count, size, sequences) in [(4, 4, 24), (5, 3, 60), (6, 2, 30)] {
        let family = Indices::new(count)?;
        let samples = (0..6000).map(|seed| family.sample(size, seed).unwrap().collect_vec());
        assert!(looks_uniform(samples, sequences), "{size} of {count}");
    }
    Ok(())
}

#[test]
fn samples_are_distinct_and_grow_at_the_end() -> Outcome {
    let family = Indices::new(1000)?;
    assert!(family.sample(1000, 9)?.sorted().eq(0..1000));
    assert!(family.sample(10, 9)?.eq(family.sample(1000, 9)?.take(10)));
    assert!(Permutations::new(144)?.sample(2000, 9)?.all_unique());
    assert_eq!(Permutations::new(144)?.sample(usize::MAX, 9)?.take(2).count(), 2);
    Ok(())
}

#[test]
fn asking_for_too_many_is_an_error() -> Outcome {
    use ErrorKind::InvalidParameter;
    let (three, empty) = (Indices::new(3)?, Indices::new(0)?);
    assert_refused(three.sample(4, 0), InvalidParameter, "4 distinct items from a family of 3");
    assert_refused(empty.choose(0), InvalidParameter, "empty");
    assert_refused(empty.sample_with_replacement(1, 0), InvalidParameter, "empty");
    assert_eq!(empty.sample(0, 0)?.len() + empty.sample_with_replacement(0, 0)?.len(), 0);
    Ok(())
}

#[test]
fn a_shuffle_is_a_family_of_the_same_items() -> Outcome {
    for n in 0..8 {
        let shuffled = KSubsets::new(n, 2)?.shuffle(n as u64);
        combirank_conformance::check(&shuffled).assert_passed();
        assert!(shuffled.iter().sorted().eq((0..n).combinations(2)));
    }
    assert_lawful(&Permutations::new(36)?.shuffle(1), []);
    Ok(())
}

#[test]
fn tiny_shuffles_reach_every_order_evenly() -> Outcome {
    for (count, orders) in [(2, 2), (3, 6), (4, 24), (5, 120)] {
        let family = &Indices::new(count)?;
        let shuffles = (0..4000).map(|seed| family.shuffle(seed).iter().collect_vec());
        assert!(looks_uniform(shuffles, orders), "{count} items");
    }
    Ok(())
}

#[test]
fn neighbours_in_a_long_shuffle_look_independent() {
    for bits in [20, 130] {
        let items = Numbers::below(two_to(bits) * 3u8).shuffle(4).iter().take(4000).collect_vec();
        assert!(looks_uniform(items.iter().map(|n| n >> bits).tuples::<(_, _)>(), 9));
        assert!(looks_uniform(items.iter().map(|n| n % 4u8).tuples::<(_, _)>(), 16));
    }
}

#[test]
fn a_draw_that_equals_the_count_is_drawn_again() -> Outcome {
    for seed in 0..8 {
        // With its top bit set, the same draw comes first under a count that it equals.
        let draw = Numbers::below(two_to(100)).choose(seed)?;
        assert!(Numbers::below(draw.clone()).choose(seed)? < draw);
    }
    Ok(())
}

#[test]
fn a_shuffle_has_only_its_familys_members() -> Outcome {
    let shuffled = Indices::new(5)?.shuffle(1);
    assert!(shuffled.contains(&4) && !shuffled.contains(&5));
    Ok(())
}
