//! Which sizes `check_sizes` tries.

use combirank_conformance::{check, check_sizes, conformance_test};
use combirank_core::{Error, Indices};

const LARGEST: usize = 3;

conformance_test!(ends_may_be_constants, |n in (LARGEST - 1)..=LARGEST| Indices::new(n)?);

#[test]
fn a_wide_range_keeps_every_small_size() {
    for faulty in [[1, 0], [2, 1], [13, 13]] {
        let report = check_sizes([0..=1000, 0..=1000], |sizes| match sizes == faulty {
            true => Err(Error::invalid_parameter("the fault")),
            false => Ok(check(&Indices::new(1)?)),
        });
        assert!(!report.passed(), "{faulty:?}: {report}");
    }
}
