//! The laws, at small sizes in full and on both sides of each change of method.

use combirank_conformance::conformance_test;
use combirank_core::RankedFamily;
use combirank_permutations::{LexPermutations, Permutations, PlainChanges};

conformance_test!(gray_small, |n in 0..=7| Permutations::new(n)?);
conformance_test!(gray_around_one_word, |n in 20..=21| Permutations::new(n)?);
conformance_test!(gray_around_one_word_of_elements, |n in 64..=65| Permutations::new(n)?);
conformance_test!(lex_small, |n in 0..=7| LexPermutations::new(n)?);
conformance_test!(lex_around_one_word, |n in 20..=21| LexPermutations::new(n)?);
conformance_test!(lex_big, LexPermutations::new(200)?);
conformance_test!(plain_small, |n in 0..=6| PlainChanges::new(n)?);
conformance_test!(plain_around_one_word, |n in 20..=21| PlainChanges::new(n)?);

#[test]
fn an_element_is_not_read_modulo_a_word() {
    for element in [32, 64, 256] {
        assert!(Permutations::new(1).unwrap().rank(&vec![element]).is_err());
        assert!(LexPermutations::new(1).unwrap().rank(&vec![element]).is_err());
        assert!(PlainChanges::new(1).unwrap().rank(&vec![element]).is_err());
    }
}
