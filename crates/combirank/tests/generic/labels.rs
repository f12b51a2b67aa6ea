use combirank::{ErrorKind::*, *};
use itertools::Itertools;

use crate::support::*;

const NAMES: [&str; 4] = ["dee", "bob", "cy", "ann"];

#[test]
fn indices_become_labels() -> Outcome {
    let strangers = || [vec!["dee", "eve"], vec!["bob", "bob"], vec!["bob"]];
    let pairs = KSubsets::new(4, 2)?.with_labels(NAMES)?;
    assert_lists(&pairs, NAMES.into_iter().combinations(2), strangers());
    let orders = KPermutations::new(4, 2)?.with_labels(NAMES)?;
    assert_lists(&orders, NAMES.into_iter().permutations(2), strangers());
    let scoops = Multisets::new(4, 2)?.with_labels(NAMES)?;
    assert_lists(&scoops, NAMES.into_iter().combinations_with_replacement(2), []);
    assert_lists(&KSubsets::new(4, 5)?.with_labels(NAMES)?, [], strangers());
    assert_lawful(&Permutations::new(40)?.with_labels((0..40).map(|i| format!("card {i}")))?, []);
    Ok(())
}

#[test]
fn flags_become_the_labels_that_they_choose() -> Outcome {
    let word = |letters: &str| letters.chars().collect_vec();
    let sets = Subsets::new(3)?.with_labels(word("zyx"))?;
    let gray = ["", "z", "zy", "y", "yx", "zyx", "zx", "x"];
    assert_lists(&sets, gray.map(word), ["yz", "zz", "w"].map(word));
    assert_refused(sets.rank(&word("xz")), NotAMember, "not in order (as elements, 'x' is 2");
    Ok(())
}

#[test]
fn sort_puts_labels_in_their_given_order() -> Outcome {
    let pairs = KSubsets::new(4, 2)?.with_labels(NAMES)?;
    let mut pair = ["ann", "dee"];
    pairs.sort(&mut pair)?;
    assert_eq!(pair, ["dee", "ann"]);
    let mut bad = ["ann", "dee", "eve"];
    assert_refused(pairs.sort(&mut bad), NotAMember, "\"eve\" is unknown");
    assert_eq!(bad, ["ann", "dee", "eve"]);
    Ok(())
}

#[test]
fn bad_labels_are_named() -> Outcome {
    let two = &Permutations::new(2)?;
    assert_refused(two.with_labels(["a", "a"]), InvalidParameter, "\"a\" is repeated");
    let labelled = two.with_labels(["a", "b"])?;
    assert_refused(labelled.rank(&vec!["a", "c"]), NotAMember, "\"c\" is unknown");
    assert_refused(
        labelled.rank(&vec!["b", "b"]),
        NotAMember,
        "1 is repeated (as elements, \"b\" is 1",
    );
    Ok(())
}

#[test]
fn too_few_labels_are_refused_at_once() -> Outcome {
    fn refuses<S: Selector>(family: impl RankedFamily<Item = Vec<S>>) {
        assert_refused(family.with_labels(NAMES), InvalidParameter, "4 things");
    }
    for k in 1..=5 {
        refuses(KSubsets::new(5, k)?);
        refuses(ColexKSubsets::new(5, k)?);
        refuses(RevolvingDoorKSubsets::new(5, k)?);
        refuses(KPermutations::new(5, k)?);
        refuses(Multisets::new(5, k)?);
        refuses(Compositions::new(4, k)?);
    }
    refuses(Permutations::new(5)?);
    refuses(SetPartitions::new(5)?);
    refuses(Tuples::new(&[2, 5, 2])?);
    refuses(Subsets::new(5)?);
    refuses(Subsets::new(3)?);
    Ok(())
}

#[test]
fn a_shortage_shows_through_shuffles_and_reversals() -> Outcome {
    fn needs(family: impl RankedFamily<Item = Vec<usize>> + Send + Sync, labels: usize) -> Outcome {
        for seed in 0..8 {
            let mixed = family.by_ref().shuffle(seed).rev().boxed().shuffle(seed);
            assert_refused(mixed.by_ref().with_labels(1..labels), InvalidParameter, "things");
            assert_eq!(mixed.with_labels(0..labels)?.labels().len(), labels);
        }
        Ok(())
    }
    needs(KSubsets::new(30, 5)?, 30)?;
    needs(Multisets::new(300, 3)?, 300)?;
    needs(KPermutations::new(300, 3)?, 300)?;
    needs(Tuples::new(&[90, 1000, 90])?, 1000)?;
    needs(Compositions::new(40, 6)?, 41)?;
    needs(BoundedCompositions::new(60, 8, 2..=100)?, 47)?;
    needs(SetPartitions::new(20)?, 20)?;
    needs(IntegerPartitions::new(70)?, 71)?;
    needs(KIntegerPartitions::new(100, 9)?, 93)?;

    // The 9 stands neither in the first word nor in the last.
    let letters = |&left: &u8| if left == 7 { vec![0, 9, 1] } else { vec![0, 1] };
    let choices =
        |left: &u8| letters(left).into_iter().zip(left.checked_sub(1).into_iter().cycle());
    needs(Recurrence::new(30, choices, |&left| left == 0)?, 10)
}

#[test]
fn a_label_missing_only_midway_is_an_error() -> Outcome {
    // The slice is 02, 03, 12.
    let short = KSubsets::new(4, 2)?.slice(1..4)?;
    assert_refused(short.with_labels(['a', 'b', 'c']), InvalidParameter, "index 3");

    // This one is too long to read, and runs from 00 to 90, with the last digit up to 9999.
    let long = Tuples::new(&[10, 10_000])?.slice(..=90_000)?.with_labels(0..10)?;
    assert_refused(long.unrank(&big(10)), InvalidParameter, "index 10");
    let mut item = vec![0, 9];
    assert_refused(long.next(&mut item), InvalidParameter, "index 10");
    assert_eq!(item, [0, 9]);
    Ok(())
}

#[test]
fn apply_needs_no_equality() -> Outcome {
    let data = [0.5, f64::INFINITY, 0.5];
    assert!(apply(&[1, 1, 2], &data)?.eq(&[f64::INFINITY, f64::INFINITY, 0.5]));
    assert!(apply(&[true, true, false], &data)?.eq(&data[..2]));
    assert_refused(apply(&[0, 3], &data), InvalidParameter, "index 3");
    assert_refused(apply(&[true], &data), InvalidParameter, "1 flags");
    Ok(())
}

#[test]
fn a_slice_is_read_whole_up_to_2_to_the_16_elements() -> Outcome {
    // Both ends of these are below 200, and some items between them are not.
    let label = |items: u32| Tuples::new(&[200, 256])?.slice(9..9 + items)?.with_labels(0..200);
    assert_refused(label(1 << 15), InvalidParameter, "index 200");
    label((1 << 15) + 1).map(drop)
}

#[test]
fn a_refusal_explains_twelve_labels() -> Outcome {
    for (n, ending) in [(11, "'a' is 0)"), (12, "'a' is 0)"), (13, "'a' is 0, …)")] {
        let orders = Permutations::new(n)?.with_labels('a'..='z')?;
        assert_refused(orders.rank(&vec!['a'; n]), NotAMember, ending);
    }
    Ok(())
}
