//! The laws, at small sizes in full and on both sides of each change of method.

use combirank_conformance::conformance_test;
use combirank_tuples::Tuples;

conformance_test!(no_radices, Tuples::new(&[])?);
conformance_test!(small, |a in 0..=3, b in 0..=3, c in 0..=3| Tuples::new(&[a, b, c])?);
conformance_test!(dice, |n in 23..=25| Tuples::new(&vec![6; n])?);
conformance_test!(largest_radices, Tuples::new(&[usize::MAX, 1, 2, usize::MAX, usize::MAX])?);
