//! The laws, at small sizes in full and on both sides of each change of method.

use combirank_conformance::conformance_test;
use combirank_multisets::{BoundedMultisets, Multisets};

conformance_test!(small, |n in 0..=7, k in 0..=7| Multisets::new(n, k)?);
conformance_test!(big, Multisets::new(90, 80)?);
conformance_test!(huge_n, Multisets::new(1_000_000, 5)?);
conformance_test!(largest_n, |k in 0..=1| Multisets::new(usize::MAX, k)?);
conformance_test!(bounded, |count in 0..=3, k in 0..=7| BoundedMultisets::new(&[2, count, 0, 1], k)?);
conformance_test!(bounded_four_words, BoundedMultisets::new(&[3; 80], 100)?);
