//! The laws, at small sizes in full and on both sides of each change of method.

use combirank_conformance::conformance_test;
use combirank_k_permutations::KPermutations;

conformance_test!(small, |n in 0..=6, k in 0..=7| KPermutations::new(n, k)?);
conformance_test!(around_one_word_of_elements, |n in 64..=65, k in 0..=2| KPermutations::new(n, k)?);
conformance_test!(around_one_word, |k in 10..=11| KPermutations::new(64, k)?);
conformance_test!(nearly_all, |k in 68..=70| KPermutations::new(70, k)?);
conformance_test!(largest_n, KPermutations::new(usize::MAX, 3)?);
