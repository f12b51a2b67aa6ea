//! `Values`, `Integers` and `Product`.

use std::{cmp::Ordering, iter, ops::Bound};

use combirank_conformance::{Check, check};
use combirank_core::{BigUint, ErrorKind::*, FamilyExt, Indices, RankedFamily};
use combirank_types::{Integers, Product, Values};
use itertools::{Itertools, iproduct};

use crate::{Outcome, assert_lists, assert_refused};

#[test]
fn values_keep_their_order_with_or_without_an_index() -> Outcome {
    for length in [0, 1, 16, 17, 100] {
        let list = (0..length).map(|n| f64::from(n * 37 % 101) / 4.0).collect_vec();
        for family in [Values::new(list.clone())?, Values::indexed(list.clone())?] {
            assert_refused(family.rank(&f64::NAN), NotAMember, "not among");
            assert_lists(family, list.clone(), [-1.0, 0.1, f64::INFINITY]);
        }
    }
    Ok(())
}

#[test]
fn a_repeat_or_a_nan_is_refused() {
    for length in [1, 50] {
        let with = |last| (0..length).map(f64::from).chain([last]);
        for make in [Values::new, Values::indexed] {
            let repeat = format!("index 0 is repeated at {length}");
            assert_refused(make(with(-0.0)), InvalidParameter, &repeat);
            assert_refused(make(with(f64::NAN)), InvalidParameter, "not equal to itself");
        }
    }
}

#[test]
fn values_that_are_only_partly_ordered_need_no_index() -> Outcome {
    #[derive(Clone, Debug, PartialEq)]
    struct Set(u8);

    impl PartialOrd for Set {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            let common = self.0 & other.0;
            (common == self.0 || common == other.0).then(|| self.0.cmp(&other.0))
        }
    }

    let sets = (0..200u8).map(|n| Set(n.wrapping_mul(77)));
    assert_lists(Values::indexed(sets.clone())?, sets.clone(), [Set(77u8.wrapping_mul(201))]);
    assert_refused(Values::indexed(sets.chain([Set(77)])), InvalidParameter, "1 is repeated");
    Ok(())
}

#[test]
fn a_long_list_needs_an_index_and_an_endless_one_is_refused() -> Outcome {
    assert_refused(Values::new(0u32..), LimitExceeded, "Values::indexed");
    assert_refused(Values::indexed(iter::repeat(0u8)), LimitExceeded, "10000000");
    assert_eq!(Values::indexed((0..50_000).rev())?.rank_as::<u32>(&7)?, 49_992);
    Ok(())
}

#[test]
fn a_range_has_what_it_contains() -> Outcome {
    let ends = [i8::MIN, -127, -1, 0, 1, 126, i8::MAX];
    let bounds = ends.into_iter().flat_map(|end| [Bound::Included(end), Bound::Excluded(end)]);
    let bounds = bounds.chain([Bound::Unbounded]);
    for range in iproduct!(bounds.clone(), bounds) {
        let is_inside = |n: &i8| std::ops::RangeBounds::contains(&range, n);
        let (inside, outside): (Vec<_>, Vec<_>) = (i8::MIN..=i8::MAX).partition(is_inside);
        assert_lists(Integers::new(range)?, inside, outside);
    }
    Ok(())
}

#[test]
fn the_widest_ranges_are_whole() -> Outcome {
    let (half, last) = (BigUint::from(1u128 << 127), BigUint::from(u128::MAX));
    let signed = [(BigUint::ZERO, i128::MIN), (half.clone(), 0), (last.clone(), i128::MAX)];
    Check::new(&Integers::new(..)?).known(signed).run().assert_passed();
    Check::new(&Integers::new(0..)?)
        .known([(half, 1 << 127), (last, u128::MAX)])
        .run()
        .assert_passed();
    Ok(())
}

#[test]
fn a_product_of_a_tuple_is_nested_loops() -> Outcome {
    let grid = (Values::new(["b", "a"])?, Indices::new(1)?, Integers::new(-1..2)?);
    let others = [("c", 0, 0), ("a", 1, 0), ("a", 0, 2)];
    assert_lists(Product::new(grid)?, iproduct!(["b", "a"], 0..1, -1..2), others);
    assert_lists(Product::new(())?, [()], []);
    assert_lists(Product::new((Integers::<u128>::new(..)?, Indices::new(0)?))?, [], [(9, 0)]);
    Ok(())
}

#[test]
fn a_product_of_a_list_is_nested_loops() -> Outcome {
    for radices in [&[][..], &[3], &[2, 0, 2], &[2, 1, 3, 2, 1, 2]] {
        let factors = radices.iter().map(|&n| Indices::new(n)).try_collect::<_, Vec<_>, _>()?;
        let tuples = radices.iter().map(|&n| 0..n).multi_cartesian_product();
        assert_lists(Product::new(factors)?, tuples, [vec![0; 7], vec![3; radices.len().max(1)]]);
    }
    Ok(())
}

#[test]
fn a_long_product_spells_its_rank() -> Outcome {
    let number = BigUint::from(7u8).pow(300);
    let digits = number.to_radix_be(10);
    let product = Product::new(vec![Integers::new(0..10)?; digits.len()])?;
    Check::new(&product).known([(number, digits)]).run().assert_passed();
    check(&Product::new((Integers::<u128>::new(..)?, product, Indices::new(3)?))?).assert_passed();
    Ok(())
}

#[test]
fn labels_must_cover_every_factor() -> Outcome {
    let product = Product::new(vec![Values::new([0, 1])?, Values::new([1usize, 2, 0])?])?;
    assert!(product.extreme_entries().concat().contains(&2));
    assert!(product.with_labels(['a', 'b']).is_err());
    Ok(())
}

#[test]
fn a_product_past_its_limits_is_refused() -> Outcome {
    assert_refused(Product::new(vec![Indices::new(1)?; 1_000_001]), LimitExceeded, "factors");
    let wide = Product::new(vec![Integers::<u128>::new(..)?; 100])?;
    assert_refused(Product::new(vec![&wide; 6_000]), LimitExceeded, "bits");
    Ok(())
}
