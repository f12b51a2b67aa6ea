//! The laws, at small sizes in full and on both sides of each change of method.

use combirank_conformance::conformance_test;
use combirank_subsets::{BinarySubsets, Subsets, SubsetsBySize};

conformance_test!(gray_small, |n in 0..=11| Subsets::new(n)?);
conformance_test!(gray_around_one_word, |n in 63..=65| Subsets::new(n)?);
conformance_test!(gray_big, Subsets::new(300)?);
conformance_test!(binary_small, |n in 0..=11| BinarySubsets::new(n)?);
conformance_test!(binary_around_one_word, |n in 63..=65| BinarySubsets::new(n)?);
conformance_test!(by_size, |n in 0..=7, min in 0..=3| SubsetsBySize::new(n, min..=5)?);
