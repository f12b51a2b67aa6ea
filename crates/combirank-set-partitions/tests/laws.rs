//! The laws, at small sizes in full and on both sides of each change of method.

use combirank_conformance::conformance_test;
use combirank_set_partitions::{KSetPartitions, SetPartitions};

conformance_test!(small, |n in 0..=8| SetPartitions::new(n)?);
conformance_test!(around_one_word, |n in 25..=26| SetPartitions::new(n)?);
conformance_test!(around_two_words, |n in 42..=43| SetPartitions::new(n)?);
conformance_test!(k_small, |n in 0..=8, k in 0..=9| KSetPartitions::new(n, k)?);
conformance_test!(k_few, |k in 1..=5| KSetPartitions::new(65, k)?);
conformance_test!(k_many, |k in 44..=48| KSetPartitions::new(60, k)?);
conformance_test!(k_nearly_all, |k in 58..=60| KSetPartitions::new(60, k)?);
