//! The laws, at small sizes in full and on both sides of each change of method.

use combirank_conformance::conformance_test;
use combirank_k_subsets::{ColexKSubsets, KSubsets, RevolvingDoorKSubsets};

macro_rules! order {
    ($tests:ident, $family:ident) => {
        mod $tests {
            use super::*;

            conformance_test!(small, |n in 0..=10, k in 0..=11| $family::new(n, k)?);
            conformance_test!(in_full, |k in 3..=13| $family::new(16, k)?);
            conformance_test!(around_one_word, |n in 67..=68| $family::new(n, 33)?);
            conformance_test!(around_two_words, |n in 131..=132| $family::new(n, 65)?);
            conformance_test!(nearly_all, $family::new(90, 87)?);
            conformance_test!(largest_n, |k in 0..=3| $family::new(usize::MAX, k)?);
        }
    };
}

order!(lex, KSubsets);
order!(colex, ColexKSubsets);
order!(revolving_door, RevolvingDoorKSubsets);
