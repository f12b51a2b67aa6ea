//! The laws, at small sizes in full and on both sides of each change of method.

use combirank_compositions::{Compositions, PositiveCompositions};
use combirank_conformance::conformance_test;

conformance_test!(small, |n in 0..=7, k in 0..=7| Compositions::new(n, k)?);
conformance_test!(big, Compositions::new(100, 70)?);
conformance_test!(many_parts, Compositions::new(3, 200)?);
conformance_test!(huge_n, Compositions::new(1_000_000_000, 6)?);
conformance_test!(largest_n, |k in 0..=1| Compositions::new(usize::MAX, k)?);
conformance_test!(largest_n_in_two_parts, Compositions::new(usize::MAX - 1, 2)?);
conformance_test!(positive, |n in 0..=8, min in 1..=3| PositiveCompositions::new(n, min..=4)?);
