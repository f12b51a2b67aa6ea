//! What an `Error` says and carries.

use std::{error::Error as _, num::ParseIntError};

use combirank_core::{BigUint, Error, ErrorKind, FamilyExt, Indices};

#[test]
fn it_is_one_pointer_wide_and_crosses_threads() {
    fn shareable<T: Clone + Send + Sync + 'static>() {}
    shareable::<Error>();
    assert_eq!(size_of::<Error>(), size_of::<usize>());
    assert_eq!(size_of::<Result<(), Error>>(), size_of::<usize>());
}

#[test]
fn each_kind_names_its_cause() {
    use ErrorKind::*;
    let past = |count: u8| Error::rank_out_of_range(&7u8.into(), &count.into());
    for (error, kind, message) in [
        (past(7), RankOutOfRange, "rank 7 is out of range: ranks run from 0 to 6"),
        (past(0), RankOutOfRange, "rank 7 is out of range: the family is empty"),
        (Error::not_a_member("odd"), NotAMember, "not a member of the family: odd"),
        (Error::limit_exceeded("n", 9, 8), LimitExceeded, "n is 9, past the limit of 8"),
        (Error::invalid_parameter("no"), InvalidParameter, "no"),
        (Error::other("mine"), Other, "mine"),
    ] {
        assert_eq!((error.kind(), &*error.to_string()), (kind, message));
        assert!(format!("{error:?}").contains(message));
    }
}

#[test]
fn a_huge_number_loses_only_its_middle() {
    let tens = (55..400).chain([5000]).map(|digits| BigUint::from(10u8).pow(digits));
    let twos = (195..1200).map(|bits| BigUint::from(1u8) << bits);
    for number in tens.chain(twos).flat_map(|power| [&power - 1u8, power]) {
        let whole = number.to_string();
        let (head, tail) = (&whole[..12], &whole[whole.len() - 12..]);
        let elided = format!("{head}…{tail} ({} digits)", whole.len());
        let shown = if number.bits() > 200 { &elided } else { &whole };
        assert_eq!(
            Error::rank_out_of_range(&number, &(&number + 1u8)).to_string(),
            format!("rank {shown} is out of range: ranks run from 0 to {shown}")
        );
    }
}

#[test]
fn a_plugins_error_comes_back_with_its_source() {
    #[derive(Debug, thiserror::Error)]
    #[error("bad table")]
    struct BadTable(#[source] ParseIntError);

    let cause = "x".parse::<u8>().unwrap_err();
    let error = Error::other(BadTable(cause.clone()));
    assert_eq!(error.downcast_ref::<BadTable>().unwrap().0, cause);
    assert_eq!(error.source().unwrap().downcast_ref(), Some(&cause));
    assert!(error.downcast_ref::<ParseIntError>().is_none());
    assert!(Error::not_a_member("bad table").downcast_ref::<BadTable>().is_none());
}

#[test]
fn a_plugins_error_comes_back_from_a_row() {
    let refuse = |_: &[usize; 1]| Err(Error::other("x".parse::<u8>().unwrap_err()));
    let family = Indices::new(3).unwrap().map(|&index| [index], refuse);
    let error = family.rank_many(&[0u8], &mut [0]).unwrap_err();
    assert!(error.row() == Some(0) && error.downcast_ref::<ParseIntError>().is_some());
}
