//! The shared checks, and numbers as ranks.

use combirank_core::{BigUint, Error, ErrorKind, IntoRank, validate};

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T, Error>, kind: ErrorKind, words: &str) {
    let error = result.unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(words), "{error:?}");
}

#[test]
fn each_check_is_exact_at_its_edge() -> Result<(), Error> {
    use ErrorKind::*;
    validate::limit("n", 8, 8)?;
    assert_refused(validate::limit("n", 9, 8), LimitExceeded, "n is 9");
    validate::rank(&7u8.into(), &8u8.into())?;
    assert_refused(validate::rank(&8u8.into(), &8u8.into()), RankOutOfRange, "rank 8");
    validate::length(&[true], 1)?;
    assert_refused(validate::length(&[true], 0), NotAMember, "1, not 0");
    validate::below(&[], 0)?;
    validate::below(&[4, 4], 5)?;
    assert_refused(validate::below(&[4, 5, 6], 5), NotAMember, "element 5");
    validate::sum(&[2, 3], 5)?;
    assert_refused(validate::sum(&[2, 3], 4), NotAMember, "5, not 4");
    assert_refused(validate::sum(&[usize::MAX, 2], 1), NotAMember, "not 1");
    Ok(())
}

#[test]
fn a_repeat_is_found_anywhere_by_each_method() {
    // Flags on the stack, pairs, flags on the heap, and a sort.
    for (n, k) in [(256, 40), (257, 32), (257, 33), (usize::MAX, 33)] {
        let distinct: Vec<usize> = (0..k).map(|i| n - 1 - i * 7 % k * (n / k)).collect();
        validate::distinct_below(&distinct, n).unwrap();
        for (from, to) in (0..k).flat_map(|from| (0..k).map(move |to| (from, to))) {
            let mut elements = distinct.clone();
            elements[to] = if from == to { n } else { elements[from] };
            let fault = if from == to { "not below" } else { "repeated" };
            let words = format!("element {} is {fault}", elements[to]);
            assert_refused(validate::distinct_below(&elements, n), ErrorKind::NotAMember, &words);
        }
    }
}

#[test]
fn every_integer_type_is_a_rank_unless_negative() -> Result<(), Error> {
    macro_rules! check {
        ($($unsigned:ty, $signed:ty);*) => {$(
            assert_eq!(<$unsigned>::MAX.into_rank()?.to_string(), <$unsigned>::MAX.to_string());
            assert_eq!(<$signed>::MAX.into_rank()?.to_string(), <$signed>::MAX.to_string());
            let lowest = <$signed>::MIN;
            assert_refused(lowest.into_rank(), ErrorKind::RankOutOfRange, &lowest.to_string());
        )*};
    }
    check!(u8, i8; u16, i16; u32, i32; u64, i64; u128, i128; usize, isize);
    let huge = BigUint::from(1u8) << 300u16;
    assert_eq!((&huge).into_rank()?, huge);
    assert_eq!(huge.clone().into_rank()?, huge);
    Ok(())
}

#[test]
fn a_value_outside_its_bounds_is_told_which() {
    for (value, bounds, words) in [
        (1, 2..=4, "it is 1, below the minimum of 2"),
        (5, 2..=4, "it is 5, above the maximum of 4"),
        (5, 4..=4, "it is 5, not 4"),
    ] {
        assert_refused(validate::within("it", value, &bounds), ErrorKind::NotAMember, words);
        validate::within("it", *bounds.start(), &bounds).unwrap();
        validate::within("it", *bounds.end(), &bounds).unwrap();
    }
}
