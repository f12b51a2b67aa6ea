//! Each family against a list that the test makes by other means.

// The derive's code names the facade.
extern crate combirank_types as combirank;

mod finite;
mod parts;
mod recursive;

use std::fmt::Debug;

use combirank_conformance::Check;
use combirank_core::{Error, ErrorKind, RankedFamily};

type Outcome = Result<(), Error>;

/// The family keeps every law, has just these items, and refuses these others.
#[track_caller]
fn assert_lists<F: RankedFamily<Item: Debug + PartialEq>>(
    family: F,
    items: impl IntoIterator<Item = F::Item>,
    others: impl IntoIterator<Item = F::Item>,
) {
    let check = Check::new(&family).reference(Vec::from_iter(items)).non_members(others);
    check.full_up_to(u64::MAX).run().assert_passed();
}

#[track_caller]
fn assert_refused<T>(result: Result<T, Error>, kind: ErrorKind, words: &str) {
    let error = result.err().expect("it is not refused");
    assert_eq!(error.kind(), kind, "{error}");
    assert!(error.to_string().contains(words), "{error}");
}
