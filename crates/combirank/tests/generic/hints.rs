//! What a family says of itself without counting, beside the truth.

use std::fmt::Debug;

use combirank::prelude::*;
use itertools::iproduct;

use crate::support::*;

/// A family may be modest, but not at the last of `sizes`, which is far past 2^128.
#[track_caller]
fn assert_vast_only_if_so<F: RankedFamily + Debug>(
    sizes: impl IntoIterator<Item = usize>,
    make: impl Fn(usize) -> Result<F, Error>,
) -> Outcome {
    let mut is_vast = false;
    for size in sizes {
        let family = make(size)?;
        is_vast = family.is_vast();
        assert!(!is_vast || family.count() >= two_to(128), "{family:?}");
    }
    assert!(is_vast);
    Ok(())
}

#[test]
fn a_family_is_vast_only_from_2_to_the_128() -> Outcome {
    let near = || (0..150).chain([700]);
    assert_vast_only_if_so(near(), Permutations::new)?;
    assert_vast_only_if_so(near(), PlainChanges::new)?;
    assert_vast_only_if_so(near(), |k| KSubsets::new(2 * k, k))?;
    assert_vast_only_if_so(near(), |k| Compositions::new(k, k))?;
    assert_vast_only_if_so(near(), |n| SubsetsBySize::new(n, ..))?;
    assert_vast_only_if_so(0..=100, |size| SubsetsBySize::new(200, ..=size))?;
    assert_vast_only_if_so(0..=100, |size| SubsetsBySize::new(200, 200 - size..))?;
    assert_vast_only_if_so(0..=80, SetPartitions::new)?;
    assert_vast_only_if_so([1, 130, 2], |k| KSetPartitions::new(130, k))?;
    assert_vast_only_if_so(0..=100, |n| BoundedCompositions::new(n, 200, 0..=1))?;
    assert_vast_only_if_so([1, 2, 69, 200], |max| BoundedCompositions::new(max, 72, 0..=max))?;
    assert_vast_only_if_so([2, 20, 100], |k| BoundedCompositions::new(40 * k, k, 0..=80))?;
    for min in [1, 2, 10] {
        assert!(!PositiveCompositions::new(5000, min..=min)?.is_vast());
        let sums = (0..=400).step_by(5).map(|parts| parts * min);
        assert_vast_only_if_so(sums, |n| PositiveCompositions::new(n, min..=min + 1))?;
    }
    Ok(())
}

#[test]
fn an_adapter_is_as_vast_as_its_family() -> Outcome {
    for (n, is_vast) in [(34, false), (35, true)] {
        let family = &Permutations::new(n)?;
        assert_eq!(family.enumerate().is_vast(), is_vast);
        assert_eq!(family.with_labels(0..n)?.is_vast(), is_vast);
        assert_eq!(family.map(Vec::clone, |item| Ok(item.clone())).is_vast(), is_vast);
    }
    Ok(())
}

#[test]
fn the_extreme_entries_have_the_greatest_of_all() -> Outcome {
    #[track_caller]
    fn check<E: Ord + Clone + Debug>(family: impl RankedFamily<Item = Vec<E>>) {
        let claimed = family.extreme_entries().into_iter().flatten().max();
        assert_eq!(claimed, family.iter().flatten().max());
    }
    for (n, k) in iproduct!(0..5, 0..5) {
        check(Permutations::new(n)?);
        check(PlainChanges::new(n)?);
        check(Subsets::new(n)?);
        check(SubsetsBySize::new(n, ..=k)?);
        check(KSubsets::new(n, k)?);
        check(Compositions::new(n, k)?);
        check(KSetPartitions::new(n, k)?);
    }
    // Of 00, 01, 09, 10 and 11, only the middle one has the 9.
    let choices = |state: &(u8, usize)| match *state {
        (2, _) => vec![(0, (1, 0)), (1, (1, 1))],
        (1, before) => Vec::from_iter([0, 1, 9][..3 - before].iter().map(|&it| (it, (0, 0)))),
        _ => vec![],
    };
    check(Recurrence::new((2, 0), choices, |&(left, _)| left == 0)?);
    Ok(())
}
